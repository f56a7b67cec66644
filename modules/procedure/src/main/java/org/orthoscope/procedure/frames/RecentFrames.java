package org.orthoscope.procedure.frames;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.orthoscope.optics.picture.Picture;

/**
 * Remembers the sharpest frame of the last half second, which is the one to freeze: the hand that presses the pedal also
 * shakes the scope. A frame is dropped as soon as a sharper one follows it, so only a few are held.
 */
public final class RecentFrames<T> {
    private static final long WINDOW_NANOS = 500_000_000;
    private static final int SAMPLES_ACROSS = 64;
    /** A highlight's edge is steep however blurred it is. */
    private static final int GLARE = 235;

    private static final long MOST_PIXELS = 48_000_000;

    private record Rated<T>(T frame, long nanos, double sharpness) {}

    /** From the oldest and sharpest to the newest. */
    private final Deque<Rated<T>> candidates = new ArrayDeque<>();

    /** Takes frames in the order of their times, which are on the clock of {@link System#nanoTime}. */
    public synchronized void add(T frame, Picture raw, long nanos) {
        double sharpness = sharpness(raw);
        while (!candidates.isEmpty() && candidates.getLast().sharpness() <= sharpness) {
            candidates.removeLast();
        }
        candidates.addLast(new Rated<>(frame, nanos, sharpness));
        while (nanos - candidates.getFirst().nanos() > WINDOW_NANOS
                || (long) (candidates.size() - 1) * raw.size().pixelCount() > MOST_PIXELS) {
            candidates.removeFirst();
        }
    }

    public synchronized Optional<T> sharpest() {
        return Optional.ofNullable(candidates.peekFirst()).map(Rated::frame);
    }

    public synchronized void clear() {
        candidates.clear();
    }

    /**
     * The mean square of the second difference of green, on a sparse grid over the middle of the frame, and over the mean
     * level so that a change of exposure does not count. The differences span a few pixels, which discounts noise.
     */
    static double sharpness(Picture raw) {
        int width = raw.size().width();
        int height = raw.size().height();
        int reach = Math.max(1, height / 300);
        int step = Math.max(1, Math.min(width, height) / SAMPLES_ACROSS);
        double energy = 0;
        double light = 1;
        for (int y = Math.max(reach, height / 8); y < height - Math.max(reach, height / 8) - 1; y += step) {
            for (int x = Math.max(reach, width / 5); x < width - Math.max(reach, width / 5) - 1; x += step) {
                int at = y * width + x;
                int middle = green(raw, at, width);
                int left = green(raw, at - reach, width);
                int right = green(raw, at + reach, width);
                int above = green(raw, at - reach * width, width);
                int below = green(raw, at + reach * width, width);
                if (Math.max(middle, Math.max(Math.max(left, right), Math.max(above, below))) < 4 * GLARE) {
                    double across = left + right - 2 * middle;
                    double down = above + below - 2 * middle;
                    energy += across * across + down * down;
                    light += (double) middle * middle;
                }
            }
        }
        return energy / light;
    }

    /** The sum over two by two pixels. */
    private static int green(Picture raw, int at, int width) {
        return (raw.pixel(at) >> 8 & 255)
                + (raw.pixel(at + 1) >> 8 & 255)
                + (raw.pixel(at + width) >> 8 & 255)
                + (raw.pixel(at + width + 1) >> 8 & 255);
    }
}
