package org.orthoscope.registry;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;

/** Copies of the whole registry, in a format that depends on no database. The event thread must not call these. */
public interface Backups {
    static Backups getDefault() {
        return Services.find(Backups.class);
    }

    /** Writes the registry as it stands at one moment. An older file of that name stays until this one is whole. */
    void write(Path file, Progress progress) throws UnusableInput;

    /** Writes or renews today's backup in the station's data folder, and drops the oldest there. Returns the file. */
    Path writeDaily(Progress progress) throws UnusableInput;

    /**
     * Whether the registry has changed since its last daily backup, and has none of today. Never for a server, whose
     * patients' data should not be copied to every station unasked.
     */
    boolean isDue() throws UnusableInput;

    /** The backups in the station's data folder, daily or from before a migration or a restore, newest first. */
    List<Path> automatic() throws UnusableInput;

    /**
     * Makes the registry hold what a backup holds: all of it, or no change at all.
     *
     * @param replace whether a registry that is damaged or not empty may be replaced
     * @return where what was replaced has been kept
     */
    Optional<Path> restore(Path file, boolean replace, Progress progress) throws UnusableInput;
}
