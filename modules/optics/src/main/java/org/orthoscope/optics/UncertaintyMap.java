package org.orthoscope.optics;

import java.util.ArrayList;
import java.util.List;

/**
 * The 95% bound on the correction's error across the frame, in raw pixels.
 *
 * <p>The error is taken after the best uniform scale and shift over the trusted area. A shift changes no measurement,
 * and scale is the business of the focal length, which has an interval of its own.
 *
 * @param boundsPx the bounds at a grid of {@link #NODES} by {@link #NODES} points that spans the frame, row by row
 */
public record UncertaintyMap(FrameSize frameSize, List<Double> boundsPx) {
    public static final int NODES = 33;

    public UncertaintyMap {
        boundsPx = List.copyOf(boundsPx);
        if (boundsPx.size() != NODES * NODES) {
            throw new IllegalArgumentException("An uncertainty map needs " + NODES * NODES + " values");
        }
    }

    /** The grid's points, in the order of the bounds. */
    public static List<RawPoint> nodes(FrameSize size) {
        List<RawPoint> nodes = new ArrayList<>();
        for (int row = 0; row < NODES; row++) {
            for (int column = 0; column < NODES; column++) {
                nodes.add(new RawPoint(
                        column * (size.width() - 1.0) / (NODES - 1), row * (size.height() - 1.0) / (NODES - 1)));
            }
        }
        return nodes;
    }

    /** The bound at a point, interpolated. */
    public double boundPxAt(RawPoint point) {
        double x = Math.max(0, Math.min(1, point.x() / (frameSize.width() - 1))) * (NODES - 1);
        double y = Math.max(0, Math.min(1, point.y() / (frameSize.height() - 1))) * (NODES - 1);
        int column = Math.min((int) x, NODES - 2);
        int row = Math.min((int) y, NODES - 2);
        return along(row, column, x - column) * (row + 1 - y) + along(row + 1, column, x - column) * (y - row);
    }

    private double along(int row, int column, double share) {
        return boundsPx.get(row * NODES + column) * (1 - share) + boundsPx.get(row * NODES + column + 1) * share;
    }
}
