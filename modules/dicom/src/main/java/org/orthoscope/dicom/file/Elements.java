package org.orthoscope.dicom.file;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/**
 * The data elements in a stream (PS3.5 section 7).
 *
 * <p>It trusts no length in the file. Every byte, after inflating, counts against an allowance of {@link
 * #LIMIT_MEGABYTES} before it is read, and sequences nest no deeper than {@link #LIMIT_NESTING}.
 */
public final class Elements implements AutoCloseable {
    public static final int LIMIT_MEGABYTES = 32;
    public static final int LIMIT_NESTING = 16;
    public static final int ITEM = 0xFFFE_E000;
    public static final int SEQUENCE_END = 0xFFFE_E0DD;

    private static final int ITEM_END = 0xFFFE_E00D;
    private static final long UNDEFINED = 0xFFFF_FFFFL;
    private static final Set<String> LONG_LENGTH =
            Set.of("OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC", "UN", "UR", "UT", "UV");

    private final Inflater inflater = new Inflater(true);
    private final InputStream file;
    private InputStream in;
    private long position;
    private long limit;

    /**
     * The head of an element.
     *
     * @param start the position of its value
     * @param inner how the elements within it are encoded, if it is a sequence or an item
     */
    public record Element(int tag, long start, long length, Syntax inner) {
        public boolean hasLength() {
            return length != UNDEFINED;
        }
    }

    /** Takes over the stream. */
    public Elements(InputStream stream) {
        file = stream;
        in = new BufferedInputStream(stream);
        renewAllowance();
    }

    /** For each frame of a picture, since one file may hold a whole series. */
    public void renewAllowance() {
        limit = position + ((long) LIMIT_MEGABYTES << 20);
    }

    public void inflateTheRest() {
        in = new BufferedInputStream(new InflaterInputStream(in, inflater, 1 << 13));
    }

    public static boolean isVr(byte first, byte second) {
        return first >= 'A' && first <= 'Z' && second >= 'A' && second <= 'Z';
    }

    public Element next(Syntax encoding) throws IOException, BadFile {
        ByteBuffer head = ByteBuffer.wrap(read(8)).order(encoding.order());
        int tag = head.getChar(0) << 16 | head.getChar(2);
        if (encoding == Syntax.IMPLICIT || tag >>> 16 == ITEM >>> 16) {
            return new Element(tag, position, Integer.toUnsignedLong(head.getInt(4)), encoding);
        }
        if (!isVr(head.get(4), head.get(5))) {
            throw new BadFile("is damaged in its header");
        }
        String vr = new String(new byte[] {head.get(4), head.get(5)}, StandardCharsets.US_ASCII);
        long length = LONG_LENGTH.contains(vr)
                ? Integer.toUnsignedLong(
                        ByteBuffer.wrap(read(4)).order(head.order()).getInt())
                : head.getChar(6);
        return new Element(tag, position, length, vr.equals("UN") ? Syntax.IMPLICIT : encoding);
    }

    /** The next item of a sequence or element of an item, once the last one's value has been read or skipped. */
    public Optional<Element> nextIn(Element parent) throws IOException, BadFile {
        if (parent.hasLength() && position >= parent.start + parent.length) {
            return Optional.empty();
        }
        Element child = next(parent.inner);
        return child.tag == (parent.tag == ITEM ? ITEM_END : SEQUENCE_END) ? Optional.empty() : Optional.of(child);
    }

    public void skip(Element element) throws IOException, BadFile {
        skip(element, 0);
    }

    /** A sequence or item of undefined length ends only at its delimiter. Each sequence is two levels deep. */
    private void skip(Element element, int depth) throws IOException, BadFile {
        if (element.hasLength()) {
            skipBytes(element.length);
            return;
        }
        if (depth >= 2 * LIMIT_NESTING) {
            throw new BadFile("nests sequences deeper than the limit of " + LIMIT_NESTING);
        }
        for (var child = nextIn(element); child.isPresent(); child = nextIn(element)) {
            skip(child.get(), depth + 1);
        }
    }

    /** Fewer bytes where the stream ends. */
    public byte[] peek(int count) throws IOException {
        in.mark(count);
        byte[] bytes = in.readNBytes(count);
        in.reset();
        return bytes;
    }

    public byte[] read(long count) throws IOException, BadFile {
        spend(count);
        byte[] bytes = new byte[(int) count];
        if (in.readNBytes(bytes, 0, bytes.length) < count) {
            throw new EOFException();
        }
        return bytes;
    }

    /** A file stream skips past its end without complaint, so the last byte is read. */
    public void skipBytes(long count) throws IOException, BadFile {
        if (count > 0) {
            spend(count - 1);
            in.skipNBytes(count - 1);
            read(1);
        }
    }

    /** Reads whatever trails the pixels, which lets the stream compare its checksum. */
    public void drain() throws IOException, BadFile {
        byte[] rest = new byte[1 << 13];
        for (int count = file.read(rest); count >= 0; count = file.read(rest)) {
            spend(count);
        }
    }

    private void spend(long count) throws BadFile {
        position += count;
        if (position > limit) {
            throw new BadFile("is damaged, or holds more than the limit of " + LIMIT_MEGABYTES + " MB");
        }
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        in.close();
    }
}
