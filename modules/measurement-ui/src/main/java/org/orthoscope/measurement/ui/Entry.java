package org.orthoscope.measurement.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Recording;
import org.orthoscope.casebook.Taking;
import org.orthoscope.casebook.Visit;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.measurement.records.StudyFile;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.registry.Times;

/**
 * A row in a procedure's list.
 *
 * @param item for a measurement that has been replaced, the snapshot that it is on
 */
record Entry(Item item, Optional<Snapshot> snapshot, Optional<Measurement> measurement, String title, String detail) {

    /** Each snapshot comes after its measurements, of which the newest is first. */
    static List<Entry> of(Visit visit) throws UnusableInput {
        Procedures procedures = Procedures.getDefault();
        Procedure procedure = procedures.procedure(visit.number());
        List<Measurement> measurements = procedures.measurements(procedure);
        Map<Long, Snapshot> snapshots =
                procedures.snapshots(procedure).stream().collect(Collectors.toMap(Snapshot::id, snapshot -> snapshot));
        List<Entry> entries = new ArrayList<>();
        for (Item item : visit.items()) {
            Snapshot snapshot = snapshots.get(item.number());
            if (item.kind() == Item.Kind.RECORDING) {
                entries.add(of(item, Casebook.getDefault().recording(item.number())));
            } else if (item.kind() == Item.Kind.SNAPSHOT && snapshot != null) {
                int first = entries.size();
                entries.add(new Entry(
                        item,
                        Optional.of(snapshot),
                        Optional.empty(),
                        Labels.item(item),
                        basis(item, snapshot.calibrationId().stream().boxed().findAny())));
                measurements.stream()
                        .filter(measurement -> measurement.snapshotId() == snapshot.id())
                        .forEach(measurement -> entries.add(
                                first,
                                of(
                                        visit.items(Item.Kind.MEASUREMENT).stream()
                                                .filter(it -> it.number() == measurement.id())
                                                .findAny()
                                                .orElse(item),
                                        snapshot,
                                        measurement)));
            }
        }
        return entries;
    }

    private static Entry of(Item item, Recording recording) {
        String length = recording
                .length()
                .map(time -> String.format(Locale.ROOT, "%d:%02d long", time.toMinutes(), time.toSecondsPart()))
                .orElse("Not finished");
        return new Entry(
                item,
                Optional.empty(),
                Optional.empty(),
                Labels.item(item),
                length + ". " + basis(item, recording.taking().calibration().map(Taking.CalibrationKey::id)));
    }

    private static Entry of(Item item, Snapshot snapshot, Measurement measurement) {
        String title = (measurement.calibrationRevoked() ? "CALIBRATION REVOKED: " : "")
                + (measurement.superseded() ? "Replaced measurement " : "Measurement ") + measurement.id() + " by "
                + measurement.operator() + ", " + Times.minute(measurement.savedAt())
                + (snapshot.simulated() ? ", SIMULATED" : "");
        String detail;
        try {
            StudyFile content = ProcedureFrames.read(measurement);
            detail = (content.study().stops().overridden() ? "FIELD STOP MOVED, OVERRIDDEN: " : "")
                    + Wording.summary(content.results());
        } catch (UnusableInput unreadable) {
            detail = String.valueOf(unreadable.getMessage());
        }
        return new Entry(item, Optional.of(snapshot), Optional.of(measurement), title, detail);
    }

    private static String basis(Item item, Optional<Long> calibration) {
        return item.serial().map(serial -> "Scope " + serial).orElse("No scope")
                + calibration.map(id -> ", calibration " + id).orElse(", no calibration");
    }

    boolean isFlagged() {
        return measurement.filter(Measurement::calibrationRevoked).isPresent();
    }

    /** A measurement that has been replaced is only a record. */
    boolean canBeRefiled() {
        return measurement.filter(Measurement::superseded).isEmpty();
    }
}
