package org.orthoscope.registry;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.orthoscope.base.Csv;
import org.orthoscope.base.UnusableInput;

/** Every change to the registry. An entry is written in its change's transaction, and never names a patient. */
public interface AuditTrail {
    static AuditTrail getDefault() {
        return Services.find(AuditTrail.class);
    }

    /**
     * One change.
     *
     * @param id counts the changes in the order in which they were made, whatever the stations' clocks said
     * @param action such as "calibration revoked"
     * @param serial empty if the change concerns no one scope
     */
    record Entry(long id, Instant at, String operator, String action, String serial, String detail) {}

    /**
     * The newest entries, newest first.
     *
     * @param serial narrows them to one scope
     */
    List<Entry> newest(Optional<String> serial, int limit) throws UnusableInput;

    /** Writes all entries, or all of one scope, as CSV, oldest first. Returns how many there were. */
    default int export(Optional<String> serial, Path file) throws UnusableInput {
        List<List<String>> rows = newest(serial, Integer.MAX_VALUE).stream()
                .sorted(Comparator.comparingLong(Entry::id))
                .map(entry -> List.of(
                        Long.toString(entry.id()),
                        entry.at().toString(),
                        entry.operator(),
                        entry.action(),
                        entry.serial(),
                        entry.detail()))
                .toList();
        Csv.write(file, List.of("Entry", "Time (UTC)", "Operator", "Action", "Serial", "Detail"), rows);
        return rows.size();
    }
}
