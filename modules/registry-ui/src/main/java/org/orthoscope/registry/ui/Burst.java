package org.orthoscope.registry.ui;

import java.util.Optional;

/**
 * Tells a barcode scanner from a person by the timing of characters. A scan starts after a pause, comes faster than
 * anyone types, and ends with Enter or Tab. A run that stumbles is never a scan, since its tail could be another
 * scope's serial.
 */
final class Burst {
    static final int LONGEST_GAP_MILLIS = 60;
    private static final int PAUSE_MILLIS = 400;
    private static final int SHORTEST = 3;
    private static final int LONGEST = 300;

    private final StringBuilder text = new StringBuilder();
    private long lastMillis = Long.MIN_VALUE / 2;

    /** Notes a character, and returns whether it may be part of a scan. */
    boolean add(char character, long millis) {
        long gap = millis - lastMillis;
        lastMillis = millis;
        boolean starts = gap >= PAUSE_MILLIS;
        boolean continues = !text.isEmpty() && gap <= LONGEST_GAP_MILLIS && text.length() < LONGEST;
        if (!continues) {
            text.setLength(0);
        }
        // A space on its own is a command to some window, and must not be kept waiting.
        if (continues || (starts && character != ' ')) {
            text.append(character);
        }
        return !text.isEmpty();
    }

    /** Notes Enter or Tab, and returns the scan that it ends. */
    Optional<String> end(long millis) {
        boolean scan = text.length() >= SHORTEST && millis - lastMillis <= LONGEST_GAP_MILLIS;
        Optional<String> scanned = scan ? Optional.of(text.toString()) : Optional.empty();
        text.setLength(0);
        return scanned;
    }
}
