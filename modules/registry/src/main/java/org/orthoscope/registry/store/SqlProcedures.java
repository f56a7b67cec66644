package org.orthoscope.registry.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Visit;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.Snapshot;

/** The tables of procedures, snapshots and measurements. */
@ServiceProvider(service = Procedures.class)
public final class SqlProcedures implements Procedures {
    private static final String PROCEDURES = "SELECT * FROM clinical_procedure ";
    private static final String SNAPSHOTS =
            "SELECT n.*, s.serial FROM snapshot n LEFT JOIN scope s ON s.id = n.scope_id ";
    private static final String MEASUREMENTS = "SELECT m.*, newer.id AS successor, r.id AS revoked FROM measurement m"
            + " JOIN snapshot n ON n.id = m.snapshot_id LEFT JOIN revocation r ON r.id = n.calibration_id"
            + " LEFT JOIN measurement newer ON newer.supersedes = m.id ";

    private final Store store;

    /** For {@code Lookup}. */
    public SqlProcedures() {
        this(Store.DEFAULT);
    }

    /** Procedures in a folder of their own, whatever the environment says. */
    public SqlProcedures(Path home) {
        this(Store.at(home, Map.of()));
    }

    SqlProcedures(Store store) {
        this.store = store;
    }

    @Override
    public Procedure start(Optional<String> patientId) throws UnusableInput {
        Optional<String> patient =
                Optional.of(Names.line(patientId.orElse(""), "patient ID")).filter(id -> !id.isEmpty());
        return store.change(change -> {
            var opening = new Opening(
                    UUID.randomUUID(),
                    change.now(),
                    change.operator(),
                    patient.map(Patient::withId).orElse(Patient.UNKNOWN));
            return new Procedure(VisitRows.insert(change, opening), change.now(), patient, change.operator());
        });
    }

    @Override
    public List<Procedure> procedures() throws UnusableInput {
        return list(PROCEDURES + "ORDER BY id DESC", SqlProcedures::procedureOf);
    }

    @Override
    public List<Procedure> proceduresOf(String patientId) throws UnusableInput {
        return list(
                PROCEDURES + "WHERE patient_key = ? ORDER BY id DESC",
                SqlProcedures::procedureOf,
                Names.key(patientId));
    }

    @Override
    public Set<Long> withRevokedCalibration() throws UnusableInput {
        return Set.copyOf(list(
                "SELECT n.procedure_id FROM measurement m JOIN snapshot n ON n.id = m.snapshot_id"
                        + " JOIN revocation r ON r.id = n.calibration_id",
                row -> row.getLong(1)));
    }

    @Override
    public Procedure procedure(long id) throws UnusableInput {
        return only(list(PROCEDURES + "WHERE id = ?", SqlProcedures::procedureOf, id), "Procedure " + id);
    }

    @Override
    public Procedure identify(Procedure procedure, String patientId) throws UnusableInput {
        String patient = Names.line(patientId, "patient ID");
        if (patient.isEmpty()) {
            throw new UnusableInput("The patient ID is empty. Type the ID under which to file the procedure.");
        }
        return store.change(change -> {
            requireStored(change.sql(), procedure);
            Visit visit = VisitRows.require(change.sql(), procedure.id());
            // A name and a birth date that went with another ID are another patient's.
            Patient known = procedure
                            .patientId()
                            .filter(old -> !Names.same(old, patient))
                            .isPresent()
                    ? Patient.UNKNOWN
                    : visit.patient();
            VisitRows.identify(change, visit, new Patient(Optional.of(patient), known.name(), known.birthDate()));
            return new Procedure(procedure.id(), procedure.startedAt(), Optional.of(patient), procedure.operator());
        });
    }

    @Override
    public void erase(List<Procedure> procedures) throws UnusableInput {
        Erasure.finish(store, store.change(change -> {
            Sql sql = change.sql();
            List<UUID> recordings = new ArrayList<>();
            for (Procedure procedure : procedures) {
                requireStored(sql, procedure);
                recordings.addAll(ItemRows.delete(sql, ItemRows.where(sql, "= ?", procedure.id())));
                VisitRows.delete(sql, procedure.id());
                change.audit(
                        "procedure deleted",
                        Optional.empty(),
                        "Procedure " + procedure.id() + ", with all that was in it");
            }
            return recordings;
        }));
    }

