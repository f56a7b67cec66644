package org.orthoscope.sweep.video;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.picture.Picture;

/** Frames spread evenly over a sweep of any length, in bounded memory. The first and the last are among them. */
public final class KeptFrames {
    private static final int FEWEST = 16;
    private static final int MOST = 40;
    private static final int BUDGET_PIXELS = 42_000_000;

    /** One frame, with its place in the sweep's path */
    public record Kept(int view, Picture raw) {}

    private final List<Kept> frames = new ArrayList<>();

    /** Takes frames in the order of the path. When it is full, the one that leaves the smallest gap goes. */
    public void offer(int view, Picture raw) {
        frames.add(new Kept(view, raw));
        if (frames.size()
                > Math.max(FEWEST, Math.min(MOST, BUDGET_PIXELS / raw.size().pixelCount()))) {
            int spare = IntStream.range(1, frames.size() - 1)
                    .boxed()
                    .min(Comparator.comparingInt(
                            i -> frames.get(i + 1).view() - frames.get(i - 1).view()))
                    .orElseThrow();
            frames.remove(spare);
        }
    }

    public List<Kept> all() {
        return List.copyOf(frames);
    }
}
