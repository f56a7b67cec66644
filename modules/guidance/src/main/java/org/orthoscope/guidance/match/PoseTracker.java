package org.orthoscope.guidance.match;

import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.picture.Picture;

/**
 * Keeps up with a moving scope, and finds it again when it is lost. For one thread only.
 *
 * <p>Each frame starts from where the scope's recent motion leads. That quick try looks for no rival, so it counts only
 * if it continues the track: near the expected pose, and about as good a fit as the frames before. A few bad frames, as
 * from a bubble or a jerk, are ridden out with quick tries, and after a longer gap it also looks ahead and behind.
 * After that it looks around the last pose, and then along the whole airway, in turns. Every answer is judged on its
 * own frame, so a guess is never given as a match.
 */
public final class PoseTracker {
    /** For this long after a match, the track is worth continuing. */
    private static final double COAST_SECONDS = 0.25;

    /** Less than the distance between two rings. */
    private static final double GREATEST_SURPRISE_MM = 2;

    /** A fit that falls below this share of the last may have slipped. */
    private static final double LEAST_CONFIDENCE_KEPT = 0.8;

    private final Optional<AirwayTree> tree;
    private Motion motion;
    private double confidence;
    private Effort effort;

    /** When the first frame after the last match was taken, or not a number before there is one. */
    private double resumedSeconds = Double.NaN;

    private enum Effort {
        FOLLOW,
        LOOK_AROUND,
        SEARCH
    }

    /**
     * Starts near a pose.
     *
     * @param tree without one, it can only look around the last pose
     * @param searchFirst whether the pose is no better than any other
     */
    public PoseTracker(Optional<AirwayTree> tree, Pose start, boolean searchFirst) {
        this.tree = tree;
        motion = Motion.atRest(start, Double.NEGATIVE_INFINITY);
        effort = searchFirst ? Effort.SEARCH : Effort.LOOK_AROUND;
    }

    /**
     * One try at the newest frame of a video.
     *
     * @param seconds when the frame was taken, on any steady clock
     */
    public Match next(Matcher matcher, Picture raw, double seconds, Progress progress) {
        resumedSeconds = Double.isNaN(resumedSeconds) ? seconds : resumedSeconds;
        if (effort == Effort.FOLLOW && seconds - resumedSeconds > COAST_SECONDS) {
            effort = Effort.LOOK_AROUND;
        }
        Match match = switch (effort) {
            case FOLLOW -> follow(matcher, raw, seconds, progress);
            case LOOK_AROUND -> matcher.match(raw, motion.pose(), progress);
            case SEARCH ->
                tree.map(all -> matcher.search(raw, all, progress))
                        .orElseGet(() -> matcher.match(raw, motion.pose(), progress));
        };
        if (match instanceof Match.Found found) {
            motion = motion.seenAt(found.pose(), seconds);
            confidence = found.confidence();
            resumedSeconds = Double.NaN;
            effort = Effort.FOLLOW;
        } else if (effort == Effort.SEARCH) {
            effort = Effort.LOOK_AROUND;
        } else if (effort == Effort.LOOK_AROUND && match != Match.None.FEATURELESS) {
            effort = Effort.SEARCH;
        }
        return match;
    }

    /** Ever harder tries at a frame that may have no successor, until one succeeds or there is none left. */
    public Match insist(Matcher matcher, Picture raw, double seconds, Progress progress) {
        while (true) {
            Effort tried = effort;
            Match match = next(matcher, raw, seconds, progress);
            if (match instanceof Match.Found || match == Match.None.FEATURELESS || tried == Effort.SEARCH) {
                return match;
            }
            effort = effort == Effort.FOLLOW ? Effort.LOOK_AROUND : effort;
        }
    }

    private Match follow(Matcher matcher, Picture raw, double seconds, Progress progress) {
        Pose expected = motion.expectedAt(seconds);
        double least = LEAST_CONFIDENCE_KEPT * confidence;
        Match match = matcher.follow(raw, expected, least);
        if (match instanceof Match.Found found
                && found.confidence() >= least
                && found.pose().millimetresTo(expected) <= GREATEST_SURPRISE_MM) {
            return found;
        }
        // The scope moves on during a slow try. If only another as slow could find it, it would never be caught.
        if (seconds - motion.seconds() > COAST_SECONDS
                && matcher.catchUp(raw, expected) instanceof Match.Found found
                && found.confidence() >= least) {
            return found;
        }
        if (match instanceof Match.Found) {
            return matcher.match(raw, expected, progress);
        }
        return match == Match.None.NOT_IN_AIRWAY ? Match.None.DIFFERENT : match;
    }
}
