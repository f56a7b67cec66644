package org.orthoscope.registry.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.registry.Backups;

/** Backs up and restores through SQL alone, so a backup of one kind of database restores into any other. */
@ServiceProvider(service = Backups.class)
public final class SqlBackups implements Backups {
    private final Store store;

    /** For {@code Lookup}. */
    public SqlBackups() {
        this(Store.DEFAULT);
    }

    SqlBackups(Store store) {
        this.store = store;
    }

    @Override
    public void write(Path file, Progress progress) throws UnusableInput {
        Database database = store.settings().database();
        if (database instanceof EmbeddedDatabase embedded) {
            UserFiles.requireDistinct(embedded.file(), file);
        }
        if (!database.exists()) {
            throw new UnusableInput("There is no registry to back up yet. Add a scope first.");
        }
        store.read(database, file, sql -> new BackupWriter(sql, progress).write(file, store.now()));
    }

    @Override
    public Path writeDaily(Progress progress) throws UnusableInput {
        Database database = store.settings().database();
        BackupFolder folder = folder(database);
        Path file = folder.daily(store.now());
        folder.create();
        write(file, progress);
        folder.rotate(file);
        if (database instanceof EmbeddedDatabase embedded) {
            progress.step("Compacting the registry", 1);
            embedded.compact();
        }
        return file;
    }

    @Override
    public boolean isDue() throws UnusableInput {
        Database database = store.settings().database();
        BackupFolder folder = folder(database);
        if (database instanceof ServerDatabase || Files.exists(folder.daily(store.now()))) {
            return false;
        }
        long revision = store.read(database, 0L, Store::revision);
        List<Path> dailies = folder.dailies();
        return revision > 0 && (dailies.isEmpty() || !holds(dailies.get(0), revision));
    }

    @Override
    public List<Path> automatic() throws UnusableInput {
        return folder(store.settings().database()).all();
    }

    @Override
    public Optional<Path> restore(Path file, boolean replace, Progress progress) throws UnusableInput {
        var restoration = new Restoration(file);
        Database database = store.settings().database();
        Optional<Path> kept;
        try {
            kept = store.change(database, change -> {
                Optional<Path> before = Optional.empty();
                if (change.sql().number("SELECT MAX(id) FROM audit_entry") > 0) {
                    requireLeave(replace, "is not empty");
                    before = Optional.of(
                            folder(database).keepBefore("restore", change.sql(), change.now(), progress.part(0, 0.3)));
                }
                return restoration.apply(change, before, progress.part(0.3, 1));
            });
        } catch (UnusableInput refusal) {
            if (!(refusal.getCause() instanceof EmbeddedDatabase.Damage
                    && database instanceof EmbeddedDatabase embedded)) {
                throw refusal;
            }
            requireLeave(replace, "is damaged");
            kept = replaceDamaged(embedded, restoration, progress);
        }
        store.announceChange();
        return kept;
    }

    /** Builds the new registry beside the damaged one, which moves aside only once that has worked. */
    private Optional<Path> replaceDamaged(EmbeddedDatabase damaged, Restoration restoration, Progress progress)
            throws UnusableInput {
        String moment = BackupFolder.moment(store.now());
        Path aside = damaged.folder().resolveSibling("registry-damaged-" + moment);
        var fresh =
                new EmbeddedDatabase(damaged.folder().resolveSibling("registry-restoring-" + moment), Duration.ZERO);
        try {
            try {
                store.change(fresh, change -> restoration.apply(change, Optional.of(aside), progress));
                Files.move(damaged.folder(), aside);
            } catch (UnusableInput | CancellationException | IOException e) {
                Files.deleteIfExists(fresh.file());
                throw e;
            }
            Files.move(fresh.folder(), damaged.folder());
            return Optional.of(aside);
        } catch (IOException e) {
            throw new UnusableInput(
                    "The damaged registry cannot be moved out of " + damaged.folder()
                            + ". Close other programs that use it, and try again.",
                    e);
        }
    }

    private static void requireLeave(boolean replace, String state) throws UnusableInput {
        if (!replace) {
            throw new UnusableInput("The registry " + state + ". Add --replace to put the backup in its place."
                    + " What it holds now will be kept beside it.");
        }
    }

    private static boolean holds(Path backup, long revision) {
        try {
            return Long.toString(revision)
                    .equals(new BackupReader(backup).manifest().get("revision"));
        } catch (UnusableInput unreadable) {
            return false;
        }
    }

    private BackupFolder folder(Database database) {
        return BackupFolder.of(store.settings().home(), database);
    }
}