    @Override
    public Snapshot keep(
            Procedure procedure,
            Picture raw,
            Instant takenAt,
            Optional<Scope> scope,
            Optional<CalibrationRecord> calibration,
            boolean simulated,
            List<String> cautions)
            throws UnusableInput {
        Optional<String> serial = scope.map(Scope::serial);
        if (calibration.isPresent()
                && !(serial.equals(calibration.map(CalibrationRecord::serial))
                        && calibration.get().frameSize().equals(raw.size()))) {
            throw new UnusableInput("Calibration " + calibration.get().id()
                    + " is for another scope or frame size. Select the scope in use, and take the snapshot again.");
        }
        byte[] png = Stored.encode(raw);
        return store.change(change -> {
            Sql sql = change.sql();
            requireStored(sql, procedure);
            if (calibration.isPresent()) {
                CalibrationRows.reread(sql, calibration.get());
            }
            Optional<Long> scopeId =
                    serial.isEmpty() ? Optional.empty() : Optional.of(ScopeRows.idOf(sql, serial.get()));
            Optional<Long> calibrationId = calibration.map(CalibrationRecord::id);
            long id = change.next(Change.Series.SNAPSHOT);
            sql.insert(
                    "snapshot (id, procedure_id, taken_at, scope_id, calibration_id, simulated, cautions)",
                    id,
                    procedure.id(),
                    takenAt.truncatedTo(ChronoUnit.MILLIS),
                    scopeId,
                    calibrationId,
                    simulated,
                    String.join("\n", cautions));
            sql.insert("snapshot_picture (id, png, crc32)", id, png, Stored.checksum(png));
            Snapshot kept = sql.first(SNAPSHOTS + "WHERE n.id = ?", SqlProcedures::snapshotOf, id)
                    .orElseThrow();
            change.audit(
                    "snapshot kept", scopeId, "Snapshot " + id + " in procedure " + procedure.id() + basisOf(kept));
            return kept;
        });
    }

    @Override
    public List<Snapshot> snapshots(Procedure procedure) throws UnusableInput {
        return list(SNAPSHOTS + "WHERE n.procedure_id = ? ORDER BY n.id", SqlProcedures::snapshotOf, procedure.id());
    }

    @Override
    public Snapshot snapshot(long id) throws UnusableInput {
        return only(list(SNAPSHOTS + "WHERE n.id = ?", SqlProcedures::snapshotOf, id), "Snapshot " + id);
    }

    @Override
    public Picture picture(Snapshot snapshot) throws UnusableInput {
        String name = "Snapshot " + snapshot.id();
        List<byte[]> pngs = store.read(List.of(), sql -> {
            requireStored(sql, snapshot);
            return sql.query(
                    "SELECT * FROM snapshot_picture WHERE id = ?", row -> Stored.png(row, name), snapshot.id());
        });
        return Stored.decode(only(pngs, name));
    }

    @Override
    public Measurement save(Snapshot snapshot, String json, Optional<Measurement> supersedes) throws UnusableInput {
        Optional<Long> older = supersedes.map(Measurement::id);
        return store.change(change -> {
            Sql sql = change.sql();
            requireStored(sql, snapshot);
            if (older.isPresent()) {
                requireCurrent(measurement(sql, older.get()), snapshot);
            }
            long id = change.next(Change.Series.MEASUREMENT);
            sql.insert(
                    "measurement (id, snapshot_id, saved_at, saved_by, content, crc32, supersedes)",
                    id,
                    snapshot.id(),
                    change.now(),
                    change.operator(),
                    json,
                    Stored.checksum(json),
                    older);
            change.audit(
                    "measurement saved",
                    sql.first(
                            "SELECT scope_id FROM snapshot WHERE id = ? AND scope_id IS NOT NULL",
                            row -> row.getLong(1),
                            snapshot.id()),
                    "Measurement " + id + " on snapshot " + snapshot.id() + basisOf(snapshot)
                            + older.map(old -> ", in place of measurement " + old)
                                    .orElse(""));
            return measurement(sql, id);
        });
    }

