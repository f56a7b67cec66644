package org.orthoscope.calibration.grid;

import org.orthoscope.optics.Target;

/** What the marks of a target look like. */
public enum Marking {
    DARK_DOTS,
    LIGHT_DOTS,
    CORNERS;

    /** The usual marks of a pattern. */
    public static Marking of(Target.Pattern pattern) {
        return pattern == Target.Pattern.DOTS ? DARK_DOTS : CORNERS;
    }

    public Target.Pattern pattern() {
        return this == CORNERS ? Target.Pattern.CHESSBOARD : Target.Pattern.DOTS;
    }

    boolean isDot() {
        return this != CORNERS;
    }
}
