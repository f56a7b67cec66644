package org.orthoscope.workbench;

import java.awt.Color;
import org.orthoscope.optics.Verdict;

/** The colour of a state. Words always go with it, since not everyone tells these apart. */
public enum Tone {
    PASS(0x5FD38D),
    WARN(0xFFC14D),
    FAIL(0xFF7B72),
    /** Computed, not seen through a scope. */
    SIMULATED(0xC4A7FF),
    NEUTRAL(0xA9B6C3);

    private final int rgb;

    Tone(int rgb) {
        this.rgb = rgb;
    }

    public static Tone of(Verdict verdict) {
        return switch (verdict) {
            case PASS -> PASS;
            case WARN -> WARN;
            case FAIL -> FAIL;
        };
    }

    /** Reads well as text on the dark theme, and as the ground for black text. */
    public Color colour() {
        return new Color(rgb);
    }
}
