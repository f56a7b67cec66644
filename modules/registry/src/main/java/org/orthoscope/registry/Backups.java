package org.orthoscope.registry;

import java.nio.file.Path;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;

/** Copies of the whole registry, in a format that depends on no database. The event thread must not call these. */
public interface Backups {
    static Backups getDefault() {
        return Services.find(Backups.class);
    }

    /** Where the automatic backups are. */
    Path folder();

    /** Writes the registry as it stands at one moment. An older file of that name stays until this one is whole. */
    void write(Path file, Progress progress) throws UnusableInput;

    /** Writes an automatic backup, unless there is one of today or nothing has changed, and drops the oldest. */
    void writeIfDue(Progress progress) throws UnusableInput;

    /**
     * Makes the registry hold what a backup holds: all of it, or no change at all.
     *
     * @param replace whether a registry that is damaged or not empty may be replaced
     * @return where what was replaced has been kept
     */
    Optional<Path> restore(Path file, boolean replace, Progress progress) throws UnusableInput;
}
