package org.orthoscope.simulator;

import org.orthoscope.optics.Target;

/**
 * A printed target.
 *
 * @param columns dots, or inner corners of a chessboard, across the card
 * @param dotShare a dot's diameter over the pitch
 * @param curlPerMm the card's curvature along its rows: 1 / radius
 * @param foldDeg how far each half is folded back along the middle column
 * @param hexagonal whether every other row of dots is moved by half a pitch, and the rows are closer together. Such a grid has no edge
 */
public record Card(
        Target target, int columns, int rows, double dotShare, double curlPerMm, double foldDeg, boolean hexagonal) {
    /** The paper's target: 13 by 19 dots of 2.54 mm, 6.35 mm apart. */
    public static final Card PAPER = of(Target.dots(6.35), 19, 13);

    public static Card of(Target target, int columns, int rows) {
        return new Card(target, columns, rows, 0.4, 0, 0, false);
    }

    public Card withDotShare(double share) {
        return new Card(target, columns, rows, share, curlPerMm, foldDeg, hexagonal);
    }

    public Card curled(double radiusMm) {
        return new Card(target, columns, rows, dotShare, 1 / radiusMm, foldDeg, hexagonal);
    }

    public Card folded(double degrees) {
        return new Card(target, columns, rows, dotShare, curlPerMm, degrees, hexagonal);
    }

    public Card honeycombed() {
        return new Card(target, columns, rows, dotShare, curlPerMm, foldDeg, true);
    }

    /** The distance in pitches from a place on the card to the nearest edge of ink; negative in the ink. */
    double clearance(double column, double row) {
        if (hexagonal) {
            double lines = row / Math.sqrt(0.75);
            double nearest = Double.POSITIVE_INFINITY;
            for (long line = (long) Math.floor(lines); line <= lines + 1; line++) {
                double along = column - line / 2.0;
                nearest = Math.min(nearest, Math.hypot(along - Math.rint(along), (lines - line) * Math.sqrt(0.75)));
            }
            return nearest - dotShare / 2;
        }
        if (target.pattern() == Target.Pattern.DOTS) {
            double dx = column - Math.max(0, Math.min(columns - 1, Math.rint(column)));
            double dy = row - Math.max(0, Math.min(rows - 1, Math.rint(row)));
            return Math.sqrt(dx * dx + dy * dy) - dotShare / 2;
        }
        double outside = Math.max(Math.max(-1 - column, column - columns), Math.max(-1 - row, row - rows));
        if (outside > 0) {
            return outside;
        }
        double edge = Math.min(Math.abs(column - Math.rint(column)), Math.abs(row - Math.rint(row)));
        return (((long) Math.floor(column) + (long) Math.floor(row)) & 1) == 0 ? -edge : edge;
    }
}
