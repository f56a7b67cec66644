package org.orthoscope.measurement.lumen;

/** Why a frame gives no outline that can be measured without a person's word. */
public enum Doubt {
    DARK("The frame is too dark to show a rim."),
    WALL("Only wall is in view, and no opening with a rim. Aim at the opening, or outline it by hand."),
    NO_RIM_THERE("No closed rim is visible at that point."),
    CUT_OFF("The opening is cut off by the edge of the picture, so its size is unknown. Withdraw the scope until all of"
            + " it is in view."),
    INSTRUMENT(
            "A tube, a tool or something else without the tissue's colour hides part of the opening, or looks like one."),
    SEVERAL_OPENINGS("More than one opening is visible. Which one is to be measured?"),
    SEVERAL_RIMS("Several rims are visible, one behind another. Which one is to be measured?"),
    FAINT("The opening has no rim that is distinct all round."),
    SMALL("What looks like an opening is too small to tell from a spot on the wall. Go closer."),
    NOT_THE_SAME("No rim in this frame is clearly the one that was outlined in the first.");

    private final String message;

    Doubt(String message) {
        this.message = message;
    }

    /** For the user. */
    public String message() {
        return message;
    }
}
