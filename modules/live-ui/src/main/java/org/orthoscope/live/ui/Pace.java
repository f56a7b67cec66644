package org.orthoscope.live.ui;

import java.util.ArrayDeque;
import java.util.Deque;

/** The rate at which frames reach the screen and their delay, over the last two seconds. */
final class Pace {
    private static final long WINDOW_NANOS = 2_000_000_000L;
    private static final long READABLE_NANOS = 500_000_000L;

    private final Deque<Painted> frames = new ArrayDeque<>();
    private String words = "– fps";
    private long wordedNanos;

    private record Painted(long receivedNanos, long delayNanos) {}

    /** A frame that is shown again, in another mode, counts once. */
    void count(long receivedNanos, long paintedNanos) {
        if (!frames.isEmpty() && frames.getLast().receivedNanos() == receivedNanos) {
            return;
        }
        frames.addLast(new Painted(receivedNanos, paintedNanos - receivedNanos));
        while (receivedNanos - frames.getFirst().receivedNanos() > WINDOW_NANOS) {
            frames.removeFirst();
        }
        if (frames.size() == 1) {
            wordedNanos = receivedNanos;
        } else if (receivedNanos - wordedNanos >= READABLE_NANOS) {
            wordedNanos = receivedNanos;
            double rate = (frames.size() - 1)
                    * 1e9
                    / (receivedNanos - frames.getFirst().receivedNanos());
            double delay =
                    frames.stream().mapToLong(Painted::delayNanos).average().orElseThrow();
            words = Math.round(rate) + " fps · delay " + Math.round(delay / 1e6) + " ms";
        }
    }

    void reset() {
        frames.clear();
        words = "– fps";
    }

    /** Such as "25 fps · delay 9 ms". It changes slowly enough to be read. */
    String words() {
        return words;
    }
}
