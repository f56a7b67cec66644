package org.orthoscope.optics.picture;

import java.util.Optional;

/**
 * The brightness along a straight line that runs from the black surround towards the picture. Positions are in pixel
 * widths, with the pixels made square.
 */
final class Probe {
    /** Video black is 16. */
    private static final double BRIGHTEST_BLACK = 28;

    private static final double LEAST_STEP = 12;

    /** Glare may light the surround by this share of the step. */
    private static final double GLARE = 0.25;

    /** The samples in one reach. */
    private static final int REACH = 5;

    /**
     * A sharp step from black to a light that lasts.
     *
     * @param at how far along the probe it is half way up
     * @param width the way from a quarter to three quarters of it
     */
    record Edge(double at, double width, double outside, double inside) {}

    private final Picture frame;
    private final double aspect;
    private final double startX;
    private final double startY;
    private final double alongX;
    private final double alongY;

    /** Runs against a direction, and is at 0 at a distance from a centre. */
    Probe(Picture frame, double aspect, Circle circle, double angle) {
        this.frame = frame;
        this.aspect = aspect;
        alongX = -Math.cos(angle);
        alongY = -Math.sin(angle);
        startX = circle.x() - circle.radius() * alongX;
        startY = circle.y() - circle.radius() * alongY;
    }

    double x(double at) {
        return startX + at * alongX;
    }

    double y(double at) {
        return startY + at * alongY;
    }

    boolean isInFrame(double at) {
        double row = y(at) / aspect;
        return x(at) >= 0
                && row >= 0
                && x(at) <= frame.size().width() - 1
                && row <= frame.size().height() - 1;
    }

    /** Of the brightest channel, since tissue is red. The frame's border repeats beyond it. */
    double level(double at) {
        int width = frame.size().width();
        double x = Math.max(0, Math.min(width - 1.001, x(at)));
        double y = Math.max(0, Math.min(frame.size().height() - 1.001, y(at) / aspect));
        int corner = ((int) y) * width + (int) x;
        double across = x - (int) x;
        double upper = brightest(corner) + across * (brightest(corner + 1) - brightest(corner));
        double lower = brightest(corner + width) + across * (brightest(corner + width + 1) - brightest(corner + width));
        return upper + (y - (int) y) * (lower - upper);
    }

    private int brightest(int index) {
        int pixel = frame.pixel(index);
        return Math.max(pixel >> 16 & 255, Math.max(pixel >> 8 & 255, pixel & 255));
    }

    /**
     * The first edge between two places. Light that only fades has none, nor has a stroke of text.
     *
     * @param reach an edge must rise within this length, and the light must last for twice that
     */
    Optional<Edge> firstEdge(double from, double to, double reach) {
        double step = reach / REACH;
        double first = from - (REACH + 1) * step;
        double[] levels = new double[Math.max(0, (int) ((to - from) / step)) + 3 * REACH + 3];
        int known = 0;
        for (int k = REACH + 1; k + 2 * REACH < levels.length; k++) {
            for (; known <= k + 2 * REACH; known++) {
                levels[known] = level(first + known * step);
            }
            double outside = (levels[k - REACH - 1] + levels[k - REACH] + levels[k - REACH + 1]) / 3;
            double inside = (levels[k + REACH] + levels[k + REACH + 1] + levels[k + REACH + 2]) / 3;
            if (isStep(levels, k, outside, inside - outside)) {
                double at = first + k * step;
                double quarter = (inside - outside) / 4;
                return Optional.of(new Edge(
                        crossing(at - step, at + step, outside + 2 * quarter),
                        crossing(at - step, at + 3 * step, inside - quarter)
                                - crossing(at - 2 * step, at + step, outside + quarter),
                        outside,
                        inside));
            }
        }
        return Optional.empty();
    }

    private static boolean isStep(double[] levels, int k, double outside, double rise) {
        boolean step = rise >= LEAST_STEP
                && outside <= BRIGHTEST_BLACK + GLARE * rise
                // Noise changes the rise from one sample to the next. The overlap keeps a crossing from slipping
                // between them.
                && levels[k] < outside + 0.6 * rise
                && levels[k + 1] >= outside + rise / 2
                && levels[k - 2] <= outside + 0.2 * rise
                && levels[k + 3] >= outside + 0.8 * rise;
        for (int i = k + 3; step && i <= k + 2 * REACH; i++) {
            step = levels[i] >= outside + 0.4 * rise;
        }
        return step;
    }

    private double crossing(double below, double above, double level) {
        for (int halving = 0; halving < 6; halving++) {
            double middle = (below + above) / 2;
            if (level(middle) < level) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return (below + above) / 2;
    }
}
