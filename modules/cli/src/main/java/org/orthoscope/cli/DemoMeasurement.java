package org.orthoscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.export.Heading;
import org.orthoscope.measurement.export.Report;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.print.Paper;
import org.orthoscope.simulator.Airway;
import org.orthoscope.simulator.Hold;

/** The demo's last act: grades the simulated stenosis, and sets the results beside the truth. */
record DemoMeasurement(Airway airway, Calibration calibration, PrintWriter out) {
    private static final double PULL_BACK_MM = 10;
    private static final Hold NEAR = new Hold(11, 3, 40, 5, 0.6, -0.4);

    /** The hand rolls and drifts as it withdraws. */
    private static final Hold FAR = new Hold(NEAR.distanceMm() + PULL_BACK_MM, 4, 70, 19, -0.3, 0.2);

    /** Where the normal section lies, before the web. */
    private static final double NORMAL_BEFORE_MM = 9;

    void run(Path folder) throws UnusableInput {
        Picture near = airway.frameFrom(NEAR);
        Picture far = airway.frameFrom(FAR);
        Scale pullBack = new Scale.PullBack(
                Optional.of(Scale.movedByHand(PULL_BACK_MM)), Optional.of(2L), Optional.of(lumenIn(far)));
        Mark wall = Mark.byHand(
                Mark.Kind.OUTLINE,
                airway.locateRing(FAR, Airway.RADIUS_MM, Airway.RADIUS_MM, -NORMAL_BEFORE_MM),
                calibration);
        Scale toWall = new Scale.Distance(Optional.of(Scale.movedByHand(FAR.distanceMm() - NORMAL_BEFORE_MM)), false);
        Study study = Study.of(new Section(1, Optional.of(lumenIn(near)), List.of(), pullBack))
                .with(Part.NORMAL, new Section(2, Optional.of(wall), List.of(), toWall));
        Results results = Results.of(study, calibration);
        print(results);

        Instant now = Instant.now();
        Heading heading = new Heading(
                Heading.Patient.UNKNOWN,
                "Demo",
                UUID.randomUUID(),
                now,
                now,
                "Not kept",
                "File simulated-scope.json",
                true,
                List.of());
        Report report = new Report(heading, study, results, calibration, Map.of(1L, near, 2L, far), true);
        PictureFiles.write(near, folder.resolve("simulated-stenosis.png"));
        PictureFiles.write(far, folder.resolve("simulated-stenosis-pulled-back.png"));
        PictureFiles.write(report.picture(), folder.resolve("simulated-stenosis-measured.png"));
        report.writePdf(Paper.of(Locale.getDefault()), folder.resolve("simulated-stenosis-report.pdf"));
    }

    private Mark lumenIn(Picture frame) throws UnusableInput {
        return new Outliner(frame, Path.of("The simulated frame"), calibration, Progress.NONE)
                .lumen(new LumenOptions());
    }

    private void print(Results results) {
        double normalMm2 = Math.PI * Airway.RADIUS_MM * Airway.RADIUS_MM;
        out.println("Measuring its rendered stenosis: outlined automatically, with the scale from a 10 mm pull-back.");
        out.printf(Locale.ROOT, "  %-21s%-28s%s%n", "", "measured (95% interval)", "true");
        row(results, Part.NARROWING, Quantity.AREA, Airway.OPENING_AREA_MM2);
        row(results, Part.NARROWING, Quantity.SMALLEST_DIAMETER, 2 * Airway.OPENING_HALF_HEIGHT_MM);
        row(results, Part.NARROWING, Quantity.LARGEST_DIAMETER, 2 * Airway.OPENING_HALF_WIDTH_MM);
        row(results, Part.NARROWING, Quantity.DISTANCE, NEAR.distanceMm());
        row(results, Part.STENOSIS, Quantity.INDEX, 100 * (1 - Airway.OPENING_AREA_MM2 / normalMm2));
        out.println("The index compares it with a ring of the wall, which the simulator traced, at a known distance.");
        Wording.grade(results).ifPresent(out::println);
    }

    private void row(Results results, Part part, Quantity quantity, double truth) {
        String measured = results.find(part, quantity).orElseThrow().text();
        out.printf(Locale.ROOT, "  %-21s%-28s%.1f %s%n", quantity.title(), measured, truth, quantity.unit());
    }
}
