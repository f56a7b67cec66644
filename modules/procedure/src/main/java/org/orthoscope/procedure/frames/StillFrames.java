package org.orthoscope.procedure.frames;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.MediaFiles;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.StopCheck;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.Snapshot;

/** Assesses single pictures: snapshots and files. It waits for the registry, so it is not for the event thread. */
public record StillFrames(Registry registry, Procedures procedures) {

    public static StillFrames getDefault() {
        return new StillFrames(Registry.getDefault(), Procedures.getDefault());
    }

    /**
     * Its field stop is judged again, since it may have been kept by a program that did not look. If the stop was followed, it
     * gets the very calibration that it was shown with.
     */
    public AssessedFrame of(Snapshot snapshot) throws UnusableInput {
        Optional<CalibrationRecord> record = snapshot.calibrationId().isPresent()
                ? Optional.of(registry.calibration(snapshot.calibrationId().getAsLong()))
                : Optional.empty();
        var assessment = new Assessment(
                new Origin.Stored(snapshot),
                snapshot.takenAt(),
                snapshot.serial().isPresent() ? registry.find(snapshot.serial().get()) : Optional.empty(),
                record,
                snapshot.simulated(),
                snapshot.cautions().stream().map(Caution::ofLine).toList());
        Optional<Caution> following = assessment.noted().stream()
                .filter(caution -> caution.kind().isOfFollowing())
                .findFirst();
        if (record.isPresent() && following.isPresent()) {
            Calibration stored = registry.load(record.get());
            Optional<Correction.Ready> carried = StopFollower.restore(stored, following.get());
            boolean unreadable = carried.isEmpty() && !following.get().kind().voidsTheScale();
            return assessment.of(
                    procedures.picture(snapshot), carried.orElse(new Correction.Ready(stored)), any -> unreadable);
        }
        Correction correction = record.isPresent()
                ? new Correction.Ready(registry.load(record.get()))
                : new Correction.Unavailable(
                        "No calibration",
                        "No calibration applied to this frame, so even its angles and ratios are distorted. Select the calibrated scope, and take the frame again.");
        return alone(assessment, procedures.picture(snapshot), correction);
    }

    /** A picture that the user vouches is a raw frame from the scope, be that real or simulated. */
    public AssessedFrame ofFile(Path file, Setup setup) throws UnusableInput {
        Picture raw = MediaFiles.readPicture(file);
        boolean simulated = setup.scope().filter(Scope::simulated).isPresent();
        Origin.Foreign origin = originOf(file);
        Assessment assessment = Assessment.under(setup, origin, origin.modified(), raw.size(), simulated);
        if (assessment.record().isEmpty()) {
            return alone(assessment, raw, setup.lack(raw.size(), simulated));
        }
        Calibration stored = registry.load(assessment.record().get());
        return assessment.follows()
                ? assessment.of(raw, new StopFollower(stored).next(raw))
                : alone(assessment, raw, new Correction.Ready(stored));
    }

    /** The same for a calibration that need not be the scope's active one. Refuses a picture of another size. */
    public AssessedFrame ofFile(Path file, CalibrationRecord record) throws UnusableInput {
        Scope scope = registry.require(record.serial());
        var withIt = new Scope(scope.details(), scope.simulated(), scope.revision(), List.of(record));
        AssessedFrame frame = ofFile(file, Setup.of(withIt, record.mode().name()));
        registry.load(record).requireSize(frame.raw().size(), file.toString());
        return frame;
    }

    /** The same for a calibration file. Refuses a picture of another size. */
    public static AssessedFrame ofFile(Path file, Calibration calibration) throws UnusableInput {
        return ofFile(file, MediaFiles.readPicture(file), calibration);
    }

    /** The same for a frame that has been read from a file, which may be a video. */
    public static AssessedFrame ofFile(Path file, Picture raw, Calibration calibration) throws UnusableInput {
        calibration.requireSize(raw.size(), file.toString());
        Origin.Foreign origin = originOf(file);
        return alone(
                new Assessment(origin, origin.modified(), Optional.empty(), Optional.empty(), false, List.of()),
                raw,
                new Correction.Ready(calibration));
    }

    static Origin.Foreign originOf(Path file) {
        return new Origin.Foreign(
                file.toUri().toString(), Instant.ofEpochMilli(file.toFile().lastModified()));
    }

    private static AssessedFrame alone(Assessment assessment, Picture raw, Correction correction) {
        return assessment.of(raw, correction, calibration -> new StopCheck(calibration).hasMoved(raw));
    }
}
