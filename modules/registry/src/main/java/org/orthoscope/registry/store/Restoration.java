package org.orthoscope.registry.store;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;

/** Replaces every table's rows with a backup's, within one change. */
final class Restoration {
    private final BackupReader backup;
    private final String writtenAt;

    Restoration(Path file) throws UnusableInput {
        backup = new BackupReader(file);
        writtenAt = String.valueOf(backup.manifest().get("writtenAt"));
    }

    /** Returns {@code kept}, the place of what is being replaced, which the audit trail names. */
    Optional<Path> apply(Change change, Optional<Path> kept, Progress progress) throws SQLException, UnusableInput {
        Sql sql = change.sql();
        Map<String, Long> counters = new LinkedHashMap<>(Map.of("revision", change.revision()));
        for (Change.Series series : Change.Series.values()) {
            counters.put(series.column(), sql.number("SELECT " + series.column() + " FROM clinic"));
        }
        // H2 checks a table's references to itself row by row.
        sql.execute("UPDATE measurement SET supersedes = NULL");
        // All but the first, whose one row is the lock that other stations may be waiting for.
        for (int i = BackupFormat.TABLES.size() - 1; i > 0; i--) {
            sql.execute("DELETE FROM " + BackupFormat.TABLES.get(i));
        }
        backup.copyInto(sql, progress);
        for (Map.Entry<String, Long> counter : counters.entrySet()) {
            sql.execute(
                    "UPDATE clinic SET " + counter.getKey() + " = GREATEST(" + counter.getKey() + ", ?)",
                    counter.getValue());
        }
        sql.execute("UPDATE clinic SET revision = revision + 1");
        change.audit(
                "registry restored",
                Optional.empty(),
                "From a backup of " + writtenAt
                        + kept.map(place -> ". What it replaced is in " + place.getFileName())
                                .orElse(""));
        return kept;
    }
}
