package org.orthoscope.guidance.match;

import org.orthoscope.optics.Pose;

/**
 * Where the scope was last seen, and how fast it was moving.
 *
 * @param perSecond smoothed over the last few frames
 */
record Motion(Pose pose, double seconds, Twist perSecond) {
    /** A hand's movement says little about where it will be after this long. */
    private static final double HORIZON_SECONDS = 0.4;

    /** The errors of two poses that follow one another closely would swamp the movement between them. */
    private static final double SMOOTHING_SECONDS = 0.06;

    static Motion atRest(Pose pose, double seconds) {
        return new Motion(pose, seconds, Twist.NONE);
    }

    /** Goes on at the same speed, up to the horizon. */
    Pose expectedAt(double laterSeconds) {
        return perSecond
                .times(Math.max(0, Math.min(HORIZON_SECONDS, laterSeconds - seconds)))
                .from(pose);
    }

    Motion seenAt(Pose next, double laterSeconds) {
        double gap = laterSeconds - seconds;
        if (!(gap > 0 && gap < 2 * HORIZON_SECONDS)) {
            return atRest(next, laterSeconds);
        }
        double share = gap / (gap + SMOOTHING_SECONDS);
        Twist measured = Twist.between(pose, next).times(1 / gap);
        return new Motion(next, laterSeconds, perSecond.times(1 - share).plus(measured.times(share)));
    }
}
