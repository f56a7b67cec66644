package org.orthoscope.casebook;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A stored procedure with all that is in it.
 *
 * @param study the DICOM study, which is another one after the patient has been changed
 * @param endedAt absent while it is open, after a crash, and in a procedure that an outside program started
 * @param note the physician's; may be empty
 * @param items oldest first, without measurements that have been replaced
 */
public record Visit(
        long number, Opening opening, UUID study, Optional<Instant> endedAt, String note, List<Item> items) {
    public Visit {
        items = List.copyOf(items);
    }

    public Patient patient() {
        return opening.patient();
    }

    public List<Item> items(Item.Kind kind) {
        return items.stream().filter(item -> item.kind() == kind).toList();
    }

    /** The scopes that were used, in that order. */
    public List<String> serials() {
        return items.stream().flatMap(item -> item.serial().stream()).distinct().toList();
    }

    /** Leaves the note out, so that no log can show it. */
    @Override
    public String toString() {
        return "Procedure " + number;
    }
}
