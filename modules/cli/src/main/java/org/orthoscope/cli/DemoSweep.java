package org.orthoscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.optics.Calibration;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.simulator.Airway;
import org.orthoscope.simulator.SimulatedScope;
import org.orthoscope.sweep.SweepScale;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.record.KeyFrame;
import org.orthoscope.sweep.record.SweepStudy;
import org.orthoscope.sweep.video.SweepRun;
import org.orthoscope.sweep.view.WallMesh;

/** The demo's last act: grades the simulated stenosis from the video of one withdrawal. The simulator gives only pictures and the travel. */
record DemoSweep(SimulatedScope scope, Calibration calibration, PrintWriter out) {
    private static final double FRAMES_A_SECOND = 15;

    void run(Path folder, Progress progress) throws UnusableInput {
        out.println(
                "Sweeping it: 4 s of rendered video from one withdrawal. The index needs no scale, and the sizes use the travel.");
        out.flush();
        SweepRun run = SweepRun.start(
                StillFrames.ofFile(folder, scope.airwayAt(Airway.WITHDRAWAL_START_SECONDS), calibration), false);
        for (int frame = 0; frame <= Airway.WITHDRAWAL_SECONDS * FRAMES_A_SECOND; frame++) {
            double seconds = frame / FRAMES_A_SECOND;
            run.add(scope.airwayAt(Airway.WITHDRAWAL_START_SECONDS + seconds), seconds);
        }
        SweepStudy study = run.finish(progress);
        if (!(study.outcome() instanceof SweptAirway airway)) {
            throw new IllegalStateException("The simulated airway was taken to move");
        }
        study = study.withScale(Optional.of(SweepScale.ofTravel(airway, Airway.WITHDRAWAL_MM)));
        print(study.results());
        DemoReport.write(
                KeyFrame.report(DemoReport.heading(), study, run.frames(), calibration),
                folder.resolve("simulated-sweep.png"),
                folder.resolve("simulated-sweep-report.pdf"));
        new WallMesh(airway).writeStl(study.scale(), folder.resolve("simulated-sweep.stl"));
    }

    private void print(Results results) {
        double normalMm2 = Math.PI * Airway.RADIUS_MM * Airway.RADIUS_MM;
        var table = DemoTable.start(results, out);
        table.opening();
        table.row(Part.NORMAL, Quantity.AREA, normalMm2);
        table.row(Part.STENOSIS, Quantity.INDEX, 100 * (1 - Airway.OPENING_AREA_MM2 / normalMm2));
        Wording.grade(results).ifPresent(out::println);
    }
}
