package org.orthoscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.export.Report;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.simulator.Airway;
import org.orthoscope.simulator.Hold;

/** Measures the simulated stenosis in single frames, and sets the results beside the truth. */
record DemoMeasurement(Airway airway, Calibration calibration, PrintWriter out) {
    private static final double PULL_BACK_MM = 10;
    private static final Hold NEAR = new Hold(11, 3, 40, 5, 0.6, -0.4);

    /** The hand rolls and drifts as it withdraws. */
    private static final Hold FAR = new Hold(NEAR.distanceMm() + PULL_BACK_MM, 4, 70, 19, -0.3, 0.2);

    void run(Path folder) throws UnusableInput {
        Picture near = airway.frameFrom(NEAR);
        Picture far = airway.frameFrom(FAR);
        Scale pullBack = new Scale.PullBack(
                Optional.of(Scale.movedByHand(PULL_BACK_MM)), Optional.of(2L), Optional.of(lumenIn(far)));
        Study study = Study.of(new Section(1, Optional.of(lumenIn(near)), List.of(), pullBack));
        Results results = Results.of(study, calibration);
        print(results);

        PictureFiles.write(near, folder.resolve("simulated-stenosis.png"));
        PictureFiles.write(far, folder.resolve("simulated-stenosis-pulled-back.png"));
        DemoReport.write(
                new Report(DemoReport.heading(), study, results, calibration, Map.of(1L, near, 2L, far), true),
                folder.resolve("simulated-stenosis-measured.png"),
                folder.resolve("simulated-stenosis-report.pdf"));
    }

    private Mark lumenIn(Picture frame) throws UnusableInput {
        return new Outliner(frame, Path.of("The simulated frame"), calibration, Progress.NONE)
                .lumen(new LumenOptions());
    }

    private void print(Results results) {
        out.println(
                "Measuring its rendered stenosis in two frames: outlined automatically, with the scale from a 10 mm pull-back.");
        var table = DemoTable.start(results, out);
        table.opening();
        table.row(Part.NARROWING, Quantity.DISTANCE, NEAR.distanceMm());
    }
}
