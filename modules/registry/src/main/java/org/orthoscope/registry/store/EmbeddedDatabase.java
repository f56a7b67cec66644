package org.orthoscope.registry.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.orthoscope.base.UnusableInput;

/**
 * An H2 file that several programs take turns at.
 *
 * <p>The file is open only during a transaction, so commands work beside the desktop with no server between them.
 * Transactions run on a thread that no caller can reach, because an interrupt inside H2 can corrupt the file.
 *
 * <p>Changes are only ever appended. When H2 compacts in place a file that it has recovered after a crash, it can lose
 * saved changes for good. {@link #compact} reclaims the space by way of a copy instead.
 *
 * <p>H2 opens a file whose end is lost at its last whole state, without a word. So a receipt beside the file names the
 * last revision that was acknowledged, and a file that is older than its receipt is refused.
 */
final class EmbeddedDatabase implements Database {
    private static final Logger LOG = Logger.getLogger(EmbeddedDatabase.class.getName());
    private static final String NAME = "registry";
    private static final String COPY = "compacting";
    private static final String SUFFIX = ".mv.db";
    private static final String READ_ONLY = ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE";
    private static final String SETTINGS =
            ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE;MAX_COMPACT_TIME=0;REUSE_SPACE=FALSE";
    private static final Duration RETRY_PAUSE = Duration.ofMillis(20);
    private static final String RESTORE = " It has been left as it is. Restore a backup, with \"Restore\" in the"
            + " Registry menu or \"orthoscope restore\".";

    private static final Executor THREAD = Executors.newSingleThreadExecutor(task -> {
        var thread = new Thread(task, "Registry");
        thread.setDaemon(true);
        return thread;
    });

    /** The cause of a refusal that only a restore can cure. */
    static final class Damage extends Exception {
        private static final long serialVersionUID = 1L;
    }

    private final Path folder;
    private final Duration patience;

    /** @param patience how long to wait for another program to let go of the file */
    EmbeddedDatabase(Path folder, Duration patience) {
        this.folder = folder.toAbsolutePath();
        this.patience = patience;
    }

    Path folder() {
        return folder;
    }

    Path file() {
        return folder.resolve(NAME + SUFFIX);
    }

    @Override
    public String location() {
        return file().toString();
    }

    @Override
    public String tag() {
        return "local";
    }

    @Override
    public boolean exists() {
        return !Files.notExists(file()) || Files.exists(receipt());
    }

    @Override
    public <T> T visit(Visit<T> visit) throws UnusableInput {
        try {
            // Unlike get(), join() outwaits an interrupt, so the caller always learns whether its change was made.
            return CompletableFuture.supplyAsync(() -> visitHere(visit), THREAD).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UnusableInput refusal) {
                throw refusal;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : e;
        }
    }

    /** Read-only down to the file, so that a damaged registry or a newer one is never touched. */
    @Override
    public Connection openToRead() throws SQLException, UnusableInput {
        if (Files.exists(receipt()) && file().toFile().length() == 0) {
            throw damaged(" is missing or empty.");
        }
        if (file().toFile().length() > 0 && patiently(this::holdsTables)) {
            return patiently(source(NAME, READ_ONLY)::getConnection);
        }
        if (Files.exists(receipt())) {
            throw damaged(" is damaged: its tables are gone.");
        }
        // A crash has cut the file's creation short, and H2 must write to finish it.
        return openToWrite();
    }

    /** Asked first, because H2 keeps its lock for good after it fails to open a file without tables read-only. */
    private boolean holdsTables() throws SQLException {
        try (MVStore store =
                new MVStore.Builder().fileName(file().toString()).readOnly().open()) {
            return store.getMapNames().stream().anyMatch(name -> name.matches("table\\.[1-9]\\d*"));
        } catch (MVStoreException e) {
            boolean busy = e.getErrorCode() == DataUtils.ERROR_FILE_LOCKED;
            throw new SQLException("", "", busy ? ErrorCode.DATABASE_ALREADY_OPEN_1 : ErrorCode.FILE_CORRUPTED_1, e);
        }
    }

    @Override
    public Connection openToWrite() throws SQLException, UnusableInput {
        DataSource source = source();
        try {
            if (file().toFile().createNewFile()) {
                PrivateFiles.restrict(file());
            }
        } catch (IOException e) {
            throw unusableFolder(e);
        }
        return patiently(source::getConnection);
    }

    @Override
    public DataSource source() throws UnusableInput {
        return source(NAME, ";WRITE_DELAY=0");
    }

