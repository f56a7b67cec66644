package org.orthoscope.live.ui;

/** Which pictures the user asks for. Without a calibration there is only the raw one. */
enum Mode {
    CORRECTED("Corrected"),
    RAW("Raw"),
    SIDE_BY_SIDE("Side by side"),
    WIPE("Wipe");

    private final String label;

    Mode(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }
}
