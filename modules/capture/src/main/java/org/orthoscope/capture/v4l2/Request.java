package org.orthoscope.capture.v4l2;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The requests of linux/videodev2.h that are used, each with the size of its structure on a 64-bit system. */
enum Request {
    QUERYCAP(0, 104, false, true),
    ENUM_FMT(2, 64, true, true),
    S_FMT(5, 208, true, true),
    REQBUFS(8, 20, true, true),
    QUERYBUF(9, 88, true, true),
    QBUF(15, 88, true, true),
    DQBUF(17, 88, true, true),
    STREAMON(18, 4, true, false),
    STREAMOFF(19, 4, true, false),
    G_PARM(21, 204, true, true),
    S_PARM(22, 204, true, true),
    S_STD(24, 8, true, false),
    ENUMINPUT(26, 80, true, true),
    S_INPUT(39, 4, true, true),
    ENUM_FRAMESIZES(74, 44, true, true),
    ENUM_FRAMEINTERVALS(75, 52, true, true);

    /** V4L2_BUF_TYPE_VIDEO_CAPTURE. */
    static final int CAPTURE = 1;

    private final int size;
    private final long code;

    Request(int number, int size, boolean gives, boolean takes) {
        this.size = size;
        code = (takes ? 1L << 31 : 0) | (gives ? 1L << 30 : 0) | (long) size << 16 | 'V' << 8 | number;
    }

    long code() {
        return code;
    }

    /** Its structure, which starts with some 32-bit fields, and is otherwise zero. */
    ByteBuffer with(int... fields) {
        ByteBuffer structure = ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
        structure.asIntBuffer().put(fields);
        return structure;
    }
}
