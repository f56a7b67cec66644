package org.orthoscope.casebook;

import java.time.LocalDate;
import java.util.Optional;

/**
 * Who a procedure is for. Only the ID tells one patient from another.
 *
 * @param name as "Family, Given"; may be empty
 */
public record Patient(Optional<String> id, String name, Optional<LocalDate> birthDate) {
    public static final Patient UNKNOWN = new Patient(Optional.empty(), "", Optional.empty());

    public static Patient withId(String id) {
        return new Patient(Optional.of(id), "", Optional.empty());
    }

    /** For the user, such as "Patient 0417 · Doe, Jane · born 1970-01-31". */
    public String words() {
        return id.map(known -> "Patient " + known).orElse("No patient ID")
                + (name.isEmpty() ? "" : " · " + name)
                + birthDate.map(day -> " · born " + day).orElse("");
    }

    /** Leaves the patient out, so that no log can show who it was. */
    @Override
    public String toString() {
        return "Patient";
    }
}