    @Override
    public void secure(Sql sql, long revision) throws SQLException {
        sql.execute("CHECKPOINT SYNC");
        try {
            PrivateFiles.write(receipt(), revision + "\n");
        } catch (IOException | UnusableInput e) {
            LOG.info("The change is saved, but its receipt is not. The earlier receipt still holds.");
        }
    }

    @Override
    public void requireComplete(long revision) throws UnusableInput {
        if (revision < acknowledged()) {
            throw damaged(" is damaged: it lacks changes that were saved to it.");
        }
    }

    /** Replaces the file by a copy without its dead pages. If that fails, say for lack of room, the file stays. */
    void compact() throws UnusableInput {
        visit(() -> {
            Path copy = folder.resolve(COPY + SUFFIX);
            try {
                try {
                    MVStore.compact(file().toString(), copy.toString(), false, null);
                    if (revisionOf(COPY) == revisionOf(NAME)) {
                        PrivateFiles.restrict(copy);
                        PrivateFiles.replace(file(), copy);
                    }
                } finally {
                    Files.deleteIfExists(copy);
                }
            } catch (IOException | SQLException | MVStoreException e) {
                LOG.info("The registry could not be compacted, and stays as it is");
            }
            return true;
        });
    }

    private long revisionOf(String name) throws SQLException, UnusableInput {
        try (Connection connection = source(name, READ_ONLY).getConnection()) {
            return Store.revision(new Sql(connection));
        }
    }

    private Path receipt() {
        return folder.resolve("last-saved");
    }

    private long acknowledged() {
        try {
            return Long.parseLong(Files.readString(receipt()).strip());
        } catch (IOException | NumberFormatException noReceipt) {
            return 0;
        }
    }

    private <T> T visitHere(Visit<T> visit) {
        try (FileChannel turn = PrivateFiles.open(folder.resolve("turn"))) {
            // H2's own lock is on the file, and so cannot keep others out while the file is replaced.
            patiently(() -> take(turn));
            return visit.run();
        } catch (IOException e) {
            throw new CompletionException(unusableFolder(e));
        } catch (SQLException e) {
            throw new CompletionException(explain(e));
        } catch (UnusableInput e) {
            throw new CompletionException(e);
        }
    }

    private FileLock take(FileChannel turn) throws SQLException, UnusableInput {
        try {
            return Optional.ofNullable(turn.tryLock())
                    .orElseThrow(() -> new SQLException("", "", ErrorCode.DATABASE_ALREADY_OPEN_1));
        } catch (IOException e) {
            throw unusableFolder(e);
        }
    }

    private UnusableInput unusableFolder(IOException e) {
        return new UnusableInput(
                "The registry cannot be kept in " + folder + ". Check the free space on the disk, or set"
                        + " ORTHOSCOPE_HOME to a folder you can write to.",
                e);
    }

    private DataSource source(String name, String settings) throws UnusableInput {
        // H2 would read the rest of such a path as settings, and has no way to escape it.
        if (folder.toString().contains(";")) {
            throw new UnusableInput("The registry cannot be kept in " + folder
                    + ", because that path holds a semicolon. Set ORTHOSCOPE_HOME to another folder.");
        }
        var source = new JdbcDataSource();
        source.setURL("jdbc:h2:file:" + folder.resolve(name) + SETTINGS + settings);
        return source;
    }

    private <T> T patiently(Visit<T> opening) throws SQLException, UnusableInput {
        long start = System.nanoTime();
        while (true) {
            try {
                return opening.run();
            } catch (SQLException e) {
                boolean busy = e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1;
                if (!busy || System.nanoTime() - start > patience.toNanos()) {
                    throw e;
                }
                LockSupport.parkNanos(RETRY_PAUSE.toNanos());
            }
        }
    }

    /** The exception is not passed on, since its text may quote a patient's ID. */
    private UnusableInput explain(SQLException e) {
        if (e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
            return refusal(" is held by another program. Close that program, or try again in a moment.");
        }
        if (failedToWrite(e)) {
            return refusal(" cannot be written, most likely because the disk is full. What was saved before is safe."
                    + " Free some space, and try again.");
        }
        if (!Files.isReadable(file()) || !Files.isWritable(file())) {
            return refusal(" may not be read or written by this user. Check its permissions.");
        }
        return damaged(" is damaged, or is not a registry (database error " + e.getErrorCode() + ").");
    }

    /** H2 reports a failed write under several codes, but always with this in its chain of causes. */
    private static boolean failedToWrite(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> String.valueOf(cause.getMessage()).startsWith("Writing to"));
    }

    private UnusableInput refusal(String cause) {
        return new UnusableInput("The registry " + file() + cause);
    }

    private UnusableInput damaged(String cause) {
        return new UnusableInput("The registry " + file() + cause + RESTORE, new Damage());
    }
}
