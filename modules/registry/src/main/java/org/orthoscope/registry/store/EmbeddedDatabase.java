package org.orthoscope.registry.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcDataSource;
import org.orthoscope.base.UnusableInput;

/**
 * An H2 file that several programs take turns at.
 *
 * <p>The file is open only during a transaction, so commands work beside the desktop with no server between them.
 * Transactions run on a thread that no caller can reach, because an interrupt inside H2 can corrupt the file.
 */
final class EmbeddedDatabase {
    private static final String NAME = "registry";
    private static final String SETTINGS = ";WRITE_DELAY=0;TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE";
    private static final Duration RETRY_PAUSE = Duration.ofMillis(40);

    private static final Executor THREAD = Executors.newSingleThreadExecutor(task -> {
        var thread = new Thread(task, "Registry");
        thread.setDaemon(true);
        return thread;
    });

    /** What one transaction does. */
    @FunctionalInterface
    interface Work<T> {
        T run(Sql sql) throws SQLException, UnusableInput;
    }

    private final Path folder;
    private final Duration patience;

    /** @param patience how long to wait for another program to let go of the file */
    EmbeddedDatabase(Path folder, Duration patience) {
        this.folder = folder.toAbsolutePath();
        this.patience = patience;
    }

    /** Reads, or gives {@code whenAbsent} if nothing was ever written: looking does not create a database. */
    <T> T read(T whenAbsent, Work<T> work) throws UnusableInput {
        return Files.notExists(file()) ? whenAbsent : transact(work);
    }

    /** Writes all or nothing, and returns once it is on the disk. */
    <T> T write(Work<T> work) throws UnusableInput {
        return transact(sql -> {
            T result = work.run(sql);
            sql.connection().commit();
            sql.execute("CHECKPOINT SYNC");
            return result;
        });
    }

    Path file() {
        return folder.resolve(NAME + ".mv.db");
    }

    private <T> T transact(Work<T> work) throws UnusableInput {
        try {
            // Unlike get(), join() outwaits an interrupt, so the caller always learns whether its change was made.
            return CompletableFuture.supplyAsync(() -> transactHere(work), THREAD)
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UnusableInput refusal) {
                throw refusal;
            }
            throw e;
        }
    }

    private <T> T transactHere(Work<T> work) {
        try {
            DataSource source = prepare();
            // Closing rolls back whatever was not committed.
            try (Connection connection = connect(source)) {
                var sql = new Sql(connection);
                Schema.update(sql, source);
                connection.setAutoCommit(false);
                return work.run(sql);
            }
        } catch (SQLException e) {
            throw new CompletionException(new UnusableInput(explain(e), e));
        } catch (UnusableInput e) {
            throw new CompletionException(e);
        }
    }

    private DataSource prepare() throws UnusableInput {
        // H2 would read the rest of such a path as settings, and has no way to escape it.
        if (folder.toString().contains(";")) {
            throw new UnusableInput("The registry cannot be kept in " + folder
                    + ", because that path holds a semicolon. Set ORTHOSCOPE_HOME to another folder.");
        }
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
                if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                }
            }
        } catch (IOException e) {
            throw new UnusableInput(
                    "The folder " + folder + " cannot be created. Set ORTHOSCOPE_HOME to a folder you can write to.",
                    e);
        }
        var source = new JdbcDataSource();
        source.setURL("jdbc:h2:file:" + folder.resolve(NAME) + SETTINGS);
        return source;
    }

    private Connection connect(DataSource source) throws SQLException {
        long start = System.nanoTime();
        while (true) {
            try {
                return source.getConnection();
            } catch (SQLException e) {
                boolean busy = e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1;
                if (!busy || System.nanoTime() - start > patience.toNanos()) {
                    throw e;
                }
                LockSupport.parkNanos(RETRY_PAUSE.toNanos());
            }
        }
    }

    private String explain(SQLException e) {
        return "The registry " + file()
                + switch (e.getErrorCode()) {
                    case ErrorCode.DATABASE_ALREADY_OPEN_1 ->
                        " is held by another program. Close that program, or try again in a moment.";
                    case ErrorCode.FILE_CORRUPTED_1, ErrorCode.FILE_VERSION_ERROR_1 ->
                        " is damaged, or is not a registry. Restore it from a backup.";
                    case ErrorCode.DATABASE_IS_READ_ONLY -> " is read-only. Check its permissions.";
                    case ErrorCode.IO_EXCEPTION_1, ErrorCode.IO_EXCEPTION_2 ->
                        " cannot be read or written. Check its permissions and the free space on the disk."
                                + " If those are in order, it is damaged: restore it from a backup.";
                    default ->
                        " cannot be used (database error " + e.getErrorCode()
                                + "). Check the free space on the disk, or restore the file from a backup.";
                };
    }
}
