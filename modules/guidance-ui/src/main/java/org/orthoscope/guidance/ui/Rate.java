package org.orthoscope.guidance.ui;

import java.util.ArrayDeque;
import java.util.Deque;

/** Counts how often something has happened in the last two seconds. */
final class Rate {
    private static final long SPAN_NANOS = 2_000_000_000;

    private final Deque<Long> times = new ArrayDeque<>();

    void count(long nowNanos) {
        times.addLast(nowNanos);
        while (nowNanos - times.getFirst() > SPAN_NANOS) {
            times.removeFirst();
        }
    }

    /** Zero until it has happened twice. */
    double perSecond() {
        return times.size() < 2 ? 0 : 1e9 * (times.size() - 1) / (times.getLast() - times.getFirst());
    }
}
