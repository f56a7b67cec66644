package org.orthoscope.dicom.ct;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The values of one file's attributes. */
final class Attributes {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final double GREATEST_NUMBER = 1e10;
    private static final Map<String, String> CHARACTER_SETS = Map.of(
            "ISO_IR 192", "UTF-8",
            "ISO_IR 101", "ISO-8859-2",
            "ISO_IR 144", "ISO-8859-5",
            "ISO_IR 126", "ISO-8859-7",
            "ISO_IR 148", "ISO-8859-9",
            "GB18030", "GB18030");

    private final Map<Tag, byte[]> values;
    private final ByteOrder order;

    Attributes(Map<Tag, byte[]> values, ByteOrder order) {
        this.values = Map.copyOf(values);
        this.order = order;
    }

    /** Without padding and control characters; empty if the attribute is absent. */
    String text(Tag tag) {
        String set = CHARACTER_SETS.getOrDefault(decode(Tag.CHARACTER_SET, StandardCharsets.US_ASCII), "ISO-8859-1");
        return decode(tag, Charset.forName(set));
    }

    int unsignedShort(Tag tag) throws BadSlice {
        byte[] value = values.get(tag);
        if (value == null || value.length != 2) {
            throw invalid(tag);
        }
        return ByteBuffer.wrap(value).order(order).getChar();
    }

    double[] numbers(Tag tag, int count) throws BadSlice {
        double[] numbers = parse(tag);
        if (numbers.length != count) {
            throw invalid(tag);
        }
        return numbers;
    }

    OptionalDouble optionalNumber(Tag tag) {
        return Arrays.stream(parse(tag)).findFirst();
    }

    static BadSlice invalid(Tag tag) {
        return new BadSlice("has no valid " + tag.label());
    }

    /** No numbers at all if one of them is malformed. */
    private double[] parse(Tag tag) {
        String[] parts = text(tag).split(" *\\\\ *", -1);
        if (!Arrays.stream(parts).allMatch(DECIMAL.asMatchPredicate())) {
            return new double[0];
        }
        double[] numbers = Arrays.stream(parts).mapToDouble(Double::parseDouble).toArray();
        return Arrays.stream(numbers).allMatch(number -> Math.abs(number) < GREATEST_NUMBER) ? numbers : new double[0];
    }

    private String decode(Tag tag, Charset charset) {
        var text = new StringBuilder();
        new String(values.getOrDefault(tag, new byte[0]), charset)
                .codePoints()
                .forEach(point -> text.appendCodePoint(Character.isISOControl(point) ? ' ' : point));
        return text.toString().strip();
    }
}
