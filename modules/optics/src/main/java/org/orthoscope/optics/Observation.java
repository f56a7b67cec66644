package org.orthoscope.optics;

/**
 * One dot or chessboard corner that a calibration was made from.
 *
 * @param view the picture that shows it, counted from 0 in the order given
 * @param seen where it was measured
 * @param expected where the lens and the target's pose put it
 */
public record Observation(int view, int column, int row, RawPoint seen, RawPoint expected) {
    public double residualPx() {
        return seen.distanceTo(expected);
    }
}
