package org.orthoscope.registry.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Evidence;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Quality;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Schedule;

/** The tables of calibrations. Their order is that of their ids, since a station's clock may be set back. */
final class CalibrationRows {
    private static final String ALL = "calibration c";
    private static final String ACTIVE = "active_calibration a JOIN calibration c ON c.id = a.id";

    private CalibrationRows() {}

    static List<CalibrationRecord> active(Sql sql) throws SQLException, UnusableInput {
        return select(sql, ACTIVE, "");
    }

    static List<CalibrationRecord> active(Sql sql, long scopeId) throws SQLException, UnusableInput {
        return select(sql, ACTIVE, "WHERE a.scope_id = ?", scopeId);
    }

    static List<CalibrationRecord> history(Sql sql, String serial) throws SQLException, UnusableInput {
        return select(sql, ALL, "WHERE c.scope_id = ?", ScopeRows.idOf(sql, serial));
    }

    static Optional<CalibrationRecord> find(Sql sql, long id) throws SQLException, UnusableInput {
        return select(sql, ALL, "WHERE c.id = ?", id).stream().findFirst();
    }

    /** The record as it stands now. Refuses one from another registry, where its number meant something else. */
    static CalibrationRecord reread(Sql sql, CalibrationRecord record) throws SQLException, UnusableInput {
        return find(sql, record.id())
                .filter(found -> found.savedAt().equals(record.savedAt())
                        && found.serial().equals(record.serial()))
                .orElseThrow(() -> unknown(record.id()));
    }

    static UnusableInput unknown(long id) {
        return new UnusableInput("Calibration " + id + " is not in the registry. Check its number in the history.");
    }

    static Schedule schedule(Sql sql) throws SQLException, UnusableInput {
        return sql.first(
                        "SELECT * FROM clinic",
                        row -> new Schedule(row.getInt("interval_days"), row.getInt("grace_days")))
                .orElseThrow();
    }

    static CalibrationRecord add(
            Change change, String serial, CaptureMode mode, Calibration calibration, List<byte[]> pngs)
            throws SQLException, UnusableInput {
        Sql sql = change.sql();
        long scopeId = ScopeRows.idOf(sql, serial);
        long id = change.next(Change.Series.CALIBRATION);
        Optional<Quality> quality = calibration.evidence().map(Evidence::quality);
        sql.insert(
                "calibration (id, scope_id, frame_width, frame_height, mode_name, verdict, saved_at, saved_by,"
                        + " rms_px, bound_px, coverage)",
                id,
                scopeId,
                mode.size().width(),
                mode.size().height(),
                mode.name(),
                calibration.verdict().name(),
                change.now(),
                change.operator(),
                quality.map(Quality::rmsPx),
                quality.map(Quality::boundPx),
                quality.map(Quality::coverage));
        String content = CalibrationFile.toText(calibration);
        sql.insert("calibration_file (id, content, crc32)", id, content, Stored.checksum(content));
        for (byte[] png : pngs) {
            sql.insert(
                    "calibration_picture (id, calibration_id, png, crc32)",
                    change.nextRow("calibration_picture"),
                    id,
                    png,
                    Stored.checksum(png));
        }
        CalibrationRecord record = find(sql, id).orElseThrow();
        String replaced = makeActive(sql, scopeId, record);
        change.audit(
                "calibration saved",
                Optional.of(scopeId),
                describe(record) + ", " + record.verdict().word() + replaced);
        return record;
    }

    static CalibrationRecord activate(Change change, CalibrationRecord seen) throws SQLException, UnusableInput {
        Sql sql = change.sql();
        CalibrationRecord record = unrevoked(sql, seen);
        if (sql.number("SELECT id FROM active_calibration WHERE id = ?", record.id()) == 0) {
            long scopeId = ScopeRows.idOf(sql, record.serial());
            String replaced = makeActive(sql, scopeId, record);
            change.audit("calibration activated", Optional.of(scopeId), describe(record) + replaced);
        }
        return record;
    }

