package org.orthoscope.procedure.frames;

import java.util.stream.Stream;

/**
 * Something that must be said beside a frame.
 *
 * @param detail the consequence or the remedy, on one line
 */
public record Caution(Kind kind, String detail) {

    /** The headlines are stored with snapshots, and must not change. */
    public enum Kind {
        FIELD_STOP_MOVED,
        /** A rigid telescope's, so that its coupling is unknown. */
        FIELD_STOP_NOT_FOUND,
        /** The detail holds the {@link Coupling}. */
        FOLLOWING_THE_FIELD_STOP,
        CALIBRATION_REVOKED,
        CALIBRATION_OVERDUE,
        CALIBRATION_DUE,
        REGISTRY_OUT_OF_REACH,
        FROM_A_FILE,
        /** In an outside program's own words. */
        NOTE;

        public String headline() {
            return name().replace('_', ' ');
        }

        /** Whether the correction may well be wrong. */
        public boolean isGrave() {
            return voidsTheScale() || this == CALIBRATION_REVOKED || this == CALIBRATION_OVERDUE;
        }

        /** Whether the picture may be zoomed or shifted by an amount that is not known. */
        public boolean voidsTheScale() {
            return this == FIELD_STOP_MOVED || this == FIELD_STOP_NOT_FOUND;
        }

        /** Whether it is what is said of each frame of a rigid telescope. */
        public boolean isOfFollowing() {
            return this == FOLLOWING_THE_FIELD_STOP || this == FIELD_STOP_NOT_FOUND;
        }
    }

    /** Reads what {@link #line} wrote. */
    public static Caution ofLine(String line) {
        return Stream.of(Kind.values())
                .filter(kind -> line.startsWith(kind.headline() + ": "))
                .findFirst()
                .map(kind -> new Caution(kind, line.substring(kind.headline().length() + 2)))
                .orElse(new Caution(Kind.NOTE, line));
    }

    /** As it is stored and printed. */
    public String line() {
        return kind == Kind.NOTE ? detail : kind.headline() + ": " + detail;
    }
}
