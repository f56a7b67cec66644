package org.orthoscope.dicom.write;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Data elements, encoded as PS3.5 section 7 lays down. A tag is its group and element in one number. */
final class DataSet {
    private static final int ITEM = 0xFFFE_E000;

    /** How a value is represented. */
    enum Vr {
        CS,
        DA,
        DS,
        IS,
        LO,
        LT,
        OB,
        OW,
        PN,
        SH,
        SQ,
        ST,
        TM,
        UI,
        UL,
        US;

        boolean hasLongLength() {
            return this == OB || this == OW || this == SQ;
        }

        byte padding() {
            return (byte) (this == UI || this == OB ? 0 : ' ');
        }
    }

    private final SortedMap<Integer, byte[]> elements = new TreeMap<>(Integer::compareUnsigned);

    /** With no values, the element is present and empty. The caller sees to it that each value suits the VR. */
    DataSet text(int tag, Vr vr, String... values) {
        return put(tag, vr, String.join("\\", values).getBytes(StandardCharsets.UTF_8));
    }

    DataSet unsignedShort(int tag, int value) {
        return put(tag, Vr.US, littleEndian(2).putShort((short) value).array());
    }

    DataSet unsignedLong(int tag, int value) {
        return put(tag, Vr.UL, littleEndian(4).putInt(value).array());
    }

    DataSet bytes(int tag, byte[] value) {
        return put(tag, Vr.OB, value);
    }

    DataSet words(int tag, short[] value) {
        byte[] bytes = new byte[2 * value.length];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().put(value);
        return put(tag, Vr.OW, bytes);
    }

    DataSet sequence(int tag, List<DataSet> items) {
        var out = new ByteArrayOutputStream();
        for (DataSet item : items) {
            byte[] content = item.encode();
            out.writeBytes(putTag(littleEndian(8), ITEM).putInt(content.length).array());
            out.writeBytes(content);
        }
        return put(tag, Vr.SQ, out.toByteArray());
    }

    byte[] encode() {
        var out = new ByteArrayOutputStream();
        elements.values().forEach(out::writeBytes);
        return out.toByteArray();
    }

    private DataSet put(int tag, Vr vr, byte[] value) {
        int length = value.length + value.length % 2;
        ByteBuffer element = ByteBuffer.allocate((vr.hasLongLength() ? 12 : 8) + length);
        element.order(ByteOrder.LITTLE_ENDIAN);
        putTag(element, tag).put(vr.name().getBytes(StandardCharsets.US_ASCII));
        if (vr.hasLongLength()) {
            element.putShort((short) 0).putInt(length);
        } else if (length <= 0xFFFF) {
            element.putShort((short) length);
        } else {
            throw new IllegalArgumentException(vr + " cannot hold " + length + " bytes");
        }
        element.put(value);
        if (element.hasRemaining()) {
            element.put(vr.padding());
        }
        elements.put(tag, element.array());
        return this;
    }

    private static ByteBuffer putTag(ByteBuffer buffer, int tag) {
        return buffer.putShort((short) (tag >>> 16)).putShort((short) tag);
    }

    private static ByteBuffer littleEndian(int length) {
        return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
