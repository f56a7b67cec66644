package org.orthoscope.guidance.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.Bench;
import org.orthoscope.optics.Pose;
import org.orthoscope.simulator.Phantom;

class PoseSearchTest {
    @Test
    void freesAFitThatIsCaughtJustBesideTheTruePose() throws UnusableInput {
        Pose truth = Phantom.poseAt(40.2);
        Pyramid frame = new FrameSampler(Bench.CALIBRATION, Bench.LENS.focalPx())
                .sample(Bench.PHANTOM.frameAt(40.2))
                .orElseThrow();
        var random = new Random(1);
        List<Alignment> caught = Stream.generate(() -> Bench.astray(truth, 1.5, 4, random))
                .limit(40)
                .map(start -> new Alignment(Bench.WALL, frame.fine(), start).improved(20))
                .filter(fit -> Math.abs(fit.pose().millimetresTo(truth) - 1.15) < 0.25)
                .limit(3)
                .toList();

        assertThat(caught).isNotEmpty().allSatisfy(fit -> {
            List<Alignment> after = new PoseSearch(Bench.WALL, frame).challenged(List.of(fit), Progress.NONE);

            assertThat(after.get(0).pose().millimetresTo(truth)).isLessThan(0.5);
        });
    }
}
