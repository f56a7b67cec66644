package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.calibration.opencv.OpenCvExchange;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.optics.exchange.LensImport;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Needs("calibration")
@Command(
        name = "opencv",
        description = "Exchange calibrations with OpenCV.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {OpenCvCommand.Import.class, OpenCvCommand.Export.class})
final class OpenCvCommand {
    @Command(name = "import", description = "Convert a lens file of OpenCV, ROS or Kalibr to a calibration file.")
    static final class Import extends Subcommand {
        @Parameters(index = "0", paramLabel = "IN", description = "YAML, XML or JSON.")
        Path in = Path.of("");

        @Parameters(index = "1", paramLabel = "OUT.json")
        Path file = Path.of("");

        @Option(
                names = "--scope",
                paramLabel = "SERIAL",
                description = "Also keep the calibration for a scope in the registry.")
        @Nullable
        String serial;

        @Option(names = "--mode", paramLabel = "NAME", description = "The processor or zoom setting, with --scope.")
        String modeName = CaptureMode.STANDARD;

        @Option(
                names = "--model",
                paramLabel = "pinhole|fisheye",
                description = "What four distortion terms mean, if the file does not say.")
        LensImport.@Nullable Model model;

        @Option(names = "--camera", paramLabel = "NAME", description = "Which camera of a chain to take, such as cam1.")
        @Nullable
        String camera;

        @Mixin
        SizeOption size = new SizeOption();

        @ArgGroup(exclusive = false)
        @Nullable
        Stated stated;

        @Override
        public Integer call() throws UnusableInput {
            UserFiles.requireDistinct(in, file);
            Calibration calibration = OpenCvExchange.read(
                    in,
                    new LensImport.Given(
                            Optional.ofNullable(model),
                            Optional.ofNullable(camera),
                            Optional.ofNullable(size.size),
                            Optional.ofNullable(stated)
                                    .map(it -> new LensImport.Accuracy(
                                            it.boundPx, it.focalPercent, it.field, it.trustedPercent))));
            Optional<Scope> scope = serial == null
                    ? Optional.empty()
                    : Optional.of(Registry.getDefault().require(serial));
            CalibrationFile.write(calibration, file);
            if (scope.isPresent()) {
                Registry.getDefault().save(scope.get(), modeName, calibration, List.of());
            }
            out().println("Wrote " + file + ". " + String.join(" ", calibration.reasons()));
            return Main.DONE;
        }
    }

    /** What the user vouches for, so that an imported lens can measure and match. */
    static final class Stated {
        @Option(
                names = "--accuracy-px",
                required = true,
                paramLabel = "E",
                description = "The 95%% bound on the correction's error.")
        double boundPx;

        @Option(
                names = "--focal-percent",
                required = true,
                paramLabel = "P",
                description = "The 95%% bound on the focal length's error.")
        double focalPercent;

        @Option(
                names = "--field",
                required = true,
                paramLabel = "whole|X,Y,R|FRAME",
                description =
                        "The part of the frame that shows the scene: all, a circle in pixels, or as in a well-lit raw frame.")
        String field = "";

        @Option(
                names = "--trusted-percent",
                paramLabel = "P",
                description = "How much of the field's width the target covered. The default is 100.")
        double trustedPercent = 100;
    }

    @Command(name = "export", description = "Write a calibration as OpenCV's YAML.")
    static final class Export extends Subcommand {
        @ArgGroup(multiplicity = "1")
        LensOptions lens = new LensOptions();

        @Mixin
        SizeOption size = new SizeOption();

        @Parameters(paramLabel = "OUT.yml")
        Path file = Path.of("");

        @Override
        public Integer call() throws UnusableInput {
            if (lens.file != null) {
                UserFiles.requireDistinct(lens.file, file);
            }
            double errorPx = OpenCvExchange.export(lens.forSize(size.size), file);
            out().printf(
                            Locale.ROOT,
                            "Wrote %s. Conversion adds up to %.3f px within the calibrated area.%n",
                            file,
                            errorPx);
            return Main.DONE;
        }
    }
}
