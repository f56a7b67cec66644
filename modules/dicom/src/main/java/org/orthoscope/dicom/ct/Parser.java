package org.orthoscope.dicom.ct;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * Walks the data elements of one file (PS3.10 section 7, PS3.5 section 7), as far as its pixels.
 *
 * <p>It trusts no length in the file. Every byte, after inflating, counts against {@link #LIMIT_MEGABYTES} before it is
 * read, and sequences nest no deeper than {@link #LIMIT_NESTING}.
 */
final class Parser implements AutoCloseable {
    static final int LIMIT_MEGABYTES = 32;
    static final int LIMIT_NESTING = 16;

    private static final int PREAMBLE = 128;
    private static final int LONGEST_KEPT_VALUE = 1024;
    private static final int PIXEL_DATA = 0x7FE0_0010;
    private static final int ITEM = 0xFFFE_E000;
    private static final int ITEM_END = 0xFFFE_E00D;
    private static final int SEQUENCE_END = 0xFFFE_E0DD;
    private static final long UNDEFINED = 0xFFFF_FFFFL;
    private static final Set<String> LONG_LENGTH =
            Set.of("OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC", "UN", "UR", "UT", "UV");

    private final Map<Tag, byte[]> values = new EnumMap<>(Tag.class);
    private final Inflater inflater = new Inflater(true);
    private InputStream in;
    private Syntax syntax = Syntax.EXPLICIT;
    private long allowance = (long) LIMIT_MEGABYTES << 20;
    private Optional<Element> pixels = Optional.empty();

    private record Element(int tag, String vr, long length) {}

    /** Takes over the stream. */
    Parser(InputStream stream) {
        in = new BufferedInputStream(stream);
    }

    /** Reads up to the pixels. Empty if this is no DICOM file. */
    Optional<Attributes> header() throws IOException, BadSlice {
        if (!start()) {
            return Optional.empty();
        }
        while (pixels.isEmpty() && peek(1).length > 0) {
            Element element = next(syntax);
            if (element.tag() == PIXEL_DATA) {
                pixels = Optional.of(element);
            } else {
                keepOrSkip(element);
            }
        }
        return Optional.of(new Attributes(values, order(syntax)));
    }

    boolean reachedPixels() {
        return pixels.isPresent();
    }

    /** After {@link #header}: the pixel data, with the fragments of a compressed picture joined. */
    byte[] pixels() throws IOException, BadSlice {
        Element element = pixels.orElseThrow(EOFException::new);
        if (element.length() != UNDEFINED) {
            return read(element.length());
        }
        skip(next(syntax).length()); // The offset table
        var joined = new ByteArrayOutputStream();
        for (Element item = next(syntax); item.tag() != SEQUENCE_END; item = next(syntax)) {
            if (item.tag() != ITEM) {
                throw new BadSlice("is damaged in its pixel data");
            }
            joined.writeBytes(read(item.length()));
        }
        return joined.toByteArray();
    }

    /** Reads the meta information. Old archives leave it out, and start with group 0008 in implicit encoding. */
    private boolean start() throws IOException, BadSlice {
        byte[] start = peek(PREAMBLE + 4);
        if (start.length < PREAMBLE + 4) {
            if (Arrays.equals(
                    start,
                    0,
                    Math.min(start.length, PREAMBLE),
                    new byte[PREAMBLE],
                    0,
                    Math.min(start.length, PREAMBLE))) {
                throw new EOFException();
            }
            return false;
        }
        if (!new String(start, PREAMBLE, 4, StandardCharsets.US_ASCII).equals("DICM")) {
            syntax = Syntax.IMPLICIT;
            values.put(Tag.TRANSFER_SYNTAX, "1.2.840.10008.1.2".getBytes(StandardCharsets.US_ASCII));
            return start[0] == 8 && start[1] == 0 && start[3] == 0;
        }
        skip(PREAMBLE + 4);
        for (byte[] group = peek(2); group.length == 2 && group[0] == 2 && group[1] == 0; group = peek(2)) {
            keepOrSkip(next(Syntax.EXPLICIT));
        }
        syntax = Syntax.ofDataSet(new Attributes(values, ByteOrder.LITTLE_ENDIAN).text(Tag.TRANSFER_SYNTAX));
        if (syntax == Syntax.DEFLATED) {
            in = new BufferedInputStream(new InflaterInputStream(in, inflater, 1 << 13));
        }
        return true;
    }

    private void keepOrSkip(Element element) throws IOException, BadSlice {
        Optional<Tag> kept = Tag.of(element.tag());
        if (kept.isPresent() && element.length() <= LONGEST_KEPT_VALUE) {
            values.put(kept.get(), read(element.length()));
        } else {
            skipValue(element, syntax, 0);
        }
    }

    /** A sequence or item of undefined length ends only at its delimiter. Each sequence is two levels deep. */
    private void skipValue(Element element, Syntax encoding, int depth) throws IOException, BadSlice {
        if (element.length() != UNDEFINED) {
            skip(element.length());
            return;
        }
        if (depth >= 2 * LIMIT_NESTING) {
            throw new BadSlice("nests sequences deeper than the limit of " + LIMIT_NESTING);
        }
        Syntax inner = element.vr().equals("UN") ? Syntax.IMPLICIT : encoding;
        int end = element.tag() == ITEM ? ITEM_END : SEQUENCE_END;
        for (Element child = next(inner); child.tag() != end; child = next(inner)) {
            skipValue(child, inner, depth + 1);
        }
    }

    private Element next(Syntax encoding) throws IOException, BadSlice {
        ByteBuffer head = ByteBuffer.wrap(read(8)).order(order(encoding));
        int tag = head.getChar(0) << 16 | head.getChar(2);
        if (encoding == Syntax.IMPLICIT || tag >>> 16 == ITEM >>> 16) {
            return new Element(tag, "", Integer.toUnsignedLong(head.getInt(4)));
        }
        String vr = new String(new byte[] {head.get(4), head.get(5)}, StandardCharsets.US_ASCII);
        if (!vr.chars().allMatch(letter -> letter >= 'A' && letter <= 'Z')) {
            throw new BadSlice("is damaged in its header");
        }
        long length = LONG_LENGTH.contains(vr)
                ? Integer.toUnsignedLong(
                        ByteBuffer.wrap(read(4)).order(head.order()).getInt())
                : head.getChar(6);
        return new Element(tag, vr, length);
    }

    private byte[] peek(int count) throws IOException {
        in.mark(count);
        byte[] bytes = in.readNBytes(count);
        in.reset();
        return bytes;
    }

    private byte[] read(long count) throws IOException, BadSlice {
        spend(count);
        byte[] bytes = new byte[(int) count];
        if (in.readNBytes(bytes, 0, bytes.length) < count) {
            throw new EOFException();
        }
        return bytes;
    }

    /** A file stream skips past its end without complaint, so the last byte is read. */
    private void skip(long count) throws IOException, BadSlice {
        if (count > 0) {
            spend(count - 1);
            in.skipNBytes(count - 1);
            read(1);
        }
    }

    private void spend(long count) throws BadSlice {
        allowance -= count;
        if (allowance < 0) {
            throw new BadSlice("is damaged, or holds more than the limit of " + LIMIT_MEGABYTES + " MB");
        }
    }

    private static ByteOrder order(Syntax encoding) {
        return encoding == Syntax.BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        in.close();
    }
}
