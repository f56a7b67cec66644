package org.orthoscope.workbench;

/**
 * A statement about a picture, shown in a strip above it.
 *
 * @param headline a word or two in capitals
 * @param detail the reason or the remedy; may be empty
 */
public record Banner(Tone tone, String headline, String detail) {
    public static final Banner SIMULATED = new Banner(Tone.SIMULATED, "SIMULATED", "Not from a real scope.");
}