    static CalibrationRecord revoke(Change change, CalibrationRecord seen, String reason)
            throws SQLException, UnusableInput {
        Sql sql = change.sql();
        CalibrationRecord record = unrevoked(sql, seen);
        sql.insert(
                "revocation (id, revoked_at, revoked_by, reason)",
                record.id(),
                change.now(),
                change.operator(),
                reason);
        sql.execute("DELETE FROM active_calibration WHERE id = ?", record.id());
        change.audit(
                "calibration revoked",
                Optional.of(ScopeRows.idOf(sql, record.serial())),
                describe(record) + ": " + reason);
        return record;
    }

    /** Marks the inactive ones too, or activating one of them would undo the repair. */
    static void lapse(Change change, long scopeId) throws SQLException, UnusableInput {
        for (CalibrationRecord record : select(change.sql(), ALL, "WHERE c.scope_id = ? AND l.id IS NULL", scopeId)) {
            change.sql().insert("lapse (id, repaired_at)", record.id(), change.now());
        }
    }

    private static CalibrationRecord unrevoked(Sql sql, CalibrationRecord seen) throws SQLException, UnusableInput {
        CalibrationRecord record = reread(sql, seen);
        if (record.revocation().isPresent()) {
            throw new UnusableInput("Calibration " + record.id() + " has been revoked by "
                    + record.revocation().get().operator() + ", which is final. Choose another, or calibrate again.");
        }
        return record;
    }

    /** Returns the audit trail's words for the calibration that gave way, if one did. */
    private static String makeActive(Sql sql, long scopeId, CalibrationRecord record)
            throws SQLException, UnusableInput {
        FrameSize size = record.frameSize();
        String modeKey = Names.key(record.mode().name());
        long before = sql.number(
                "SELECT id FROM active_calibration WHERE scope_id = ? AND frame_width = ? AND frame_height = ? AND mode_key = ?",
                scopeId,
                size.width(),
                size.height(),
                modeKey);
        sql.execute("DELETE FROM active_calibration WHERE id = ?", before);
        sql.insert(
                "active_calibration (id, scope_id, frame_width, frame_height, mode_key)",
                record.id(),
                scopeId,
                size.width(),
                size.height(),
                modeKey);
        return before == 0 ? "" : ", in place of calibration " + before;
    }

    private static String describe(CalibrationRecord record) {
        return "Calibration " + record.id() + " for " + record.mode();
    }

    private static List<CalibrationRecord> select(Sql sql, String from, String where, Object... values)
            throws SQLException, UnusableInput {
        Schedule schedule = schedule(sql);
        // Outer joins keep H2 to this order of tables, so the list of scopes never walks the whole history.
        String query = "SELECT c.*, s.serial, l.repaired_at, r.revoked_at, r.revoked_by, r.reason FROM " + from
                + " LEFT JOIN scope s ON s.id = c.scope_id LEFT JOIN lapse l ON l.id = c.id"
                + " LEFT JOIN revocation r ON r.id = c.id " + where;
        return sql.query(query, row -> calibration(row, schedule), values).stream()
                .sorted(Comparator.comparingLong(CalibrationRecord::id).reversed())
                .toList();
    }

    private static CalibrationRecord calibration(ResultSet row, Schedule schedule) throws SQLException {
        Instant savedAt = Sql.instant(row, "saved_at");
        Optional<Instant> repairedAt = Optional.ofNullable(row.getObject("repaired_at", OffsetDateTime.class))
                .map(OffsetDateTime::toInstant);
        return new CalibrationRecord(
                row.getLong("id"),
                row.getString("serial"),
                new CaptureMode(
                        new FrameSize(row.getInt("frame_width"), row.getInt("frame_height")),
                        row.getString("mode_name")),
                Verdict.valueOf(row.getString("verdict")),
                savedAt,
                row.getString("saved_by"),
                row.getObject("rms_px") == null
                        ? Optional.empty()
                        : Optional.of(new CalibrationRecord.Figures(
                                row.getDouble("rms_px"), row.getDouble("bound_px"), row.getDouble("coverage"))),
                schedule.expiryOf(savedAt, repairedAt),
                row.getString("reason") == null
                        ? Optional.empty()
                        : Optional.of(new CalibrationRecord.Revocation(
                                Sql.instant(row, "revoked_at"), row.getString("revoked_by"), row.getString("reason"))));
    }
}
