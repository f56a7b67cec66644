package org.orthoscope.sweep.video;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthoscope.capture.Frame;

/**
 * Live frames that wait to be followed, in bounded memory. The first frames of a session are slow to follow, and so are any on a busy
 * computer. Skipping to the newest would leave one long gap, which breaks the path, so the frames are thinned evenly. Threads may share it.
 */
final class Backlog {
    /** A gap that does no harm. It is left as soon as a few frames wait, to catch up. */
    private static final Duration HARMLESS = Duration.ofMillis(85);

    private static final int FEW = 3;
    private static final int FEWEST = 8;
    private static final int BUDGET_PIXELS = 64_000_000;

    private final List<Frame> frames = new ArrayList<>();
    private long newestNanos;

    /** Takes only frames that came after that time. */
    Backlog(long startNanos) {
        newestNanos = startNanos;
    }

    /** Ignores a frame that is no newer than the last. */
    synchronized void offer(Frame frame) {
        if (frame.receivedNanos() - newestNanos <= 0) {
            return;
        }
        newestNanos = frame.receivedNanos();
        frames.add(frame);
        if (frames.size() > FEW) {
            int spare = IntStream.range(1, frames.size() - 1)
                    .boxed()
                    .min(Comparator.comparingLong(this::gapWithout))
                    .orElseThrow();
            if (gapWithout(spare) <= HARMLESS.toNanos()
                    || frames.size()
                            > Math.max(
                                    FEWEST,
                                    BUDGET_PIXELS / frame.picture().size().pixelCount())) {
                frames.remove(spare);
            }
        }
    }

    /** The oldest. */
    synchronized Optional<Frame> take() {
        return frames.isEmpty() ? Optional.empty() : Optional.of(frames.remove(0));
    }

    private long gapWithout(int index) {
        return frames.get(index + 1).receivedNanos() - frames.get(index - 1).receivedNanos();
    }
}
