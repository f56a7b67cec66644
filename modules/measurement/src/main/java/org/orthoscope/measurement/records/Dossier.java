package org.orthoscope.measurement.records;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.export.Heading;
import org.orthoscope.measurement.export.Report;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Readiness;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.registry.Times;

/**
 * A snapshot that is being measured, with its calibration and its place in the registry. A study's other frames must be
 * from the same procedure and calibration, so revoking or deleting either reaches the whole study. The methods that
 * throw wait for the registry.
 */
public record Dossier(Registry registry, Procedures procedures, Snapshot snapshot, Calibration calibration) {
    public static final String UNCALIBRATED = "No calibration applied to this frame, so even its angles and ratios are"
            + " distorted. Select the calibrated scope, and take the frame again.";

    public static Dossier open(Registry registry, Procedures procedures, Snapshot snapshot) throws UnusableInput {
        if (snapshot.calibrationId().isEmpty()) {
            throw new UnusableInput(UNCALIBRATED);
        }
        return new Dossier(
                registry,
                procedures,
                snapshot,
                registry.load(registry.calibration(snapshot.calibrationId().getAsLong())));
    }

    public static StudyFile read(Measurement measurement) throws UnusableInput {
        return StudyFile.fromText(measurement.json(), "Measurement " + measurement.id());
    }

    /** Finds a frame among a procedure's snapshots, so that one frame is never kept twice and taken for two. */
    public static Optional<Snapshot> alreadyKept(
            Procedures procedures, Procedure procedure, Picture raw, Instant takenAt, CalibrationRecord calibration)
            throws UnusableInput {
        for (Snapshot kept : procedures.snapshots(procedure)) {
            if (kept.takenAt().equals(takenAt.truncatedTo(ChronoUnit.MILLIS))
                    && kept.calibrationId().equals(OptionalLong.of(calibration.id()))
                    && Arrays.equals(colours(procedures.picture(kept)), colours(raw))) {
                return Optional.of(kept);
            }
        }
        return Optional.empty();
    }

    /** Keeps a picture that the user vouches is a raw frame from a scope. */
    public static Snapshot keepFile(
            Procedures procedures,
            Procedure procedure,
            Path file,
            Picture raw,
            Scope scope,
            CalibrationRecord calibration)
            throws UnusableInput {
        Instant modified = Instant.ofEpochMilli(file.toFile().lastModified());
        Optional<Snapshot> known = alreadyKept(procedures, procedure, raw, modified, calibration);
        return known.isPresent()
                ? known.get()
                : procedures.keep(
                        procedure,
                        raw,
                        modified,
                        Optional.of(scope),
                        Optional.of(calibration),
                        scope.simulated(),
                        List.of("From a picture file, taken to be a raw frame of this scope. Its time is the file's."));
    }

    /** Adds a picture file to the procedure, with this snapshot's scope and calibration. */
    public Snapshot keep(Path file) throws UnusableInput {
        Picture raw = PictureFiles.read(file);
        calibration.requireSize(raw.size(), file.toString());
        CalibrationRecord record = calibrationRecord();
        return keepFile(procedures, procedure(), file, raw, registry.require(record.serial()), record);
    }

    public Procedure procedure() throws UnusableInput {
        // In another registry, or after a restore, the same numbers may be another patient's.
        if (!procedures.snapshot(snapshot.id()).equals(snapshot)) {
            throw new UnusableInput("Snapshot " + snapshot.id() + " is no longer in the registry that is in use.");
        }
        return procedures.procedure(snapshot.procedureId());
    }

    /** As it stands now, which may be revoked. */
    public CalibrationRecord calibrationRecord() throws UnusableInput {
        return registry.calibration(snapshot.calibrationId().orElseThrow());
    }

    /** The snapshots that a study on this one may use, itself included. */
    public List<Snapshot> companions() throws UnusableInput {
        return procedures.snapshots(procedure()).stream()
                .filter(other -> other.calibrationId().equals(snapshot.calibrationId()))
                .toList();
    }

    public Picture picture(long frame) throws UnusableInput {
        return procedures.picture(companion(frame));
    }

    /** What was amiss when a frame was taken. */
    public List<String> cautionsOf(long frame) throws UnusableInput {
        Snapshot taken = companion(frame);
        List<String> cautions = new ArrayList<>(taken.cautions());
        Readiness readiness = calibrationRecord().readiness(taken.takenAt());
        boolean said = cautions.stream().anyMatch(caution -> caution.contains(readiness.name()));
        if (readiness != Readiness.READY && !said) {
            cautions.add("The calibration was " + readiness.word() + " when the frame was taken.");
        }
        return cautions;
    }

    /** Says so if the calibration has been revoked. */
    public Optional<String> revocation() throws UnusableInput {
        return calibrationRecord()
                .revocation()
                .map(revoked -> "The calibration was revoked on " + Times.day(revoked.at()) + ": "
                        + revoked.reason().replace('\n', ' ') + ". Do not rely on these values.");
    }

    /** Works out the results afresh, so that what is stored always belongs together. */
    public Measurement save(Study study, Optional<Measurement> supersedes) throws UnusableInput {
        if (study.narrowing().frame() != snapshot.id()) {
            throw new IllegalArgumentException("The study is on another snapshot");
        }
        for (long frame : study.frames()) {
            companion(frame);
        }
        return procedures.save(snapshot, new StudyFile(study, Results.of(study, calibration)).toText(), supersedes);
    }

    /** The patient's name is printed, and stored nowhere. */
    public Report report(Measurement saved, String patientName, boolean masked) throws UnusableInput {
        StudyFile content = read(saved);
        Map<Long, Picture> frames = new HashMap<>();
        for (long frame : content.study().frames()) {
            frames.put(frame, picture(frame));
        }
        List<String> alerts = new ArrayList<>(revocation().stream().toList());
        if (procedures.measurements(snapshot).stream().anyMatch(now -> now.id() == saved.id() && now.superseded())) {
            alerts.add("A later measurement has replaced this one.");
        }
        Procedure procedure = procedure();
        CalibrationRecord record = calibrationRecord();
        Heading heading = new Heading(
                new Heading.Patient(procedure.patientId().orElse(""), patientName),
                saved.operator(),
                UUID.nameUUIDFromBytes((procedure.id() + " " + procedure.startedAt() + " " + procedure.operator())
                        .getBytes(StandardCharsets.UTF_8)),
                procedure.startedAt(),
                snapshot.takenAt(),
                "Measurement " + saved.id() + " in procedure " + procedure.id(),
                "No. " + record.id() + " of " + Times.day(record.savedAt()) + ", scope " + record.serial(),
                snapshot.simulated(),
                alerts);
        return new Report(heading, content.study(), content.results(), calibration, frames, masked);
    }

    /** Refuses a frame that a study on this snapshot may not use. */
    public Snapshot companion(long frame) throws UnusableInput {
        return companions().stream()
                .filter(other -> other.id() == frame)
                .findFirst()
                .orElseThrow(() -> new UnusableInput("Snapshot " + frame + " is not in this procedure, or has another"
                        + " calibration. Choose another frame."));
    }

    private static int[] colours(Picture picture) {
        return Arrays.stream(picture.pixels()).map(pixel -> pixel & 0xFFFFFF).toArray();
    }
}
