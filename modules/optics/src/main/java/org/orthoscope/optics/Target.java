package org.orthoscope.optics;

import java.util.Locale;

/**
 * A flat calibration target.
 *
 * @param pitchMm the distance between nearest dots, or the side of a square
 */
public record Target(Pattern pattern, double pitchMm) {
    /** What is printed on the target. */
    public enum Pattern {
        /** Dark or light dots, on a square or a hexagonal grid. A staggered grid is a square grid turned by 45 degrees. */
        DOTS,
        CHESSBOARD;

        /** The word used in files and on the command line. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Target {
        if (!(pitchMm > 0 && Double.isFinite(pitchMm))) {
            throw new IllegalArgumentException("The pitch must be a positive number of millimetres");
        }
    }

    public static Target dots(double pitchMm) {
        return new Target(Pattern.DOTS, pitchMm);
    }
}
