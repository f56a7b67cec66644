package org.orthoscope.measurement.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Visit;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.export.Heading;
import org.orthoscope.measurement.export.Report;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Caution;
import org.orthoscope.procedure.frames.Standing;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.registry.Times;

/**
 * A snapshot that is being measured, and the other frames of its procedure that a study on it may use. They must share its
 * calibration, so revoking that reaches the whole study. The methods that throw wait for the registry.
 */
public record ProcedureFrames(Casebook casebook, StillFrames stills, Snapshot snapshot, Calibration calibration) {

    /** Refuses a snapshot that has no calibration. */
    public static ProcedureFrames open(Casebook casebook, StillFrames stills, Snapshot snapshot) throws UnusableInput {
        return new ProcedureFrames(
                casebook, stills, snapshot, stills.of(snapshot).requireCalibration());
    }

    public static StudyFile read(Measurement measurement) throws UnusableInput {
        return StudyFile.fromText(measurement.json(), "Measurement " + measurement.id());
    }

    /** The measurement that an item of a list stands for. */
    public static Measurement measurement(Procedures procedures, Item item) throws UnusableInput {
        return procedures.measurements(procedures.snapshot(item.picture())).stream()
                .filter(saved -> saved.id() == item.number())
                .findFirst()
                .orElseThrow(() ->
                        new UnusableInput(item.title() + " has been deleted meanwhile. Open the procedure again."));
    }

    /** Adds a picture file to the procedure, with this snapshot's scope and calibration. One file is never taken for two frames. */
    public Snapshot keep(Path file) throws UnusableInput {
        AssessedFrame frame = stills.ofFile(file, calibrationRecord());
        for (Snapshot kept : companions()) {
            if (kept.takenAt().equals(frame.takenAt())
                    && Arrays.equals(colours(stills.procedures().picture(kept)), colours(frame.raw()))) {
                return kept;
            }
        }
        return stills.procedures()
                .keep(
                        procedure(),
                        frame.raw(),
                        frame.takenAt(),
                        frame.scope(),
                        frame.record(),
                        frame.simulated(),
                        frame.cautionLines());
    }

    public Visit visit() throws UnusableInput {
        return casebook.visit(procedure().id());
    }

    /** As it stands now, which may be revoked. */
    public CalibrationRecord calibrationRecord() throws UnusableInput {
        return stills.registry().calibration(snapshot.calibrationId().orElseThrow());
    }

    /** The snapshots that a study on this one may use, itself included. */
    public List<Snapshot> companions() throws UnusableInput {
        return stills.procedures().snapshots(procedure()).stream()
                .filter(other -> other.calibrationId().equals(snapshot.calibrationId()))
                .toList();
    }

    /** Refuses a frame that a study on this snapshot may not use. */
    public Snapshot companion(long frame) throws UnusableInput {
        return companions().stream()
                .filter(other -> other.id() == frame)
                .findFirst()
                .orElseThrow(() -> new UnusableInput("Snapshot " + frame
                        + " is not in this procedure, or has another calibration. Choose another frame."));
    }

    public AssessedFrame frame(long number) throws UnusableInput {
        return stills.of(companion(number));
    }

    /** Says so if the calibration has been revoked. */
    public Optional<String> revocation() throws UnusableInput {
        return Standing.revocation(calibrationRecord()).map(Caution::line);
    }

    /** Looks at the frames and works out the results afresh, so that what is stored always belongs together. */
    public Measurement save(Study study, Optional<Measurement> supersedes) throws UnusableInput {
        if (study.narrowing().frame() != snapshot.id()) {
            throw new IllegalArgumentException("The study is on another snapshot");
        }
        Study checked = StudyFrames.apply(study, framesOf(study));
        return stills.procedures()
                .save(snapshot, new StudyFile(checked, Results.of(checked, calibration)).toText(), supersedes);
    }

    /** Stores a sweep on this snapshot, with the results that it brings. */
    public Measurement saveSwept(StudyFile content, Optional<Measurement> supersedes) throws UnusableInput {
        if (!content.study().isSwept() || !content.study().frames().equals(List.of(snapshot.id()))) {
            throw new IllegalArgumentException("It is not a sweep on this snapshot");
        }
        return stills.procedures().save(companion(snapshot.id()), content.toText(), supersedes);
    }

    /** A name that is given is printed in place of the procedure's, and is not stored. */
    public Report report(Measurement saved, Optional<String> patientName, boolean masked) throws UnusableInput {
        StudyFile content = read(saved);
        Map<Long, AssessedFrame> frames = framesOf(content.study());
        List<String> alerts = new ArrayList<>(revocation().stream().toList());
        unheeded(content.study(), frames).ifPresent(alerts::add);
        if (stills.procedures().measurements(snapshot).stream()
                .anyMatch(now -> now.id() == saved.id() && now.superseded())) {
            alerts.add("A later measurement has replaced this one.");
        }
        Visit visit = visit();
        Patient patient = visit.patient();
        CalibrationRecord record = calibrationRecord();
        Heading heading = new Heading(
                new Heading.Patient(
                        patient.id().orElseGet(() -> standInId(visit)),
                        patientName.orElse(patient.name()),
                        patient.birthDate()),
                saved.operator(),
                visit.study(),
                visit.opening().startedAt(),
                snapshot.takenAt(),
                "Measurement " + saved.id() + " in procedure " + visit.number(),
                "No. " + record.id() + " of " + Times.day(record.savedAt()) + ", scope " + record.serial(),
                snapshot.simulated(),
                alerts);
        return new Report(
                heading,
                content.study(),
                content.results(),
                calibration,
                frames.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, frame -> frame.getValue().raw())),
                masked,
                content.profile());
    }

    /** A measurement in the first format may hold millimetres from a frame whose field stop had moved. */
    public static Optional<String> unheeded(Study saved, Map<Long, AssessedFrame> frames) {
        return Optional.of(
                        "The field stop had moved when a frame was taken, and this was saved without regard to that. Do not rely on its millimetres.")
                .filter(any -> !StudyFrames.apply(saved, frames)
                        .stops()
                        .movedIn()
                        .equals(saved.stops().movedIn()));
    }

    /** An archive would put all patients with an empty ID together. */
    private static String standInId(Visit visit) {
        return "NO-ID-"
                + visit.study().toString().replace("-", "").substring(0, 12).toUpperCase(Locale.ROOT);
    }

    private Map<Long, AssessedFrame> framesOf(Study study) throws UnusableInput {
        Map<Long, AssessedFrame> frames = new HashMap<>();
        for (long number : study.frames()) {
            frames.put(number, frame(number));
        }
        return frames;
    }

    private Procedure procedure() throws UnusableInput {
        // In another registry, or after a restore, the same numbers may be another patient's.
        if (!stills.procedures().snapshot(snapshot.id()).equals(snapshot)) {
            throw new UnusableInput("Snapshot " + snapshot.id()
                    + " has been moved, or is not in the registry that is in use. Open it again.");
        }
        return stills.procedures().procedure(snapshot.procedureId());
    }

    private static int[] colours(Picture picture) {
        return Arrays.stream(picture.pixels()).map(pixel -> pixel & 0xFFFFFF).toArray();
    }
}
