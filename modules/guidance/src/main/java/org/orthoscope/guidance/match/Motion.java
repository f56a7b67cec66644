package org.orthoscope.guidance.match;

import org.orthoscope.optics.Pose;

/**
 * Where the scope was last seen, and how fast it was moving.
 *
 * @param perSecond smoothed over the last few frames
 * @param horizonSeconds for how long that speed is taken to last: longer if it was measured over a longer time
 */
record Motion(Pose pose, double seconds, Twist perSecond, double horizonSeconds) {
    /** A hand's movement from frame to frame says little about where it will be after this long. */
    private static final double HORIZON_SECONDS = 0.4;

    /** Two poses that are further apart than this give no speed. */
    private static final double LONGEST_GAP_SECONDS = 3;

    /** The errors of two poses that follow one another closely would swamp the movement between them. */
    private static final double SMOOTHING_SECONDS = 0.06;

    static Motion atRest(Pose pose, double seconds) {
        return new Motion(pose, seconds, Twist.NONE, 0);
    }

    /** Goes on at the same speed, up to the horizon. */
    Pose expectedAt(double laterSeconds) {
        return perSecond
                .times(Math.max(0, Math.min(horizonSeconds, laterSeconds - seconds)))
                .from(pose);
    }

    Motion seenAt(Pose next, double laterSeconds) {
        double gap = laterSeconds - seconds;
        if (!(gap > 0 && gap < LONGEST_GAP_SECONDS)) {
            return atRest(next, laterSeconds);
        }
        double share = gap / (gap + SMOOTHING_SECONDS);
        Twist measured = Twist.between(pose, next).times(1 / gap);
        Twist smoothed = perSecond.times(1 - share).plus(measured.times(share));
        return new Motion(next, laterSeconds, smoothed, Math.max(HORIZON_SECONDS, gap));
    }
}
