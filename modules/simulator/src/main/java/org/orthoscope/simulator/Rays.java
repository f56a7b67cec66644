package org.orthoscope.simulator;

import java.util.Arrays;

/** The direction of every pixel corner of a lens, worked out once. */
final class Rays {
    private final SimulatedLens lens;
    private final Vector[] corners;

    Rays(SimulatedLens lens) {
        this.lens = lens;
        int stride = lens.size().width() + 1;
        corners = new Vector[stride * (lens.size().height() + 1)];
        Arrays.parallelSetAll(corners, i -> lens.ray(i % stride - 0.5, Math.floorDiv(i, stride) - 0.5));
    }

    SimulatedLens lens() {
        return lens;
    }

    /** The direction of a pixel's top left corner; x and y may be one past the last pixel. */
    Vector atCorner(int x, int y) {
        return corners[y * (lens.size().width() + 1) + x];
    }
}
