package org.orthoscope.registry.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.AuditTrail;

/** Reads what {@link Change#audit} wrote. */
@ServiceProvider(service = AuditTrail.class)
public final class SqlAuditTrail implements AuditTrail {
    private static final String SELECT =
            "SELECT e.*, s.serial FROM audit_entry e LEFT JOIN scope s ON s.id = e.scope_id";
    private static final String NEWEST = " ORDER BY e.id DESC FETCH FIRST ? ROWS ONLY";

    private final Store store;

    /** For {@code Lookup}. */
    public SqlAuditTrail() {
        this(Store.DEFAULT);
    }

    SqlAuditTrail(Store store) {
        this.store = store;
    }

    @Override
    public List<Entry> newest(Optional<String> serial, int limit) throws UnusableInput {
        return store.read(
                List.of(),
                sql -> serial.isEmpty()
                        ? sql.query(SELECT + NEWEST, SqlAuditTrail::entry, limit)
                        : sql.query(
                                SELECT + " WHERE e.scope_id = ?" + NEWEST,
                                SqlAuditTrail::entry,
                                ScopeRows.idOf(sql, serial.get()),
                                limit));
    }

    private static Entry entry(ResultSet row) throws SQLException {
        return new Entry(
                row.getLong("id"),
                Sql.instant(row, "made_at"),
                row.getString("made_by"),
                row.getString("action"),
                Objects.requireNonNullElse(row.getString("serial"), ""),
                row.getString("detail"));
    }
}
