package org.orthoscope.registry.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.ScopeField;

/** The table of scopes. */
final class ScopeRows {
    private static final String DETAILS =
            "make, model, kind, outer_diameter_mm, channel_diameter_mm, location, acquired, notes, status";

    private static final String SELECT =
            "SELECT scope.*, rigid_telescope.id AS telescope FROM scope LEFT JOIN rigid_telescope ON rigid_telescope.id = scope.id";

    private ScopeRows() {}

    /** Takes the same few queries however many scopes there are. Sorts here, since databases collate differently. */
    static List<Scope> all(Sql sql) throws SQLException, UnusableInput {
        Map<String, List<CalibrationRecord>> active =
                CalibrationRows.active(sql).stream().collect(Collectors.groupingBy(CalibrationRecord::serial));
        return sql
                .query(
                        SELECT,
                        row -> Map.entry(
                                row.getString("serial_key"),
                                scope(row, active.getOrDefault(row.getString("serial"), List.of()))))
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    static Optional<Scope> find(Sql sql, String serial) throws SQLException, UnusableInput {
        return sql.first(
                SELECT + " WHERE serial_key = ?",
                row -> scope(row, CalibrationRows.active(sql, row.getLong("id"))),
                Names.key(serial));
    }

    static long idOf(Sql sql, String serial) throws SQLException, UnusableInput {
        return sql.first("SELECT id FROM scope WHERE serial_key = ?", row -> row.getLong(1), Names.key(serial))
                .orElseThrow(
                        () -> new UnusableInput("The scope \"" + serial + "\" is not in the registry. Add it first."));
    }

    static Scope add(Change change, ScopeDetails typed, boolean simulated) throws SQLException, UnusableInput {
        ScopeDetails details = typed.checked();
        Optional<Scope> twin = find(change.sql(), details.serial());
        if (twin.isPresent()) {
            throw new UnusableInput("The scope \"" + twin.get().serial()
                    + "\" is already in the registry. Use that one, or check the serial number.");
        }
        long id = change.nextRow("scope");
        change.sql()
                .insert(
                        "scope (" + DETAILS + ", revision, id, serial_key, serial, simulated)",
                        values(
                                details,
                                change.revision(),
                                id,
                                Names.key(details.serial()),
                                details.serial(),
                                simulated));
        if (details.rigidTelescope()) {
            markTelescope(change.sql(), id, true);
        }
        String known = Stream.of(ScopeField.values())
                .filter(field ->
                        field != ScopeField.SERIAL && !field.of(details).isEmpty())
                .map(field -> field.label() + ": \"" + field.of(details) + "\"")
                .collect(Collectors.joining("; "));
        change.audit(simulated ? "simulated scope added" : "scope added", Optional.of(id), known);
        return new Scope(details, simulated, change.revision(), List.of());
    }

    static Scope edit(Change change, Scope seen, ScopeDetails typed) throws SQLException, UnusableInput {
        Sql sql = change.sql();
        ScopeDetails details = typed.checked();
        if (!details.serial().equals(seen.serial())) {
            throw new UnusableInput("A serial number cannot be changed. Retire this scope, and add the right one.");
        }
        long id = idOf(sql, seen.serial());
        Scope current = find(sql, seen.serial()).orElseThrow();
        if (current.revision() != seen.revision()) {
            throw conflict(seen, current);
        }
        if (details.equals(current.details())) {
            return current;
        }
        sql.execute(
                "UPDATE scope SET " + DETAILS.replace(",", " = ?,") + " = ?, revision = ? WHERE id = ?",
                values(details, change.revision(), id));
        if (details.rigidTelescope() != current.details().rigidTelescope()) {
            markTelescope(sql, id, details.rigidTelescope());
        }
        change.audit(
                "scope edited", Optional.of(id), String.join("; ", ScopeField.differences(current.details(), details)));
        if (current.status() == Scope.Status.IN_REPAIR && details.status() != Scope.Status.IN_REPAIR) {
            CalibrationRows.lapse(change, id);
        }
        return find(sql, seen.serial()).orElseThrow();
    }

    private static void markTelescope(Sql sql, long id, boolean marked) throws SQLException {
        sql.execute(
                marked ? "INSERT INTO rigid_telescope (id) VALUES (?)" : "DELETE FROM rigid_telescope WHERE id = ?",
                id);
    }

    private static UnusableInput conflict(Scope seen, Scope current) {
        List<String> theirs = ScopeField.differences(seen.details(), current.details());
        return new UnusableInput("Someone else has edited \"" + seen.serial() + "\" meanwhile"
                + (theirs.isEmpty() ? "" : " (" + String.join("; ", theirs) + ")")
                + ". Nothing was saved. Open the scope again, and repeat your change.");
    }

    /** In the order of {@link #DETAILS}, and then the others. */
    private static Object[] values(ScopeDetails details, Object... others) {
        Stream<Object> own = Stream.of(
                details.make(),
                details.model(),
                details.kind(),
                details.outerDiameterMm(),
                details.channelDiameterMm(),
                details.location(),
                details.acquired(),
                details.notes(),
                details.status().name());
        return Stream.concat(own, Stream.of(others)).toArray();
    }

    private static Scope scope(ResultSet row, List<CalibrationRecord> active) throws SQLException {
        var details = new ScopeDetails(
                row.getString("serial"),
                row.getString("make"),
                row.getString("model"),
                row.getString("kind"),
                Sql.optionalDouble(row, "outer_diameter_mm"),
                Sql.optionalDouble(row, "channel_diameter_mm"),
                row.getString("location"),
                Optional.ofNullable(row.getObject("acquired", LocalDate.class)),
                row.getString("notes"),
                Scope.Status.valueOf(row.getString("status")),
                row.getObject("telescope") != null);
        return new Scope(details, row.getBoolean("simulated"), row.getLong("revision"), active);
    }
}
