package org.orthoscope.live.ui;

import java.util.ArrayDeque;
import java.util.Deque;

/** How many frames a second were made ready to show, over the last two seconds. */
final class FrameRate {
    private static final long WINDOW_NANOS = 2_000_000_000L;

    private final Deque<Long> times = new ArrayDeque<>();

    /** A frame that is shown again, in another mode, counts once. */
    void count(long receivedNanos) {
        if (times.isEmpty() || times.getLast() != receivedNanos) {
            times.addLast(receivedNanos);
        }
        while (receivedNanos - times.getFirst() > WINDOW_NANOS) {
            times.removeFirst();
        }
    }

    void reset() {
        times.clear();
    }

    /** Such as "25 fps", with a dash until there is an interval to measure. */
    String words() {
        return times.size() < 2
                ? "– fps"
                : Math.round((times.size() - 1) * 1e9 / (times.getLast() - times.getFirst())) + " fps";
    }
}
