package org.orthoscope.optics.correction;

/** One thread's room for the four taps of each pixel in a piece of a row. */
final class Scratch {
    final int[] upperLeft = new int[Row.PIECE + Taps.PADDING];
    final int[] upperRight = upperLeft.clone();
    final int[] lowerLeft = upperLeft.clone();
    final int[] lowerRight = upperLeft.clone();
}
