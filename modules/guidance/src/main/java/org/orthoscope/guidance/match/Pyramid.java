package org.orthoscope.guidance.match;

/** One frame at three sizes, from its broad shading to its detail. */
record Pyramid(PyramidLevel coarse, PyramidLevel middle, PyramidLevel fine) {
    static Pyramid of(Appearance full) {
        Appearance half = full.halved();
        return new Pyramid(
                new PyramidLevel(half.halved(), PyramidLevel.Band.SHADING),
                new PyramidLevel(half, PyramidLevel.Band.MIXED),
                new PyramidLevel(full, PyramidLevel.Band.DETAIL));
    }
}
