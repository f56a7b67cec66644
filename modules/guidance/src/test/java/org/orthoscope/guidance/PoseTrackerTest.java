package org.orthoscope.guidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.orthoscope.guidance.Bench.assertFound;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.Progress;
import org.orthoscope.guidance.match.Match;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.guidance.match.PoseTracker;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Look;
import org.orthoscope.simulator.Phantom;

class PoseTrackerTest {
    private static final Matcher MATCHER = Bench.matcher(Bench.WALL);
    private static final Picture COVERED = new Picture(Bench.LENS.size());
    private static final double FRAME_SECONDS = 0.04;

    private final PoseTracker tracker = new PoseTracker(Optional.of(Bench.TREE), Phantom.poseAt(9), false);
    private double clockSeconds;

    /** Only the slow tries report progress. */
    private boolean searched;

    @Test
    void followsTheScopePastTheCarinaWithQuickTriesAlone() {
        lockOn();
        for (int frame = 1; frame <= 50; frame++) {
            Pose truth = Phantom.poseAt(9 + 0.2 * frame);
            assertFound(see(truth), truth);
        }
        assertThat(searched).isFalse();
    }

    @Test
    void keepsUpWithARollThatIsTooFastWithoutItsRecentMotion() {
        Pose truth = lockOn();
        for (int degrees = 3; degrees <= 36; degrees += 3) {
            truth = truth.moved(Vector3.ZERO, new Vector3(0, 0, Math.toRadians(degrees)));
            assertFound(see(truth), truth);
        }
        assertThat(searched).isFalse();
    }

    @Test
    void ridesOutAFewCoveredFramesWhileTheScopeMovesOn() {
        Pose truth = lockOn();
        for (int frame = 1; frame <= 12; frame++) {
            truth = truth.moved(new Vector3(0, 0, 0.7), Vector3.ZERO);
            if (frame > 6 && frame < 12) {
                assertThat(next(COVERED)).isEqualTo(Match.None.FEATURELESS);
            } else {
                assertFound(see(truth), truth);
            }
        }
        assertThat(searched).isFalse();
    }

    @Test
    void catchesUpWithAScopeThatMovedOnDuringASlowTry() {
        lockOn();
        clockSeconds += 3;

        assertFound(see(Phantom.poseAt(12)), Phantom.poseAt(12));
        assertThat(searched).isFalse();
    }

    @Test
    void admitsThatItHasLostTheScopeAndFindsItAgainByItself() {
        lockOn();
        Pose elsewhere = Phantom.poseAt(80);

        Match match = see(elsewhere);
        assertThat(match).isEqualTo(Match.None.DIFFERENT);
        for (int frame = 0; frame < 10 && match instanceof Match.None; frame++) {
            match = see(elsewhere);
        }
        assertFound(match, elsewhere);
    }

    @Test
    void neverSlipsByARingAfterAJerk() {
        Pose before = lockOn();
        for (double jerkMm = -8; jerkMm <= 8; jerkMm += 2) {
            Pose after = before.moved(new Vector3(0, 0, jerkMm), Vector3.ZERO);

            see(after).found().ifPresent(found -> assertFound(found, after));

            clockSeconds += 1;
            assertFound(insistOn(Bench.PHANTOM.frameAt(9)), before);
        }
    }

    @Test
    void insistsOnAStillFrameUntilTheWholeAirwayHasBeenSearched() {
        lockOn();

        assertFound(insistOn(Bench.PHANTOM.frameAt(80)), Phantom.poseAt(80));
        assertThat(insistOn(COVERED)).isEqualTo(Match.None.FEATURELESS);
    }

    private Pose lockOn() {
        Pose truth = Phantom.poseAt(9);
        assertFound(see(truth), truth);
        searched = false;
        return truth;
    }

    private Match see(Pose truth) {
        return next(Bench.PHANTOM.photograph(truth, Look.USUAL));
    }

    private Match next(Picture frame) {
        clockSeconds += FRAME_SECONDS;
        return tracker.next(MATCHER, frame, clockSeconds, (activity, fraction) -> searched = true);
    }

    private Match insistOn(Picture frame) {
        return tracker.insist(MATCHER, frame, clockSeconds, Progress.NONE);
    }
}
