package org.orthoscope.capture.v4l2;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** An open /dev/video file. */
record Node(SystemCalls system, int file) implements AutoCloseable {
    static final int EAGAIN = 11;

    private static final int EINTR = 4;

    /** Ends an enumeration that a faulty driver never would. */
    private static final int MOST_ENTRIES = 64;

    /** 0, or the error number. */
    int status(Request request, ByteBuffer structure) {
        int result;
        do {
            result = system.ioctl(file, request.code(), structure);
        } while (result == -EINTR);
        return Math.max(0, -result);
    }

    /** The driver's answer, unless it refuses. */
    Optional<ByteBuffer> ask(Request request, ByteBuffer structure) {
        return status(request, structure) == 0 ? Optional.of(structure) : Optional.empty();
    }

    /** The answers for the indices from 0 until the driver refuses one. */
    List<ByteBuffer> enumerate(Request request, IntFunction<ByteBuffer> question) {
        List<ByteBuffer> answers = new ArrayList<>();
        for (int index = 0; index == answers.size() && index < MOST_ENTRIES; index++) {
            ask(request, question.apply(index)).ifPresent(answers::add);
        }
        return answers;
    }

    /** A field of 32 characters. */
    static String text(ByteBuffer structure, int offset) {
        return StandardCharsets.UTF_8
                .decode(structure.slice(offset, 32))
                .toString()
                .split("\0", 2)[0]
                .strip();
    }

    @Override
    public void close() {
        system.close(file);
    }
}
