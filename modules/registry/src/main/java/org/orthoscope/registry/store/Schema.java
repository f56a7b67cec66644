package org.orthoscope.registry.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.orthoscope.base.UnusableInput;

/** Brings a database's tables up to this release. */
final class Schema {
    /** The number of the last script in the migrations folder. */
    static final int VERSION = 1;

    private static final String HISTORY = "flyway_schema_history";

    /** Held here because a logger that nothing refers to forgets its level. */
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    private Schema() {}

    /** Flyway takes longer to start than a whole command, so it runs only if there is something to migrate. */
    static void update(Sql sql, DataSource source) throws SQLException, UnusableInput {
        int found = versionOf(sql);
        if (found > VERSION) {
            throw new UnusableInput("The registry was written by a newer Orthoscope. Update Orthoscope to open it.");
        }
        if (found < VERSION) {
            migrate(source);
        }
    }

    static int versionOf(Sql sql) throws SQLException {
        try (ResultSet tables = sql.connection().getMetaData().getTables(null, null, HISTORY, null)) {
            if (!tables.next()) {
                return 0;
            }
        }
        String newest = "SELECT MAX(CAST(\"version\" AS INTEGER)) FROM \"" + HISTORY + "\" WHERE \"success\"";
        return sql.query(newest, row -> row.getInt(1)).get(0);
    }

    private static void migrate(DataSource source) throws SQLException {
        // Flyway narrates each step, which would end up among a command's output. It throws on a failure.
        FLYWAY_LOG.setLevel(Level.OFF);
        try {
            Flyway.configure(Schema.class.getClassLoader())
                    .dataSource(source)
                    .locations("classpath:org/orthoscope/registry/store/migrations")
                    .failOnMissingLocations(true)
                    .table(HISTORY)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw new SQLException("Its tables could not be brought up to date", e);
        }
    }
}
