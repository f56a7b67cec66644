package org.orthoscope.dicom.ct;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;

/** Builds a small CT file byte by byte, including those that no writer would make. */
final class SliceFile {
    static final int COLUMNS = 24;
    static final int ROWS = 16;
    static final int ITEM = 0xFFFE_E000;
    static final int ITEM_END = 0xFFFE_E00D;
    static final int SEQUENCE_END = 0xFFFE_E0DD;

    private static final int PIXEL_DATA = 0x7FE0_0010;

    private final SortedMap<Integer, byte[]> elements = new TreeMap<>();

    /** No attributes yet, for an item of a sequence. */
    SliceFile() {}

    /** An axial slice with pixels of 1 mm, whose stored values are Hounsfield units. */
    SliceFile(double zMm) {
        text(0x0002_0010, "UI", "1.2.840.10008.1.2.1");
        text(0x0008_0008, "CS", "ORIGINAL\\PRIMARY\\AXIAL");
        text(0x0008_0016, "UI", "1.2.840.10008.5.1.4.1.1.2");
        text(0x0008_0018, "UI", "2.25.7");
        text(0x0008_0060, "CS", "CT");
        text(0x0010_0020, "LO", "P-17");
        text(0x0020_000E, "UI", "2.25.1");
        text(0x0020_0032, "DS", "0\\0\\" + zMm);
        text(0x0020_0037, "DS", "1\\0\\0\\0\\1\\0");
        number(0x0028_0002, 1).text(0x0028_0004, "CS", "MONOCHROME2");
        number(0x0028_0010, ROWS).number(0x0028_0011, COLUMNS).text(0x0028_0030, "DS", "1\\1");
        bits(16, true).text(0x0028_1052, "DS", "0").text(0x0028_1053, "DS", "1");
        pixels((x, y) -> (int) Math.round(10 * zMm));
    }

    /** Values of both signs that fit 12 bits, with runs and with steps. */
    static int pattern(int x, int y) {
        return x < 6 ? -1000 : (x * 173 + y * y * 59) % 3000 - 1000;
    }

    SliceFile bits(int stored, boolean signed) {
        return number(0x0028_0100, 16)
                .number(0x0028_0101, stored)
                .number(0x0028_0102, stored - 1)
                .number(0x0028_0103, signed ? 1 : 0);
    }

    SliceFile text(int tag, String vr, String value) {
        String padded = value.length() % 2 == 0 ? value : value + (vr.equals("UI") ? "\0" : " ");
        return put(tag, vr, padded.length(), padded.getBytes(StandardCharsets.ISO_8859_1));
    }

    SliceFile number(int tag, int value) {
        return put(tag, "US", 2, buffer(2).putShort((short) value).array());
    }

    SliceFile pixels(IntBinaryOperator valueAt) {
        return pixels(1, valueAt);
    }

    /** The rows count on from one frame to the next. */
    SliceFile pixels(int frames, IntBinaryOperator valueAt) {
        ByteBuffer data = buffer(2 * COLUMNS * ROWS * frames);
        for (int i = 0; i < COLUMNS * ROWS * frames; i++) {
            data.putShort((short) valueAt.applyAsInt(i % COLUMNS, i / COLUMNS));
        }
        return put(PIXEL_DATA, "OW", data.capacity(), data.array());
    }

    /** A compressed picture in two fragments. */
    SliceFile fragments(String syntax, byte[] stream) {
        int first = stream.length / 4 * 2;
        var items = new ByteArrayOutputStream();
        items.writeBytes(marker(ITEM, 0));
        items.writeBytes(marker(ITEM, first));
        items.write(stream, 0, first);
        items.writeBytes(marker(ITEM, stream.length - first));
        items.write(stream, first, stream.length - first);
        items.writeBytes(marker(SEQUENCE_END, 0));
        return text(0x0002_0010, "UI", syntax).put(PIXEL_DATA, "OB", -1, items.toByteArray());
    }

    /** Sequences of undefined length within one another, around a position that is not the slice's. */
    SliceFile nested(int depth) {
        byte[] content = element(0x0020_0032, "DS", 6, "9\\9\\99".getBytes(StandardCharsets.US_ASCII));
        for (int level = 0; level < depth; level++) {
            var item = new ByteArrayOutputStream();
            item.writeBytes(marker(ITEM, -1));
            item.writeBytes(content);
            item.writeBytes(marker(ITEM_END, 0));
            item.writeBytes(marker(SEQUENCE_END, 0));
            content = element(0x0040_0275, "SQ", -1, item.toByteArray());
        }
        elements.put(0x0040_0275, content);
        return this;
    }

    SliceFile put(int tag, String vr, int claimedLength, byte[] value) {
        elements.put(tag, element(tag, vr, claimedLength, value));
        return this;
    }

    SliceFile sequence(int tag, List<SliceFile> items) {
        var content = new ByteArrayOutputStream();
        for (SliceFile item : items) {
            content.writeBytes(marker(ITEM, -1));
            item.elements.values().forEach(content::writeBytes);
            content.writeBytes(marker(ITEM_END, 0));
        }
        content.writeBytes(marker(SEQUENCE_END, 0));
        return put(tag, "SQ", -1, content.toByteArray());
    }

    byte[] bytes() {
        var out = new ByteArrayOutputStream();
        out.writeBytes(new byte[128]);
        out.writeBytes("DICM".getBytes(StandardCharsets.US_ASCII));
        elements.values().forEach(out::writeBytes);
        return out.toByteArray();
    }

    Path write(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes());
    }

    private static byte[] element(int tag, String vr, int length, byte[] value) {
        boolean wide = Set.of("OB", "OW", "SQ").contains(vr);
        ByteBuffer element = buffer((wide ? 12 : 8) + value.length);
        element.put(marker(tag, 0), 0, 4).put(vr.getBytes(StandardCharsets.US_ASCII));
        return (wide ? element.putShort((short) 0).putInt(length) : element.putShort((short) length))
                .put(value)
                .array();
    }

    private static byte[] marker(int tag, int length) {
        return buffer(8)
                .putShort((short) (tag >>> 16))
                .putShort((short) tag)
                .putInt(length)
                .array();
    }

    private static ByteBuffer buffer(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
