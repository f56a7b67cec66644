package org.orthoscope.registry.store;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.orthoscope.base.UnusableInput;
import org.postgresql.ds.PGSimpleDataSource;

/**
 * A registry on an H2 or PostgreSQL server. Each transaction has a connection of its own, so there is nothing to mend
 * after the server has been away.
 */
final class ServerDatabase implements Database {
    private static final int CONNECT_SECONDS = 5;
    private static final int LOCK_SECONDS = 20;
    private static final int ANSWER_SECONDS = 30;

    private final ServerAddress address;
    private final String password;

    ServerDatabase(ServerAddress address, String password) {
        this.address = address;
        this.password = password;
    }

    @Override
    public String location() {
        return address.toString();
    }

    @Override
    public String tag() {
        return (address.host() + "-" + address.port() + "-" + address.database()).replaceAll("[^\\w.-]", "_");
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public <T> T visit(Visit<T> visit) throws UnusableInput {
        try {
            return visit.run();
        } catch (SQLException e) {
            // The exception is not passed on, since its text may quote a patient's ID.
            throw new UnusableInput("The registry at " + address + explain(e));
        }
    }

    @Override
    public Connection openToRead() throws SQLException {
        Connection connection = openToWrite();
        try {
            // The weakest level at which each of them gives one view of all tables.
            connection.setTransactionIsolation(
                    address.postgresql()
                            ? Connection.TRANSACTION_REPEATABLE_READ
                            : Connection.TRANSACTION_SERIALIZABLE);
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    @Override
    public Connection openToWrite() throws SQLException {
        return source().getConnection();
    }

    @Override
    public DataSource source() {
        return address.postgresql() ? postgresql() : h2();
    }

    @Override
    public void secure(Sql sql, long revision) throws SQLException {
        if (!address.postgresql()) {
            sql.execute("CHECKPOINT SYNC");
        }
    }

    @Override
    public void requireComplete(long revision) {
        // Only the server can vouch for its files, and its administrator may have restored them on purpose.
    }

    private DataSource postgresql() {
        var source = new PGSimpleDataSource();
        source.setServerNames(new String[] {address.host()});
        source.setPortNumbers(new int[] {address.port()});
        source.setDatabaseName(address.database());
        source.setUser(address.user());
        source.setPassword(password);
        source.setApplicationName("Orthoscope");
        source.setConnectTimeout(CONNECT_SECONDS);
        source.setLoginTimeout(CONNECT_SECONDS);
        source.setSocketTimeout(ANSWER_SECONDS);
        // A station that drops off the network in mid-change must not hold the others up for ever.
        source.setOptions("-c synchronous_commit=on -c lock_timeout=" + LOCK_SECONDS
                + "s -c idle_in_transaction_session_timeout=120s");
        address.sslMode().ifPresent(source::setSslMode);
        return source;
    }

    private DataSource h2() {
        var source = new JdbcDataSource();
        // Compacting in place can lose saved changes: see EmbeddedDatabase.
        source.setURL("jdbc:h2:tcp://" + address.host() + ":" + address.port() + "/./" + address.database()
                + ";IFEXISTS=TRUE;MAX_COMPACT_TIME=0;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=" + LOCK_SECONDS * 1000
                + ";NETWORK_TIMEOUT="
                + ANSWER_SECONDS * 1000);
        source.setUser(address.user());
        source.setPassword(password);
        return source;
    }

    /** PostgreSQL's states are the standard's. H2 gives its own error codes as states. */
    private static String explain(SQLException e) {
        String state = String.valueOf(e.getSQLState());
        return switch (state) {
            case "28000", "28P01", "08004" ->
                " refused the user name or the password. Give the password under \"Location\" in the Registry menu,"
                        + " or in ORTHOSCOPE_REGISTRY_PASSWORD.";
            case "3D000", "90146", "90149" -> " does not exist. Create the database on the server, or check its name.";
            case "42501", "90040", "90096" -> " does not belong to this user. Make the user the database's owner.";
            case "53100" -> " has no room: the server's disk is full. Free some space there, and try again.";
            case "55P03", "HYT00" -> " is busy with another station's change. Try again in a moment.";
            case "08001", "08003", "08006", "57P01", "57P02", "57P03", "90067", "90098", "90121" ->
                " cannot be reached. Check the network and the server. If you were saving, look whether the change"
                        + " arrived before you repeat it.";
            default -> " cannot be used (SQL state " + state + "). Look in the server's log for the cause.";
        };
    }
}
