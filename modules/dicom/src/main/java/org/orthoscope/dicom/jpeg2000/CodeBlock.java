package org.orthoscope.dicom.jpeg2000;

import java.io.ByteArrayOutputStream;

/** A rectangle of one band's coefficients, with the code that the packets have brought for it so far. */
final class CodeBlock {
    /** Magnitudes of 16-bit pictures stay well under this, and so do the wavelet's sums of them under 32 bits. */
    private static final int MOST_PLANES = 24;

    private final int orientation;
    private final int left;
    private final int top;
    private final int width;
    private final int height;
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private int planes;
    private int passes;
    private int lengthBits = 3;

    CodeBlock(int orientation, int left, int top, int width, int height) {
        this.orientation = orientation;
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
    }

    /** Notes the number of bit planes, when the first packet includes the block. */
    void include(int count) throws Declined {
        Declined.unless(count >= 1 && count <= MOST_PLANES);
        planes = count;
    }

    /** B.10.6 and B.10.7: reads how many passes a packet adds, and returns their length in bytes. */
    int readLength(HeaderBits bits) throws Declined {
        int added = readPasses(bits);
        passes += added;
        while (bits.read(1) == 1) {
            lengthBits++;
        }
        int count = lengthBits + 31 - Integer.numberOfLeadingZeros(added);
        Declined.unless(count < Integer.SIZE);
        return bits.read(count);
    }

    /** Table B.4: a field of all ones is followed by a longer one. */
    private static int readPasses(HeaderBits bits) {
        int count = 1;
        for (int length : new int[] {1, 1, 2, 5, 7}) {
            int field = bits.read(length);
            count += field;
            if (field < (1 << length) - 1) {
                break;
            }
        }
        return count;
    }

    void append(byte[] code) {
        data.writeBytes(code);
    }

    /** Whether every pass has come, as it has unless the picture was compressed with loss. */
    boolean isWhole() {
        return passes == Math.max(0, 3 * planes - 2);
    }

    /** 1 for a band that is high-pass across, plus 2 for one that is high-pass down. */
    int orientation() {
        return orientation;
    }

    int left() {
        return left;
    }

    int top() {
        return top;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** 0 until a packet includes the block. */
    int planes() {
        return planes;
    }

    byte[] data() {
        return data.toByteArray();
    }
}
