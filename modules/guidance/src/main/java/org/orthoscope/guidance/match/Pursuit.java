package org.orthoscope.guidance.match;

import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.picture.Picture;

/**
 * Keeps up with a moving scope. It follows from frame to frame; when that fails it looks around the last pose, and then
 * along the whole airway. Every answer is judged on its own frame, so a guess is never carried forward as a match. For
 * one thread only.
 */
public final class Pursuit {
    private final Optional<AirwayTree> tree;
    private Pose last;
    private Effort effort;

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
    public Pursuit(Optional<AirwayTree> tree, Pose start, boolean searchFirst) {
        this.tree = tree;
        last = start;
        effort = searchFirst ? Effort.SEARCH : Effort.LOOK_AROUND;
    }

    /** One try at the newest frame. After a failure, the next frame gets a harder try. */
    public Match next(Matcher matcher, Picture raw, Progress progress) {
        Match match = effort == Effort.FOLLOW
                ? matcher.follow(raw, last)
                : effort == Effort.SEARCH && tree.isPresent()
                        ? matcher.search(raw, tree.get(), progress)
                        : matcher.match(raw, last);
        if (match instanceof Match.Found found) {
            last = found.pose();
            effort = Effort.FOLLOW;
        } else if (match == Match.None.DIFFERENT || match == Match.None.NOT_IN_AIRWAY) {
            effort = effort == Effort.LOOK_AROUND ? Effort.SEARCH : Effort.LOOK_AROUND;
        } else if (effort == Effort.SEARCH) {
            effort = Effort.LOOK_AROUND;
        }
        return match;
    }

    /** Ever harder tries at the same frame, until one succeeds or there is none left. */
    public Match insist(Matcher matcher, Picture raw, Progress progress) {
        while (true) {
            Effort tried = effort;
            Match match = next(matcher, raw, progress);
            if (match instanceof Match.Found || effort.compareTo(tried) <= 0) {
                return match;
            }
        }
    }
}
