package org.orthoscope.guidance.match;

import java.util.List;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.guidance.match.PoseError.Bound;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Estimate;

/**
 * Decides whether the best pose that was found is a match, and how far it may be trusted.
 *
 * <p>No single figure tells. A true pose in a wrinkled airway explains less of the frame than a wrong one in a smooth
 * airway. So the CT must explain a fair share of the frame, the frame must bear out the CT's edges on every side, the
 * fit must have come to rest, and no other pose may do nearly as well.
 */
final class Verifier {
    /** The least contrast of a frame's detail, as a share of its brightness. */
    private static final double LEAST_CONTRAST = 0.008;

    private static final double NEAREST_WALL_MM = 2;
    private static final double LEAST_EXPLAINED = 0.22;
    private static final double LEAST_SHARPNESS = 0.45;

    /** Another pose that explains this share of what the best does is a rival. */
    private static final double RIVAL_SHARE = 0.8;

    /** With a wider scatter than this, the wall is too even to fix the pose. */
    private static final Bound WIDEST_SCATTER = new Bound(1.5, 5);

    /** A fit that is still on its way can be many steps from its end, since the steps shrink slowly in a valley. */
    private static final Bound LONGEST_LAST_STEP = new Bound(0.15, 0.7);

    /** The radius that holds 95% of a normal distribution in a plane, over its root mean square radius. */
    private static final double SIGMAS_IN_CIRCLE = 1.73;

    private final Wall wall;
    private final double focalDoubt;

    /** How far the optical axis may be off in radians, in a lens that was imported or carried to another coupling. */
    private final double aimDoubt;

    /** How well the frame must bear out the CT's edges: overall, and on the weakest side. */
    enum Standard {
        /** The frame stands alone. */
        FINDING(0.55, 0.42),

        /** The pose continues a verified track, which is evidence too. The caller must check that it does. */
        KEEPING(0.48, 0.33);

        private final double overall;
        private final double weakest;

        Standard(double overall, double weakest) {
            this.overall = overall;
            this.weakest = weakest;
        }
    }

    Verifier(Wall wall, Estimate focalPx, Calibration calibration) {
        this.wall = wall;
        double variance = calibration.alternatives().stream()
                .mapToDouble(other ->
                        Math.pow(other.centre().distanceTo(calibration.lens().centre()), 2))
                .sum();
        aimDoubt = Math.hypot(
                        SIGMAS_IN_CIRCLE * Math.sqrt(variance),
                        calibration.statedBoundPx().orElse(0))
                / focalPx.value();
        focalDoubt = focalPx.margin() / focalPx.value();
    }

    static boolean hasDetail(Pyramid frame) {
        return frame.fine().contrast() >= LEAST_CONTRAST;
    }

    /** Takes distinct optima on the finest level, the best first. */
    Match judge(List<Alignment> finalists, Standard standard) {
        Alignment best = finalists.get(0);
        if (best.explained() < LEAST_EXPLAINED) {
            return Match.None.DIFFERENT;
        }
        double rangeMm = best.rendering().medianRangeMm();
        if (rangeMm < NEAREST_WALL_MM) {
            return Match.None.FEATURELESS;
        }
        EdgeAgreement edges = EdgeAgreement.of(best);
        if (edges.sharpness() < LEAST_SHARPNESS) {
            return Match.None.BLURRED;
        }
        if (edges.overall() < standard.overall || edges.weakest() < standard.weakest) {
            return Match.None.DIFFERENT;
        }
        PoseError error = PoseError.of(best, wall, rangeMm);
        if ((finalists.size() > 1 && finalists.get(1).explained() > RIVAL_SHARE * best.explained())
                || !error.scatter().isWithin(WIDEST_SCATTER)
                || !error.unsettled().isWithin(LONGEST_LAST_STEP)) {
            return Match.None.AMBIGUOUS;
        }
        // A wrong focal length is made up for by a wrong distance, and a wrong axis by a turn. Neither leaves a
        // residual.
        Bound margin = error.total().plus(new Bound(focalDoubt * rangeMm, Math.toDegrees(focalDoubt / 2 + aimDoubt)));
        return new Match.Found(best.pose(), best.explained(), margin.shiftMm(), margin.turnDeg());
    }
}
