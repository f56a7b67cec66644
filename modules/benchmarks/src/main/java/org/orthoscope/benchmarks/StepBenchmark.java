package org.orthoscope.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.Aim;
import org.orthoscope.calibration.Calibrator;
import org.orthoscope.calibration.Outcome;
import org.orthoscope.calibration.View;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;
import org.orthoscope.simulator.TargetCamera;

/** The slower steps that a user waits for, on a rendered 1080p picture of the target. */
@State(Scope.Benchmark)
public class StepBenchmark {
    private static final double DISTANCE_MM = 30;

    /** The pitch falls by the root of ten, so that the same view holds ten times the dots. */
    @Param({"3.16", "1"})
    public double pitchMm = 1;

    private final Workload work = Workload.of("1920x1080", Layout.FILLED);
    private Picture picture = work.frame();

    static Picture photograph(double pitchMm) {
        int side = (int) (100 / pitchMm);
        return new TargetCamera(SimulatedLens.of(new FrameSize(1920, 1080), 110, -0.2))
                .photograph(
                        Card.of(Target.dots(pitchMm), side, side), Hold.tilted(DISTANCE_MM, 15, 30, 10), Flaws.USUAL);
    }

    static Outcome calibrate(Picture picture, double pitchMm) throws UnusableInput {
        return new Calibrator(Target.dots(pitchMm), Method.BEST)
                .calibrate(List.of(View.of("rendered", picture)), Progress.NONE);
    }

    @Setup
    public void prepare() {
        picture = photograph(pitchMm);
    }

    @Benchmark
    public Calibration calibration() throws UnusableInput {
        return calibrate(picture, pitchMm).usable().orElseThrow();
    }

    @Benchmark
    public Aim feedback() {
        return Aim.at(picture, Target.Pattern.DOTS);
    }

    @Benchmark
    public LookupTable table() {
        return work.table();
    }
}
