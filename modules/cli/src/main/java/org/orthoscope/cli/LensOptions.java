package org.orthoscope.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Readiness;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that name a calibration: a file, or a scope in the registry with its capture mode. */
final class LensOptions {
    @Option(names = "--calibration", required = true, paramLabel = "FILE", description = "A calibration file.")
    @Nullable
    Path file;

    @ArgGroup(exclusive = false, multiplicity = "1")
    InRegistry registered = new InRegistry();

    /** A group of its own, so that a mode cannot be given with a file. */
    static final class InRegistry {
        @Option(names = "--scope", required = true, paramLabel = "SERIAL", description = "A scope in the registry.")
        String serial = "";

        @Option(
                names = "--mode",
                paramLabel = "NAME",
                description = "The processor or zoom setting, if not the standard one.")
        String modeName = CaptureMode.STANDARD;

        @Spec
        @Nullable
        CommandSpec spec;
    }

    /** The calibration for frames of a size. */
    Calibration forFrame(FrameSize size, String name) throws UnusableInput {
        Calibration calibration = file == null ? load(record(size)) : CalibrationFile.read(file);
        calibration.requireSize(size, name);
        return calibration;
    }

    /** The calibration for a size if one is given. If none is, a scope must have just one in the mode. */
    Calibration forSize(@Nullable FrameSize size) throws UnusableInput {
        if (size != null) {
            return forFrame(size, "The frame");
        }
        if (file != null) {
            return CalibrationFile.read(file);
        }
        List<CalibrationRecord> active = activeInMode();
        if (active.size() > 1) {
            throw new UnusableInput("The scope \"" + registered.serial + "\" is calibrated for several frame sizes: "
                    + modes(active) + ". Choose one with --size.");
        }
        return load(active.get(0));
    }

    Scope scope() throws UnusableInput {
        return Registry.getDefault().require(registered.serial);
    }

    /** The scope's calibration for a size, or else one for another size, which will refuse the frame by name. */
    CalibrationRecord record(FrameSize size) throws UnusableInput {
        List<CalibrationRecord> active = activeInMode();
        return active.stream()
                .filter(each -> each.frameSize().equals(size))
                .findFirst()
                .orElse(active.get(0));
    }

    private Calibration load(CalibrationRecord record) throws UnusableInput {
        Readiness readiness = record.readiness(Instant.now());
        if (readiness != Readiness.READY) {
            Objects.requireNonNull(registered.spec)
                    .commandLine()
                    .getErr()
                    .println("Warning: calibration " + record.id() + " is " + readiness.word()
                            + (record.expiry().repaired() ? ", since the scope has been repaired" : "")
                            + ". Calibrate the scope again.");
        }
        return Registry.getDefault().load(record);
    }

    private List<CalibrationRecord> activeInMode() throws UnusableInput {
        Scope scope = scope();
        if (scope.activeCalibrations().isEmpty()) {
            throw new UnusableInput("The scope \"" + scope.serial()
                    + "\" is not calibrated. Run \"orthoscope calibrate\" with --scope first.");
        }
        String modeName = CaptureMode.tidyName(registered.modeName);
        List<CalibrationRecord> active = scope.activeCalibrations().stream()
                .filter(each -> Names.same(each.mode().name(), modeName))
                .toList();
        if (active.isEmpty()) {
            throw new UnusableInput("The scope \"" + scope.serial() + "\" is not calibrated for the mode \"" + modeName
                    + "\", only for " + modes(scope.activeCalibrations()) + ". Name the mode in use with --mode.");
        }
        return active;
    }

    private static String modes(List<CalibrationRecord> records) {
        return records.stream().map(each -> each.mode().toString()).collect(Collectors.joining(", "));
    }
}