    @Override
    public List<Measurement> measurements(Snapshot snapshot) throws UnusableInput {
        return list(
                MEASUREMENTS + "WHERE m.snapshot_id = ? ORDER BY m.id", SqlProcedures::measurementOf, snapshot.id());
    }

    @Override
    public List<Measurement> measurements(Procedure procedure) throws UnusableInput {
        return list(
                MEASUREMENTS + "WHERE n.procedure_id = ? ORDER BY m.id", SqlProcedures::measurementOf, procedure.id());
    }

    @Override
    public List<Measurement> measurementsOf(String patientId) throws UnusableInput {
        return list(
                MEASUREMENTS
                        + "JOIN clinical_procedure p ON p.id = n.procedure_id WHERE p.patient_key = ? ORDER BY m.id",
                SqlProcedures::measurementOf,
                Names.key(patientId));
    }

    private <T> List<T> list(String query, Sql.Row<T> row, Object... values) throws UnusableInput {
        return store.read(List.of(), sql -> sql.query(query, row, values));
    }

    private static <T> T only(List<T> found, String name) throws UnusableInput {
        if (found.isEmpty()) {
            throw new UnusableInput(name + " is not in the registry. Open the list of procedures again.");
        }
        return found.get(0);
    }

    /** The whole record must match: in another registry, its number would mean another patient. */
    private static void requireStored(Sql sql, Procedure procedure) throws SQLException, UnusableInput {
        List<Procedure> found = sql.query(PROCEDURES + "WHERE id = ?", SqlProcedures::procedureOf, procedure.id());
        only(found.stream().filter(procedure::equals).toList(), "Procedure " + procedure.id());
    }

    private static void requireStored(Sql sql, Snapshot snapshot) throws SQLException, UnusableInput {
        List<Snapshot> found = sql.query(SNAPSHOTS + "WHERE n.id = ?", SqlProcedures::snapshotOf, snapshot.id());
        only(found.stream().filter(snapshot::equals).toList(), "Snapshot " + snapshot.id());
    }

    private static void requireCurrent(Measurement older, Snapshot snapshot) throws UnusableInput {
        if (older.snapshotId() != snapshot.id()) {
            throw new UnusableInput("Measurement " + older.id() + " is on another snapshot. Save this as a new one.");
        }
        if (older.superseded()) {
            throw new UnusableInput("Someone has already replaced measurement " + older.id()
                    + ". Open the snapshot again to see the newer one.");
        }
    }

    private static String basisOf(Snapshot snapshot) {
        OptionalLong id = snapshot.calibrationId();
        return id.isPresent() ? ", with calibration " + id.getAsLong() : ", with no calibration";
    }

    private static Measurement measurement(Sql sql, long id) throws SQLException, UnusableInput {
        return only(sql.query(MEASUREMENTS + "WHERE m.id = ?", SqlProcedures::measurementOf, id), "Measurement " + id);
    }

    private static Procedure procedureOf(ResultSet row) throws SQLException {
        return new Procedure(
                row.getLong("id"),
                Sql.instant(row, "started_at"),
                Optional.ofNullable(row.getString("patient_id")),
                row.getString("started_by"));
    }

    private static Snapshot snapshotOf(ResultSet row) throws SQLException {
        return new Snapshot(
                row.getLong("id"),
                row.getLong("procedure_id"),
                Sql.instant(row, "taken_at"),
                Optional.ofNullable(row.getString("serial")),
                Sql.optionalLong(row, "calibration_id"),
                row.getBoolean("simulated"),
                row.getString("cautions").lines().toList());
    }

    private static Measurement measurementOf(ResultSet row) throws SQLException, UnusableInput {
        return new Measurement(
                row.getLong("id"),
                row.getLong("snapshot_id"),
                Sql.instant(row, "saved_at"),
                row.getString("saved_by"),
                Stored.text(row, "Measurement " + row.getLong("id")),
                Sql.optionalLong(row, "supersedes"),
                Sql.optionalLong(row, "successor").isPresent(),
                Sql.optionalLong(row, "revoked").isPresent());
    }
}
