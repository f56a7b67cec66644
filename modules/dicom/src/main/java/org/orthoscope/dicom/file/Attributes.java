package org.orthoscope.dicom.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The values of one file's or one frame's attributes. */
public final class Attributes {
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

    public Attributes(Map<Tag, byte[]> values, ByteOrder order) {
        this.values = Map.copyOf(values);
        this.order = order;
    }

    /** These attributes, with others added or put in their place. */
    public Attributes with(Map<Tag, byte[]> others) {
        Map<Tag, byte[]> all = new HashMap<>(values);
        all.putAll(others);
        return new Attributes(all, order);
    }

    /** Without padding and control characters, and a binary number in digits; empty if the attribute is absent. */
    public String text(Tag tag) {
        if (tag.form() == Tag.Form.TEXT) {
            String set = decode(Tag.CHARACTER_SET, StandardCharsets.US_ASCII);
            return decode(tag, Charset.forName(CHARACTER_SETS.getOrDefault(set, "ISO-8859-1")));
        }
        ByteBuffer value =
                ByteBuffer.wrap(values.getOrDefault(tag, new byte[0])).order(order);
        return switch (value.remaining()) {
            case Short.BYTES -> String.valueOf((int) value.getChar());
            case Integer.BYTES ->
                tag.form() == Tag.Form.FLOAT
                        ? String.valueOf(value.getFloat())
                        : Integer.toUnsignedString(value.getInt());
            default -> "";
        };
    }

    public static boolean isDecimal(String text) {
        return DECIMAL.matcher(text).matches();
    }

    public int unsignedShort(Tag tag) throws BadFile {
        byte[] value = values.get(tag);
        if (value == null || value.length != 2) {
            throw invalid(tag);
        }
        return ByteBuffer.wrap(value).order(order).getChar();
    }

    public double[] numbers(Tag tag, int count) throws BadFile {
        double[] numbers = parse(tag);
        if (numbers.length != count) {
            throw invalid(tag);
        }
        return numbers;
    }

    public OptionalDouble optionalNumber(Tag tag) {
        return Arrays.stream(parse(tag)).findFirst();
    }

    public static BadFile invalid(Tag tag) {
        return new BadFile("has no valid " + tag.label());
    }

    /** No numbers at all if one of them is malformed. */
    private double[] parse(Tag tag) {
        String[] parts = text(tag).split(" *\\\\ *", -1);
        if (!Arrays.stream(parts).allMatch(Attributes::isDecimal)) {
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
