package org.orthoscope.capture.v4l2;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/** What Video for Linux needs of the kernel. A call that fails returns its error number, negated. */
interface SystemCalls {

    /** The names in /dev. */
    List<String> nodes();

    /** The serial number of the USB device behind a node, or nothing. */
    String serial(String node);

    /** Opens a path so that no call waits. */
    int open(String path);

    /** The structure is read and written in place. */
    int ioctl(int file, long request, ByteBuffer structure);

    Optional<ByteBuffer> map(int file, long offset, int length);

    void unmap(ByteBuffer mapped);

    void close(int file);
}
