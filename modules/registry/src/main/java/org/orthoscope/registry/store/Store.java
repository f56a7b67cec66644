package org.orthoscope.registry.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.orthoscope.base.Home;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Names;

/** Runs the transactions of every service in this package, on whichever database the station is set to. */
final class Store {
    static final Store DEFAULT = at(Home.folder(), System.getenv());

    private final Settings settings;
    private final Clock clock;
    private final Schema schema;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    Store(Settings settings, Clock clock, Schema schema) {
        this.settings = settings;
        this.clock = clock;
        this.schema = schema;
    }

    static Store at(Path home, Map<String, String> environment) {
        return new Store(new Settings(home, environment, Duration.ofSeconds(60)), Clock.systemUTC(), Schema.CURRENT);
    }

    Settings settings() {
        return settings;
    }

    /** To the millisecond, which every database keeps exactly. */
    Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    void addListener(Runnable listener) {
        listeners.add(listener);
    }

    void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    void announceChange() {
        listeners.forEach(Runnable::run);
    }

    /** Reads, or gives {@code whenAbsent} if nothing was ever written. */
    <T> T read(T whenAbsent, Sql.Work<T> work) throws UnusableInput {
        return read(settings.database(), whenAbsent, work);
    }

    <T> T read(Database database, T whenAbsent, Sql.Work<T> work) throws UnusableInput {
        return database.exists() ? database.visit(() -> readHere(database, work)) : whenAbsent;
    }

    /** Writes all or nothing, and returns once it is on the disk. */
    <T> T change(Change.Work<T> work) throws UnusableInput {
        T result = change(settings.database(), work);
        announceChange();
        return result;
    }

    <T> T change(Database database, Change.Work<T> work) throws UnusableInput {
        String operator = Names.line(settings.operator(), "operator's name");
        return database.visit(() -> {
            if (!database.exists() || !isCurrent(database)) {
                migrate(database);
            }
            // Closing rolls back whatever was not committed.
            try (Connection connection = database.openToWrite()) {
                Sql sql = begin(connection);
                sql.execute("UPDATE clinic SET revision = revision + 1");
                T result = work.run(new Change(sql, revision(sql), now(), operator));
                long revision = revision(sql);
                connection.commit();
                database.secure(sql, revision);
                return result;
            }
        });
    }

    static long revision(Sql sql) throws SQLException, UnusableInput {
        return sql.number("SELECT revision FROM clinic");
    }

    private <T> T readHere(Database database, Sql.Work<T> work) throws SQLException, UnusableInput {
        try (Connection connection = database.openToRead()) {
            Sql sql = begin(connection);
            if (checkedVersion(database, sql) == schema.version()) {
                return work.run(sql);
            }
        }
        migrate(database);
        try (Connection connection = database.openToRead()) {
            return work.run(begin(connection));
        }
    }

    private boolean isCurrent(Database database) throws SQLException, UnusableInput {
        try (Connection connection = database.openToRead()) {
            return checkedVersion(database, begin(connection)) == schema.version();
        }
    }

    private int checkedVersion(Database database, Sql sql) throws SQLException, UnusableInput {
        int found = Schema.versionOf(sql);
        if (found > schema.version()) {
            throw new UnusableInput("The registry " + database.location() + " was written by a newer Orthoscope, and"
                    + " has been left as it is. Update Orthoscope to open it.");
        }
        database.requireComplete(found == 0 ? 0 : revision(sql));
        return found;
    }

    private void migrate(Database database) throws SQLException, UnusableInput {
        // Holding a connection keeps other programs out of an embedded file until the end.
        try (Connection connection = database.openToWrite()) {
            int found = checkedVersion(database, new Sql(connection));
            if (found < schema.version()) {
                if (found > 0) {
                    BackupFolder.of(settings.home(), database)
                            .keepBefore("migration", new Sql(connection), now(), Progress.NONE);
                }
                schema.migrate(database.source());
            }
        }
    }

    private static Sql begin(Connection connection) throws SQLException {
        connection.setAutoCommit(false);
        return new Sql(connection);
    }
}
