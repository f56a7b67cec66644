package org.orthoscope.registry.store;

import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Intake;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Taking;
import org.orthoscope.casebook.Visit;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.Names;

/** Files what a station delivers. */
@ServiceProvider(service = Intake.class)
public final class SqlIntake implements Intake {
    private static final String STRANGE_CALIBRATION =
            "Its scope or calibration was no longer in the registry when it was filed.";

    private final Store store;

    /** The scope and calibration of a taking, as far as this registry knows them. */
    private record Basis(Optional<Long> scope, Optional<Long> calibration, String cautions) {
        String words() {
            return calibration.map(id -> ", with calibration " + id).orElse(", with no calibration");
        }
    }

    /** For {@code Lookup}. */
    public SqlIntake() {
        this(Store.DEFAULT);
    }

    /** Procedures in a folder of their own, whatever the environment says. */
    public SqlIntake(Path home) {
        this(Store.at(home, Map.of()));
    }

    SqlIntake(Store store) {
        this.store = store;
    }

    @Override
    public Filed open(Opening procedure) throws UnusableInput {
        return store.change(change -> {
            Visit stored = VisitRows.require(change.sql(), numberOf(change, procedure));
            if (stored.patient().id().isEmpty()
                    && !stored.patient().equals(procedure.patient())
                    && !procedure.patient().equals(Patient.UNKNOWN)) {
                VisitRows.identify(change, stored, procedure.patient());
            }
            return new Filed(stored.number(), OptionalLong.empty());
        });
    }

    @Override
    public Filed keepSnapshot(Opening procedure, Optional<UUID> recording, Taking taking, Picture raw)
            throws UnusableInput {
        byte[] png = Stored.encode(raw);
        return store.change(change -> {
            Sql sql = change.sql();
            Optional<Filed> known = sql.first(
                    "SELECT n.* FROM snapshot n JOIN snapshot_detail d ON d.id = n.id WHERE d.uid = ?",
                    SqlIntake::filed,
                    taking.uid().toString());
            if (known.isPresent()) {
                return known.get();
            }
            Optional<Filed> video = recording.isPresent() ? recording(sql, recording.get()) : Optional.empty();
            long number = video.isPresent() ? video.get().procedure() : numberOf(change, procedure);
            Basis basis = basis(sql, taking);
            long id = change.next(Change.Series.SNAPSHOT);
            sql.insert(
                    "snapshot (id, procedure_id, taken_at, scope_id, calibration_id, simulated, cautions)",
                    id,
                    number,
                    taking.at(),
                    basis.scope(),
                    basis.calibration(),
                    taking.simulated(),
                    basis.cautions());
            sql.insert("snapshot_picture (id, png, crc32)", id, png, Stored.checksum(png));
            sql.insert("snapshot_detail (id, uid, site)", id, taking.uid().toString(), "");
            change.audit("snapshot kept", basis.scope(), "Snapshot " + id + " in procedure " + number + basis.words());
            return new Filed(number, OptionalLong.of(id));
        });
    }

    @Override
    public Filed keepRecording(Opening procedure, Taking taking, Optional<Duration> length) throws UnusableInput {
        return store.change(change -> {
            Sql sql = change.sql();
            Optional<Filed> known = recording(sql, taking.uid());
            Filed filed =
                    known.isPresent() ? known.get() : insertRecording(change, numberOf(change, procedure), taking);
            long id = filed.item().orElseThrow();
            if (length.filter(Duration::isZero).isPresent()) {
                sql.execute("DELETE FROM recording WHERE id = ?", id);
                change.audit("recording dropped", Optional.empty(), "Recording " + id + ", which has no frames");
            } else if (length.isPresent()) {
                sql.execute(
                        "UPDATE recording SET length_ms = ? WHERE id = ?",
                        length.get().toMillis(),
                        id);
            }
            return filed;
        });
    }

