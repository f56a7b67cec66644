package org.orthoscope.registry.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;

/** One transaction that changes the registry. No other station writes while it lasts. */
record Change(Sql sql, long revision, Instant now, String operator) {
    /** What a change does. */
    @FunctionalInterface
    interface Work<T> {
        T run(Change change) throws SQLException, UnusableInput;
    }

    /** The things whose numbers people quote. Restoring an older backup does not free those for use again. */
    enum Series {
        CALIBRATION,
        PROCEDURE,
        /** Recordings too. */
        SNAPSHOT,
        MEASUREMENT;

        String column() {
            return "last_" + name().toLowerCase(Locale.ROOT);
        }
    }

    long next(Series series) throws SQLException, UnusableInput {
        sql.execute("UPDATE clinic SET " + series.column() + " = " + series.column() + " + 1");
        return sql.number("SELECT " + series.column() + " FROM clinic");
    }

    long nextRow(String table) throws SQLException, UnusableInput {
        return sql.number("SELECT MAX(id) FROM " + table) + 1;
    }

    /** @param detail must not name a patient */
    void audit(String action, Optional<Long> scopeId, String detail) throws SQLException, UnusableInput {
        sql.insert(
                "audit_entry (id, made_at, made_by, action, scope_id, detail)",
                nextRow("audit_entry"),
                now,
                operator,
                action,
                scopeId,
                detail);
    }
}
