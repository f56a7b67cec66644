package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.calibration.Calibrator;
import org.orthoscope.calibration.Outcome;
import org.orthoscope.calibration.View;
import org.orthoscope.calibration.print.Facts;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Discrepancy;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.simulator.SimulatedScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Needs({"calibration", "measurement", "simulator", "sweep"})
@Command(
        name = "demo",
        description =
                "Calibrate a simulated scope, correct its pictures and grade its stenosis from video. Leaves the registry alone.")
final class DemoCommand extends Subcommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to put the pictures. The default is orthoscope-demo.")
    Path folder = Path.of("orthoscope-demo");

    @Override
    public Integer call() throws UnusableInput {
        UserFiles.createFolder(folder);
        out().println("Calibrating a simulated bronchoscope from three rendered pictures of a target.");
        out().flush();
        SimulatedScope scope = new SimulatedScope();
        List<View> views = new ArrayList<>();
        for (Picture picture : scope.targetPictures()) {
            views.add(View.of("simulated-target-" + (views.size() + 1) + ".png", picture));
        }
        Outcome outcome = new Calibrator(SimulatedScope.TARGET, Method.BEST).calibrate(views, progress());
        if (!(outcome instanceof Outcome.Usable usable)) {
            throw new IllegalStateException("The simulated scope failed its calibration: " + outcome.reasons());
        }
        Calibration calibration = usable.calibration();
        out().println("Verdict: " + calibration.verdict().word());
        printFacts(Facts.of(calibration));
        out().printf(
                        Locale.ROOT,
                        "Against the simulator's true lens, the largest error in the trusted area is %.3f px.%n",
                        Discrepancy.largestPx(calibration.lens(), SimulatedScope.LENS::truth, calibration.trusted()));

        LookupTable table = LookupTable.of(calibration);
        Picture airway = scope.airwayAt(2);
        for (View view : views) {
            PictureFiles.write(view.picture(), folder.resolve(view.name()));
        }
        PictureFiles.write(table.correct(views.get(0).picture()), folder.resolve("simulated-target-1-corrected.png"));
        PictureFiles.write(airway, folder.resolve("simulated-airway.png"));
        PictureFiles.write(table.correct(airway), folder.resolve("simulated-airway-corrected.png"));
        CalibrationFile.write(calibration, folder.resolve("simulated-scope.json"));
        new DemoMeasurement(scope.airway(), calibration, out()).run(folder);
        new DemoSweep(scope, calibration, out()).run(folder, progress());
        out().println("The pictures, the calibration and the reports are in " + folder.toAbsolutePath());
        out().println("Orthoscope is not a certified medical device.");
        return Main.DONE;
    }
}
