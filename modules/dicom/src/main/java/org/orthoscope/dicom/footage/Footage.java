package org.orthoscope.dicom.footage;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.file.Attributes;
import org.orthoscope.dicom.file.BadFile;
import org.orthoscope.dicom.file.Elements;
import org.orthoscope.dicom.file.Header;
import org.orthoscope.dicom.file.Tag;
import org.orthoscope.optics.FrameSize;

/**
 * Where the picture or the video of a DICOM file lies, still encoded. Nothing of the patient is kept.
 *
 * @param fragments in the order of the file
 */
public record Footage(
        Path file, Encoding encoding, FrameSize size, int frames, double framesPerSecond, List<Span> fragments) {
    private static final int PREAMBLE = 128;
    private static final int MOST_FRAGMENTS = 200_000;
    private static final int LONGEST_SIDE = 8192;
    private static final int LIMIT_PICTURE_MEGABYTES = 256;
    private static final double USUAL_FRAME_MILLIS = 40;

    /** Some bytes of the file. */
    public record Span(long start, long end) {}

    /** Whether a file starts as DICOM does. */
    public static boolean isDicom(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(PREAMBLE + 4), StandardCharsets.ISO_8859_1).startsWith("DICM", PREAMBLE);
        } catch (IOException unreadable) {
            return false;
        }
    }

    public static Footage of(Path file) throws UnusableInput {
        try {
            return read(file);
        } catch (IOException e) {
            throw refusal(file, BadFile.unreadable(e));
        } catch (BadFile e) {
            throw refusal(file, e);
        }
    }

    private static UnusableInput refusal(Path file, BadFile fault) {
        return new UnusableInput(file + " " + fault.getMessage() + ".", fault);
    }

    private static Footage read(Path file) throws IOException, BadFile {
        Header header;
        try (var in = new Elements(Files.newInputStream(file))) {
            header = Header.read(in).orElseThrow(() -> new BadFile("is no DICOM file"));
        }
        Attributes attributes = header.attributes();
        Elements.Element pixels = header.pixels().orElseThrow(() -> new BadFile("holds no picture"));
        if (attributes.text(Tag.MANUFACTURER).equals("Orthoscope")
                && attributes.text(Tag.IMAGE_TYPE).startsWith("DERIVED")) {
            throw new BadFile(
                    "is a figure that Orthoscope exported, and no raw frame. Open the snapshot in its procedure");
        }
        Encoding encoding = Encoding.of(attributes);
        int columns = attributes.unsignedShort(Tag.COLUMNS);
        int rows = attributes.unsignedShort(Tag.ROWS);
        if (Math.min(columns, rows) < 2 || Math.max(columns, rows) > LONGEST_SIDE) {
            throw new BadFile(
                    "has frames of " + columns + "x" + rows + " pixels. The limit is " + LONGEST_SIDE + " each way");
        }
        int frames = (int)
                Math.max(1, attributes.optionalNumber(Tag.NUMBER_OF_FRAMES).orElse(1));
        long length = (long) frames * columns * rows * encoding.bytesPerPixel();
        if (pixels.hasLength() == (length == 0) || (pixels.hasLength() && pixels.length() < length)) {
            throw new BadFile("is damaged in its pixels");
        }
        List<Span> fragments = pixels.hasLength()
                ? List.of(new Span(pixels.start(), pixels.start() + length))
                : fragments(file, pixels.start());
        if (fragments.isEmpty() || fragments.get(fragments.size() - 1).end() > Files.size(file)) {
            throw new EOFException();
        }
        double millis = attributes.optionalNumber(Tag.MILLISECONDS_PER_FRAME).orElse(0);
        return new Footage(
                file,
                encoding,
                new FrameSize(columns, rows),
                frames,
                1000 / (millis >= 1 ? millis : USUAL_FRAME_MILLIS),
                fragments);
    }

    /** The items of encapsulated pixels (PS3.5 annex A.4), less the first, which is the offset table. */
    private static List<Span> fragments(Path file, long start) throws IOException, BadFile {
        List<Span> items = new ArrayList<>();
        try (FileChannel in = FileChannel.open(file)) {
            for (long at = start;
                    items.size() <= MOST_FRAGMENTS;
                    at = items.get(items.size() - 1).end()) {
                ByteBuffer head = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
                fill(in, head, at);
                int tag = head.getChar(0) << 16 | head.getChar(2);
                if (tag == Elements.SEQUENCE_END) {
                    return items.stream().skip(1).toList();
                }
                if (tag != Elements.ITEM) {
                    throw new BadFile("is damaged in its pixels");
                }
                items.add(new Span(at + 8, at + 8 + Integer.toUnsignedLong(head.getInt(4))));
            }
        }
        throw new BadFile("has more than the limit of " + MOST_FRAGMENTS + " fragments");
    }

    private static void fill(FileChannel in, ByteBuffer bytes, long from) throws IOException {
        for (long at = from; bytes.hasRemaining(); ) {
            int count = in.read(bytes, at);
            if (count < 0) {
                throw new EOFException();
            }
            at += count;
        }
    }

    public boolean isVideo() {
        return frames > 1 || encoding == Encoding.STREAM;
    }

    /** The bytes that a player can read as one stream. */
    public Span stream() throws UnusableInput {
        if (fragments.size() != (encoding == Encoding.JPEG ? frames : 1) || encoding == Encoding.PLANAR_RGB) {
            throw new UnusableInput(
                    file + " stores its video in a way that Orthoscope does not read. Export it as MP4.");
        }
        return new Span(
                fragments.get(0).start(), fragments.get(fragments.size() - 1).end());
    }

    /** The one picture's bytes, in a direct buffer. Planes are put in the order green, blue, red. */
    public ByteBuffer picture() throws UnusableInput {
        long length =
                fragments.stream().mapToLong(span -> span.end() - span.start()).sum();
        if (length > (long) LIMIT_PICTURE_MEGABYTES << 20) {
            throw new UnusableInput(file + " holds a picture of more than " + LIMIT_PICTURE_MEGABYTES + " MB.");
        }
        Span all = fragments.get(0);
        List<Span> parts = encoding == Encoding.PLANAR_RGB
                ? List.of(
                        new Span(all.start() + length / 3, all.end()), new Span(all.start(), all.start() + length / 3))
                : fragments;
        ByteBuffer bytes = ByteBuffer.allocateDirect((int) length);
        try (FileChannel in = FileChannel.open(file)) {
            for (Span part : parts) {
                fill(in, bytes.limit(bytes.position() + (int) (part.end() - part.start())), part.start());
            }
        } catch (IOException e) {
            throw refusal(file, BadFile.unreadable(e));
        }
        return bytes.flip();
    }
}
