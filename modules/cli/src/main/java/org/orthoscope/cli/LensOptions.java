package org.orthoscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Caution;
import org.orthoscope.procedure.frames.FeedAssessor;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.procedure.frames.Records;
import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.procedure.frames.Standing;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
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

    private final Set<Long> warned = new HashSet<>();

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

    /** A picture file with the calibration that applies to it. Refuses one to which none does. */
    AssessedFrame assess(Path picture) throws UnusableInput {
        if (file != null) {
            return StillFrames.ofFile(picture, CalibrationFile.read(file));
        }
        AssessedFrame frame = StillFrames.getDefault().ofFile(picture, setup());
        forFrame(frame.raw().size(), picture.toString());
        tellOfStop(frame, picture);
        return frame;
    }

    /** The same for a frame of a video. A recording that the registry knows keeps its own calibration. */
    AssessedFrame assess(Frame frame, Path video) throws UnusableInput {
        if (file != null) {
            return StillFrames.ofFile(video, frame.picture(), CalibrationFile.read(file));
        }
        AssessedFrame assessed = FeedAssessor.exacting(Records.getDefault()).assess(frame, setup(), Instant.now());
        if (!(assessed.origin() instanceof Origin.Replay)) {
            forFrame(frame.picture().size(), video.toString());
        } else if (!assessed.scope().map(Scope::serial).equals(Optional.of(scope().serial()))) {
            throw new UnusableInput(video + " was not recorded with the scope \"" + registered.serial
                    + "\". Name the scope that made it.");
        }
        assessed.requireCalibration();
        tellOfStop(assessed, video);
        return assessed;
    }

    /** Whether the calibration is a rigid telescope's, which holds for a frame only once it has been carried to it. */
    boolean followsStop() throws UnusableInput {
        return file == null && scope().details().rigidTelescope();
    }

    private void tellOfStop(AssessedFrame frame, Path source) {
        frame.following().ifPresent(caution -> err().println(source + ": " + caution.line()));
    }

    private PrintWriter err() {
        return Objects.requireNonNull(registered.spec).commandLine().getErr();
    }

    /** The calibration that a picture is corrected with. Refuses a telescope's picture whose stop is not found. */
    Calibration forPicture(Path picture) throws UnusableInput {
        AssessedFrame frame = assess(picture);
        if (frame.following().isPresent() && frame.fieldStopMoved()) {
            throw new UnusableInput(
                    picture + " cannot be corrected, since the telescope's field stop was not found in it.");
        }
        return frame.requireCalibration();
    }

    /** The calibration for frames of a size. */
    Calibration forFrame(FrameSize size, String name) throws UnusableInput {
        Calibration calibration = file == null ? load(record(size)) : CalibrationFile.read(file);
        calibration.requireSize(size, name);
        return calibration;
    }

    /** The calibration for a size if one is given. If none is, a scope must have just one in the mode. */
    Calibration forSize(@Nullable FrameSize size) throws UnusableInput {
        if (followsStop()) {
            err().println(
                            "Warning: the scope is a rigid telescope. With no frame to follow, this holds only for the coupling that it was calibrated with.");
        }
        if (size != null) {
            return forFrame(size, "The frame");
        }
        if (file != null) {
            return CalibrationFile.read(file);
        }
        Setup setup = setup();
        List<CalibrationRecord> active = setup.calibrations();
        if (active.size() > 1) {
            throw new UnusableInput("The scope \"" + registered.serial + "\" is calibrated for several frame sizes: "
                    + active.stream().map(each -> each.mode().toString()).collect(Collectors.joining(", "))
                    + ". Choose one with --size.");
        }
        return load(active.get(0));
    }

    Scope scope() throws UnusableInput {
        return Registry.getDefault().require(registered.serial);
    }

    /** The scope's calibration for a size, or else one for another size, which will refuse the frame by name. */
    CalibrationRecord record(FrameSize size) throws UnusableInput {
        Setup setup = setup();
        return setup.calibrationFor(size, scope().simulated())
                .orElse(setup.calibrations().get(0));
    }

    private Calibration load(CalibrationRecord record) throws UnusableInput {
        if (warned.add(record.id())) {
            for (Caution caution : Standing.of(record, Instant.now())) {
                err().println("Warning: calibration " + record.id() + " is "
                        + record.readiness(Instant.now()).word() + ". " + caution.detail());
            }
        }
        return Registry.getDefault().load(record);
    }

    /** Refuses a scope with no calibration in the mode, in a command's words. */
    private Setup setup() throws UnusableInput {
        Scope scope = scope();
        Setup setup = Setup.of(scope, registered.modeName);
        if (scope.activeCalibrations().isEmpty()) {
            throw new UnusableInput("The scope \"" + scope.serial()
                    + "\" is not calibrated. Run \"orthoscope calibrate\" with --scope first.");
        }
        if (setup.calibrations().isEmpty()) {
            throw new UnusableInput("The scope \"" + scope.serial() + "\" is not calibrated for the mode \""
                    + CaptureMode.tidyName(registered.modeName) + "\", only for " + setup.calibratedModes()
                    + ". Name the mode in use with --mode.");
        }
        return setup;
    }
}
