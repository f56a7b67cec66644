package org.orthoscope.registry.store;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.orthoscope.base.UnusableInput;

/** What differs between the places where a registry can be. All of them run the same SQL. */
sealed interface Database permits EmbeddedDatabase, ServerDatabase {
    /** Work that opens and closes its own connections. */
    @FunctionalInterface
    interface Visit<T> {
        T run() throws SQLException, UnusableInput;
    }

    /** Names the place for people and tells it from others. It holds no password. */
    String location();

    /** A short name for folders, so that what is kept of one registry is never taken for another's. */
    String tag();

    /** False if nothing was ever written, in which case looking must not create anything. */
    boolean exists();

    /** Runs work on a thread where that is safe, and explains the database's failures in the user's words. */
    <T> T visit(Visit<T> visit) throws UnusableInput;

    /** A connection that changes nothing, and sees the registry as it stood at one moment. */
    Connection openToRead() throws SQLException, UnusableInput;

    Connection openToWrite() throws SQLException, UnusableInput;

    /** For migrations, while a connection to write is open. */
    DataSource source() throws UnusableInput;

    /** Returns once a committed revision would outlast a crash. */
    void secure(Sql sql, long revision) throws SQLException;

    /** Refuses a registry that is known to have lost changes. */
    void requireComplete(long revision) throws UnusableInput;
}
