package org.orthoscope.registry.store;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.orthoscope.base.UnusableInput;

/**
 * The tables that a release expects, and the scripts that lead to them.
 *
 * @param version the number of the last script
 */
record Schema(int version, List<String> locations) {
    static final Schema CURRENT = new Schema(2, List.of("classpath:org/orthoscope/registry/store/migrations"));

    private static final String HISTORY = "flyway_schema_history";

    /** Held here because a logger that nothing refers to forgets its level. */
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    /** Zero for an empty database. Asking Flyway would take longer than a whole command. */
    static int versionOf(Sql sql) throws SQLException, UnusableInput {
        Connection connection = sql.connection();
        try (ResultSet tables = connection.getMetaData().getTables(null, connection.getSchema(), HISTORY, null)) {
            if (!tables.next()) {
                return 0;
            }
        }
        return (int) sql.number("SELECT MAX(CAST(\"version\" AS INTEGER)) FROM \"" + HISTORY + "\" WHERE \"success\"");
    }

    void migrate(DataSource source) throws SQLException, UnusableInput {
        // Flyway narrates each step, which would end up among a command's output. It throws on a failure.
        FLYWAY_LOG.setLevel(Level.OFF);
        Flyway flyway = Flyway.configure(Schema.class.getClassLoader())
                .dataSource(source)
                .locations(locations.toArray(String[]::new))
                .failOnMissingLocations(true)
                .table(HISTORY)
                .load();
        try {
            // H2 cannot undo a script that failed, say on a full disk. This clears the way to run it again.
            flyway.repair();
            flyway.migrate();
        } catch (FlywayException e) {
            if (e.getCause() instanceof SQLException cause) {
                throw cause;
            }
            throw new UnusableInput(
                    "The registry's tables cannot be set up. Use a database that holds nothing but the registry.", e);
        }
    }
}
