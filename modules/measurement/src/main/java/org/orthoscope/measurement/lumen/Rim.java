package org.orthoscope.measurement.lumen;

import org.orthoscope.measurement.Mark;

/** A closed edge in a frame, where near tissue hides what lies behind it. */
public final class Rim {
    private static final int FEWEST_HANDLES = 40;
    private static final int MOST_HANDLES = 96;
    private static final double HANDLE_GAP_PX = 8;
    private static final double MOST_GREY = 0.1;

    private final Ring ring;
    private final Mark outline;
    private final RimEvidence evidence;

    Rim(Ring ring, double sigmaPx, RimEvidence evidence) {
        this.ring = ring;
        this.evidence = evidence;
        int handles = (int) Math.max(FEWEST_HANDLES, Math.min(MOST_HANDLES, ring.length() / HANDLE_GAP_PX));
        outline = new Mark(
                Mark.Kind.OUTLINE,
                ring.untangled().resampled(handles).untangled().points(),
                sigmaPx);
    }

    /** Its uncertainty grows with a blurred edge, a rounded fold, and each stretch where no edge was seen. */
    public Mark outline() {
        return outline;
    }

    /** Whether it leaves the view, so that its size is unknown. */
    public boolean isCutOff() {
        return evidence.outside() > 0;
    }

    /** Whether a notable part of it runs along something grey, which may be a tube or a tool in the opening. */
    public boolean touchesInstrument() {
        return evidence.grey() > MOST_GREY;
    }

    /** Has a point for each sample of the evidence. */
    Ring ring() {
        return ring;
    }

    RimEvidence evidence() {
        return evidence;
    }
}
