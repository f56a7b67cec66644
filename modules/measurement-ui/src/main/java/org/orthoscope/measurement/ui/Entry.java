package org.orthoscope.measurement.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.records.Dossier;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.registry.Times;

/** A row in a procedure's list: a snapshot, or a measurement on it. */
record Entry(Snapshot snapshot, Optional<Measurement> measurement, String title, String detail) {
    /** Each snapshot comes after its measurements, of which the newest is first. */
    static List<Entry> of(Procedures procedures, Procedure procedure) throws UnusableInput {
        List<Measurement> measurements = procedures.measurements(procedure);
        List<Entry> entries = new ArrayList<>();
        for (Snapshot snapshot : procedures.snapshots(procedure)) {
            int first = entries.size();
            entries.add(new Entry(
                    snapshot,
                    Optional.empty(),
                    Labels.snapshot(snapshot),
                    snapshot.serial().map(serial -> "Scope " + serial).orElse("No scope")
                            + (snapshot.calibrationId().isPresent()
                                    ? ", calibration "
                                            + snapshot.calibrationId().getAsLong()
                                    : ", no calibration")));
            measurements.stream()
                    .filter(measurement -> measurement.snapshotId() == snapshot.id())
                    .forEach(measurement -> entries.add(first, of(snapshot, measurement)));
        }
        return entries;
    }

    private static Entry of(Snapshot snapshot, Measurement measurement) {
        String title = (measurement.calibrationRevoked() ? "CALIBRATION REVOKED: " : "")
                + (measurement.superseded() ? "Replaced measurement " : "Measurement ") + measurement.id() + " by "
                + measurement.operator() + ", " + Times.minute(measurement.savedAt())
                + (snapshot.simulated() ? ", SIMULATED" : "");
        String detail;
        try {
            detail = Labels.summary(Dossier.read(measurement).results());
        } catch (UnusableInput unreadable) {
            detail = String.valueOf(unreadable.getMessage());
        }
        return new Entry(snapshot, Optional.of(measurement), title, detail);
    }

    boolean isFlagged() {
        return measurement.filter(Measurement::calibrationRevoked).isPresent();
    }
}