    @Override
    public Filed merge(UUID from, Opening into) throws UnusableInput {
        return store.change(change -> {
            Sql sql = change.sql();
            long target = numberOf(change, into);
            Optional<Long> source = VisitRows.numberOf(sql, from);
            Optional<Visit> provisional =
                    source.isPresent() ? Optional.of(VisitRows.require(sql, source.get())) : Optional.empty();
            // Someone may have said meanwhile that these are another patient's.
            if (provisional.isPresent() && provisional.get().patient().id().isEmpty()) {
                SqlCasebook.move(change, provisional.get().items(), target);
                VisitRows.delete(sql, provisional.get().number());
                change.audit(
                        "procedures merged",
                        Optional.empty(),
                        "Procedure " + provisional.get().number() + " into procedure " + target);
            }
            return new Filed(target, OptionalLong.empty());
        });
    }

    @Override
    public void end(UUID procedure, Instant at) throws UnusableInput {
        store.change(change -> {
            long open = change.sql()
                    .number("SELECT id FROM procedure_detail WHERE uid = ? AND ended_at IS NULL", procedure.toString());
            if (open > 0) {
                change.sql()
                        .execute(
                                "UPDATE procedure_detail SET ended_at = ? WHERE id = ?",
                                at.truncatedTo(ChronoUnit.MILLIS),
                                open);
                change.audit("procedure ended", Optional.empty(), "Procedure " + open);
            }
            return open;
        });
    }

    private static long numberOf(Change change, Opening procedure) throws SQLException, UnusableInput {
        Optional<Long> known = VisitRows.numberOf(change.sql(), procedure.uid());
        return known.isPresent() ? known.get() : VisitRows.insert(change, procedure);
    }

    private static Filed insertRecording(Change change, long procedure, Taking taking)
            throws SQLException, UnusableInput {
        Basis basis = basis(change.sql(), taking);
        long id = change.next(Change.Series.SNAPSHOT);
        change.sql()
                .insert(
                        "recording (id, uid, procedure_id, taken_at, scope_id, calibration_id, simulated, cautions, site)",
                        id,
                        taking.uid().toString(),
                        procedure,
                        taking.at(),
                        basis.scope(),
                        basis.calibration(),
                        taking.simulated(),
                        basis.cautions(),
                        "");
        change.audit("recording kept", basis.scope(), "Recording " + id + " in procedure " + procedure + basis.words());
        return new Filed(procedure, OptionalLong.of(id));
    }

    private static Optional<Filed> recording(Sql sql, UUID uid) throws SQLException, UnusableInput {
        return sql.first("SELECT * FROM recording WHERE uid = ?", SqlIntake::filed, uid.toString());
    }

    private static Filed filed(ResultSet row) throws SQLException {
        return new Filed(row.getLong("procedure_id"), OptionalLong.of(row.getLong("id")));
    }

    /** The registry may have been restored or changed while the delivery waited. The picture is kept all the same. */
    private static Basis basis(Sql sql, Taking taking) throws SQLException, UnusableInput {
        Optional<Long> scope = sql.first(
                "SELECT id FROM scope WHERE serial_key = ?",
                row -> row.getLong(1),
                Names.key(taking.serial().orElse("")));
        Optional<Long> calibration = Optional.empty();
        if (scope.isPresent() && taking.calibration().isPresent()) {
            Taking.CalibrationKey key = taking.calibration().get();
            calibration = sql.first(
                    "SELECT id FROM calibration WHERE id = ? AND scope_id = ? AND saved_at = ?",
                    row -> row.getLong(1),
                    key.id(),
                    scope,
                    key.savedAt());
        }
        List<String> cautions = new ArrayList<>(taking.cautions());
        if (scope.isPresent() != taking.serial().isPresent()
                || calibration.isPresent() != taking.calibration().isPresent()) {
            cautions.add(STRANGE_CALIBRATION);
        }
        return new Basis(scope, calibration, String.join("\n", cautions));
    }
}
