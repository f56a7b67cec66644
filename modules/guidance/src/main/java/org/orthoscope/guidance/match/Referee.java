package org.orthoscope.guidance.match;

import java.util.List;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;

/** Decides whether the best pose that was found is a match, and how far it may be trusted. */
final class Referee {
    /** The least contrast of a frame's detail, as a share of its brightness. */
    private static final double LEAST_CONTRAST = 0.025;

    private static final double LEAST_AGREEMENT = 0.5;
    private static final double LEAST_SHARPNESS = 0.45;
    private static final double NEAREST_WALL_MM = 2;

    /** Another place that agrees nearly as well is a rival. */
    private static final double LEAST_LEAD = 0.08;

    /** From the root mean square of the scatter to a 95% bound. */
    private static final double COVERAGE = 3;

    /** With a wider scatter than this, the wall is too even to fix the pose. */
    private static final double GREATEST_SCATTER_MM = 1;

    private static final double GREATEST_SCATTER_DEG = 4;

    private final Wall wall;
    private final double focalDoubt;

    Referee(Wall wall, Estimate focalPx) {
        this.wall = wall;
        focalDoubt = focalPx.margin() / focalPx.value();
    }

    static boolean isFeatureless(Level fine) {
        return fine.contrast() < LEAST_CONTRAST;
    }

    /** Takes distinct optima on the finest level, the best first. */
    Match judge(List<Comparison> finalists) {
        Comparison best = finalists.get(0);
        if (best.agreement() < LEAST_AGREEMENT) {
            return Match.None.DIFFERENT;
        }
        if (best.medianRangeMm() < NEAREST_WALL_MM) {
            return Match.None.FEATURELESS;
        }
        if (best.sharpness() < LEAST_SHARPNESS) {
            return Match.None.BLURRED;
        }
        Comparison.Scatter scatter = best.scatter();
        if ((finalists.size() > 1 && best.agreement() - finalists.get(1).agreement() < LEAST_LEAD)
                || !(scatter.shiftMm() < GREATEST_SCATTER_MM && scatter.turnDeg() < GREATEST_SCATTER_DEG)) {
            return Match.None.AMBIGUOUS;
        }
        return found(best, scatter);
    }

    /** The residuals show neither a wall that the CT has in the wrong place nor a wrong focal length, so both are added. */
    private Match found(Comparison best, Comparison.Scatter scatter) {
        Pose pose = best.pose();
        double unseenMm = Math.hypot(wall.greatestMarginMm(), focalDoubt * best.medianRangeMm());
        return new Match.Found(
                pose,
                best.agreement(),
                COVERAGE * scatter.shiftMm() + unseenMm,
                COVERAGE * scatter.turnDeg() + Math.toDegrees(unseenMm / best.medianRangeMm()) / 2);
    }
}
