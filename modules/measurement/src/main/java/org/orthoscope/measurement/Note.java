package org.orthoscope.measurement;

/** What must be said beside the numbers, or in place of them. */
public record Note(Part part, Kind kind, String text) {
    /** From gravest to lightest. */
    public enum Kind {
        /** A value is withheld, because it would be wrong. */
        REFUSED,
        /** A value is given, with a reservation. */
        CAUTION,
        /** A value needs something that has not been given. */
        MISSING
    }
}
