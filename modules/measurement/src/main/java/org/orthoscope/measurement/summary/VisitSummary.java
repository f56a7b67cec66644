package org.orthoscope.measurement.summary;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Visit;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.export.Report;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Caution;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.registry.Times;

/**
 * What a report says of one procedure.
 *
 * @param equipment a line for each scope and calibration that was used
 */
record VisitSummary(Visit visit, List<String> equipment, List<Figure> figures, List<Finding> findings) {
    private static final FrameSize FIGURE = new FrameSize(640, 640);

    /** A picture, and the warnings that are never parted from it. */
    record Figure(Item item, Picture picture, boolean corrected, List<String> warnings) {}

    /** A measurement, and the warnings that are never parted from it. */
    record Finding(Item item, String operator, List<String> values, List<String> warnings) {}

    /** Takes the snapshots to show. All measurements are listed. */
    static VisitSummary of(Visit visit, List<Item> pictures, Casebook casebook, StillFrames stills, Progress progress)
            throws UnusableInput {
        List<Figure> figures = new ArrayList<>();
        for (Item item : pictures) {
            progress.step("Reading the pictures", 0.5 * figures.size() / pictures.size());
            if (item.kind() != Item.Kind.SNAPSHOT || visit.items().stream().noneMatch(item::is)) {
                throw new UnusableInput(item.title() + " is not a snapshot of procedure " + visit.number()
                        + ". Choose the pictures again.");
            }
            figures.add(figureOf(item, stills.of(stills.procedures().snapshot(item.number()))));
        }
        List<Finding> findings = new ArrayList<>();
        for (Item item : visit.items(Item.Kind.MEASUREMENT)) {
            progress.step(
                    "Reading the measurements",
                    0.5 + 0.5 * findings.size() / visit.items().size());
            Snapshot snapshot = stills.procedures().snapshot(item.picture());
            Measurement saved = ProcedureFrames.measurement(stills.procedures(), item);
            findings.add(findingOf(
                    item, ProcedureFrames.open(casebook, stills, snapshot).report(saved, Optional.empty(), true)));
        }
        return new VisitSummary(visit, equipment(visit, casebook, stills), figures, findings);
    }

    private static Figure figureOf(Item item, AssessedFrame frame) {
        FrameSize size = frame.raw().size();
        LookupTable table = frame.calibration()
                .map(calibration -> LookupTable.of(calibration, Framing.of(calibration, FIGURE)))
                .orElseGet(() -> LookupTable.uncorrected(size, Framing.uncorrected(size, FIGURE, false)));
        List<String> warnings = new ArrayList<>();
        if (frame.calibration().isEmpty()) {
            warnings.add("UNCORRECTED, and the processor's text is not masked");
        }
        if (frame.simulated()) {
            warnings.add("SIMULATED");
        }
        frame.cautions()
                .forEach(caution -> warnings.add(
                        caution.kind() == Caution.Kind.NOTE
                                ? caution.detail()
                                : caution.kind().headline()));
        return new Figure(item, table.correct(frame.raw()), frame.calibration().isPresent(), warnings);
    }

    private static Finding findingOf(Item item, Report report) {
        List<String> values =
                new ArrayList<>(Wording.grade(report.results()).stream().toList());
        report.results().readings().stream()
                .filter(VisitSummary::isChief)
                .map(Wording::line)
                .forEach(values::add);
        if (values.isEmpty()) {
            values.add(Wording.summary(report.results()));
        }
        values.addAll(Wording.scales(report.study()));
        List<String> warnings = new ArrayList<>(report.heading().alerts());
        if (item.simulated()) {
            warnings.add("SIMULATED");
        }
        report.results().notes().stream()
                .filter(note -> note.kind() != Note.Kind.MISSING)
                .map(Wording::note)
                .forEach(warnings::add);
        return new Finding(item, report.heading().operator(), values, warnings);
    }

    private static boolean isChief(Reading reading) {
        return reading.part() == Part.STENOSIS
                || !reading.mark().isEmpty()
                || Set.of(Quantity.AREA, Quantity.SMALLEST_DIAMETER, Quantity.LARGEST_DIAMETER)
                        .contains(reading.quantity());
    }

    private static List<String> equipment(Visit visit, Casebook casebook, StillFrames stills) throws UnusableInput {
        Set<Long> calibrations = new LinkedHashSet<>();
        for (Snapshot snapshot :
                stills.procedures().snapshots(stills.procedures().procedure(visit.number()))) {
            snapshot.calibrationId().ifPresent(calibrations::add);
        }
        for (Item item : visit.items(Item.Kind.RECORDING)) {
            casebook.recording(item.number()).taking().calibration().ifPresent(key -> calibrations.add(key.id()));
        }
        List<CalibrationRecord> records = new ArrayList<>();
        for (long id : calibrations) {
            records.add(stills.registry().calibration(id));
        }
        List<String> lines = new ArrayList<>();
        for (String serial : visit.serials()) {
            String model = stills.registry().require(serial).model();
            String used = records.stream()
                    .filter(record -> record.serial().equals(serial))
                    .map(record -> "calibration " + record.id() + " of " + Times.day(record.savedAt())
                            + (record.revocation().isPresent() ? " (REVOKED)" : ""))
                    .collect(Collectors.joining(", "));
            lines.add("Scope " + serial + (model.isEmpty() ? "" : " (" + model + ")") + ", "
                    + (used.isEmpty() ? "not calibrated" : used));
        }
        return lines;
    }
}
