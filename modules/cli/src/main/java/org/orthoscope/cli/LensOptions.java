package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import picocli.CommandLine.Option;

/** The options that name a calibration: a file, or a scope in the registry. */
final class LensOptions {
    @Option(names = "--calibration", required = true, paramLabel = "FILE", description = "A calibration file.")
    @Nullable
    Path file;

    @Option(names = "--scope", required = true, paramLabel = "SERIAL", description = "A scope in the registry.")
    String serial = "";

    /** The calibration for frames of a size. */
    Calibration forFrame(FrameSize size, String name) throws UnusableInput {
        Calibration calibration;
        if (file == null) {
            Scope scope = calibrated();
            calibration = Registry.getDefault()
                    .load(scope.calibrationFor(size)
                            .orElse(scope.activeCalibrations().get(0)));
        } else {
            calibration = CalibrationFile.read(file);
        }
        calibration.requireSize(size, name);
        return calibration;
    }

    /** The calibration for a size if one is given. If none is, a scope must have just one. */
    Calibration forSize(@Nullable FrameSize size) throws UnusableInput {
        if (size != null) {
            return forFrame(size, "The frame");
        }
        if (file != null) {
            return CalibrationFile.read(file);
        }
        List<CalibrationRecord> active = calibrated().activeCalibrations();
        if (active.size() > 1) {
            throw new UnusableInput("The scope \"" + serial + "\" is calibrated for several frame sizes: "
                    + active.stream().map(each -> each.frameSize().toString()).collect(Collectors.joining(", "))
                    + ". Choose one with --size.");
        }
        return Registry.getDefault().load(active.get(0));
    }

    private Scope calibrated() throws UnusableInput {
        Scope scope = Registry.getDefault().require(serial);
        if (scope.activeCalibrations().isEmpty()) {
            throw new UnusableInput("The scope \"" + scope.serial()
                    + "\" is not calibrated. Run \"orthoscope calibrate\" with --scope first.");
        }
        return scope;
    }
}
