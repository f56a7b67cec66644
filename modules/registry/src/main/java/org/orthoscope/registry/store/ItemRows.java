package org.orthoscope.registry.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Recording;
import org.orthoscope.casebook.Taking;

/** The rows of snapshots, recordings and measurements, as items of a procedure. */
final class ItemRows {
    private static final String OF_SNAPSHOT =
            " LEFT JOIN snapshot_detail d ON d.id = n.id LEFT JOIN scope s ON s.id = n.scope_id";
    private static final String SNAPSHOTS =
            "SELECT n.*, n.id AS picture, d.site, s.serial FROM snapshot n" + OF_SNAPSHOT + " WHERE";
    private static final String RECORDINGS = "SELECT n.*, n.id AS picture, s.serial, c.saved_at FROM recording n"
            + " LEFT JOIN scope s ON s.id = n.scope_id LEFT JOIN calibration c ON c.id = n.calibration_id WHERE";
    private static final String MEASUREMENTS =
            "SELECT m.id, m.saved_at AS taken_at, n.procedure_id, n.simulated, n.id AS picture,"
                    + " d.site, s.serial FROM measurement m JOIN snapshot n ON n.id = m.snapshot_id" + OF_SNAPSHOT
                    + " WHERE NOT EXISTS (SELECT 1 FROM measurement newer WHERE newer.supersedes = m.id) AND";

    private ItemRows() {}

    /**
     * Oldest first.
     *
     * @param procedures completes a condition on the procedure's number
     */
    static List<Item> where(Sql sql, String procedures, Object... values) throws SQLException, UnusableInput {
        String condition = " n.procedure_id " + procedures;
        List<Item> items =
                new ArrayList<>(sql.query(SNAPSHOTS + condition, row -> itemOf(Item.Kind.SNAPSHOT, row), values));
        items.addAll(sql.query(RECORDINGS + condition, row -> itemOf(Item.Kind.RECORDING, row), values));
        items.addAll(sql.query(MEASUREMENTS + condition, row -> itemOf(Item.Kind.MEASUREMENT, row), values));
        items.sort(Comparator.comparing(Item::at).thenComparing(Item::kind).thenComparingLong(Item::number));
        return items;
    }

    static Optional<Item> picture(Sql sql, long number) throws SQLException, UnusableInput {
        Optional<Item> snapshot = sql.first(SNAPSHOTS + " n.id = ?", row -> itemOf(Item.Kind.SNAPSHOT, row), number);
        return snapshot.isPresent()
                ? snapshot
                : sql.first(RECORDINGS + " n.id = ?", row -> itemOf(Item.Kind.RECORDING, row), number);
    }

    /** All of an item's procedure. Refuses an item that is no longer there. */
    static List<Item> around(Sql sql, Item item) throws SQLException, UnusableInput {
        List<Item> all = where(sql, "= ?", item.procedure());
        if (all.stream().noneMatch(item::is)) {
            throw new UnusableInput(
                    item.title() + " has been moved, replaced or deleted meanwhile. Open the procedure again.");
        }
        return all;
    }

    /** @param condition on the recording {@code n} */
    static List<Recording> recordings(Sql sql, String condition, Object value) throws SQLException, UnusableInput {
        return sql.query(RECORDINGS + " " + condition, ItemRows::recordingOf, value);
    }

    static void label(Sql sql, Item item, String site) throws SQLException, UnusableInput {
        if (item.kind() == Item.Kind.RECORDING) {
            sql.execute("UPDATE recording SET site = ? WHERE id = ?", site, item.picture());
        } else if (sql.number("SELECT id FROM snapshot_detail WHERE id = ?", item.picture()) > 0) {
            sql.execute("UPDATE snapshot_detail SET site = ? WHERE id = ?", site, item.picture());
        } else {
            sql.insert(
                    "snapshot_detail (id, uid, site)",
                    item.picture(),
                    UUID.randomUUID().toString(),
                    site);
        }
    }

    /** A measurement goes wherever its snapshot does. */
    static void move(Sql sql, Item item, long procedure) throws SQLException {
        if (item.kind() != Item.Kind.MEASUREMENT) {
            sql.execute(
                    "UPDATE " + (item.kind() == Item.Kind.SNAPSHOT ? "snapshot" : "recording")
                            + " SET procedure_id = ? WHERE id = ?",
                    procedure,
                    item.number());
        }
    }

    /** Returns the recordings among them, whose files the caller deletes once the change is made. */
    static List<UUID> delete(Sql sql, List<Item> items) throws SQLException, UnusableInput {
        List<UUID> videos = new ArrayList<>();
        for (Item item : items) {
            if (item.kind() == Item.Kind.MEASUREMENT) {
                // The newest goes first, since each refers to the one that it replaced.
                for (long version : Versions.of(sql, item.number())) {
                    sql.execute("DELETE FROM measurement WHERE id = ?", version);
                }
            }
        }
        for (Item item : items) {
            if (item.kind() == Item.Kind.SNAPSHOT) {
                for (String table : List.of("snapshot_detail", "snapshot_picture", "snapshot")) {
                    sql.execute("DELETE FROM " + table + " WHERE id = ?", item.number());
                }
            } else if (item.kind() == Item.Kind.RECORDING) {
                videos.add(recordings(sql, "n.id = ?", item.number())
                        .get(0)
                        .taking()
                        .uid());
                sql.execute("DELETE FROM recording WHERE id = ?", item.number());
            }
        }
        return videos;
    }

    private static Item itemOf(Item.Kind kind, ResultSet row) throws SQLException {
        return new Item(
                kind,
                row.getLong("id"),
                row.getLong("procedure_id"),
                Sql.instant(row, "taken_at"),
                row.getLong("picture"),
                Sql.text(row, "site"),
                Optional.ofNullable(row.getString("serial")),
                row.getBoolean("simulated"));
    }

    private static Recording recordingOf(ResultSet row) throws SQLException {
        OptionalLong calibration = Sql.optionalLong(row, "calibration_id");
        var taking = new Taking(
                UUID.fromString(row.getString("uid")),
                Sql.instant(row, "taken_at"),
                Optional.ofNullable(row.getString("serial")),
                calibration.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Taking.CalibrationKey(calibration.getAsLong(), Sql.instant(row, "saved_at"))),
                row.getBoolean("simulated"),
                row.getString("cautions").lines().toList());
        return new Recording(
                row.getLong("id"),
                row.getLong("procedure_id"),
                taking,
                Sql.optionalLong(row, "length_ms").stream()
                        .mapToObj(Duration::ofMillis)
                        .findAny());
    }
}
