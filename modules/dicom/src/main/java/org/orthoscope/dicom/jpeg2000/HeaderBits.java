package org.orthoscope.dicom.jpeg2000;

import java.nio.ByteBuffer;

/** The bits of one packet's header (B.10.1). A byte that follows 0xFF holds only seven. */
final class HeaderBits {
    private final ByteBuffer in;
    private int last;
    private int unread;

    HeaderBits(ByteBuffer in) {
        this.in = in;
    }

    int read(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            if (unread == 0) {
                unread = last == 0xFF ? Byte.SIZE - 1 : Byte.SIZE;
                last = Byte.toUnsignedInt(in.get());
            }
            unread--;
            value = value << 1 | (last >> unread & 1);
        }
        return value;
    }

    /** Leaves the stream at the packet's body. A header never ends in 0xFF. */
    void end() {
        if (last == 0xFF) {
            in.get();
        }
    }
}
