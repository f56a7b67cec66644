package org.orthoscope.capture;

/** What has been done to a source's frames. Orthoscope's videos state it in their comment, so it survives in a file. */
public record Provenance(boolean corrected, boolean simulated) {
    /** Straight from a real scope. */
    public static final Provenance RAW = new Provenance(false, false);

    private static final String CORRECTED = "Orthoscope: corrected for lens distortion.";
    private static final String UNCORRECTED = "Orthoscope: uncorrected.";
    private static final String SIMULATED = " Simulated, not from a real scope.";

    /** A video that says nothing counts as raw. */
    public static Provenance ofComment(String comment) {
        return new Provenance(comment.startsWith(CORRECTED), comment.contains(SIMULATED));
    }

    public String comment() {
        return (corrected ? CORRECTED : UNCORRECTED) + (simulated ? SIMULATED : "")
                + " Not from a certified medical device.";
    }
}
