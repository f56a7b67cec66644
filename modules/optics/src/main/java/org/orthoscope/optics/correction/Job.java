package org.orthoscope.optics.correction;

import org.jspecify.annotations.Nullable;
import org.orthoscope.optics.picture.Yuyv;

/** One frame's correction. It is filled in anew for each, so that nothing is allocated. */
final class Job {
    Taps taps;
    int[] raw = {};
    int[] out = {};

    /** Absent if the raw words are RGB. */
    Yuyv.@Nullable Gains gains;

    Job(Taps taps) {
        this.taps = taps;
    }
}
