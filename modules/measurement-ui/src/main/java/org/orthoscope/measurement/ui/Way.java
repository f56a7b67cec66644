package org.orthoscope.measurement.ui;

import java.util.Optional;
import org.orthoscope.measurement.Scale;

/** The ways to give a picture its scale. */
enum Way {
    NONE("None", ""),
    DISTANCE("Known distance", "Touch the rim, withdraw by a distance read off the shaft, and freeze."),
    OBJECT("Known object", "Hold an instrument at the rim, level with the opening, and mark its ends."),
    PULL_BACK("Pull-back", "Withdraw about as far again as the rim is away, and take a second snapshot."),
    DEPTH("From the CT", "Outline the rim. The frame is matched to the CT, which gives the rim's depth.");

    private final String title;
    private final String hint;

    Way(String title, String hint) {
        this.title = title;
        this.hint = hint;
    }

    static Way of(Scale scale) {
        if (scale instanceof Scale.Distance) {
            return DISTANCE;
        }
        if (scale instanceof Scale.Depth) {
            return DEPTH;
        }
        if (scale instanceof Scale.KnownObject) {
            return OBJECT;
        }
        return scale instanceof Scale.PullBack ? PULL_BACK : NONE;
    }

    /** With nothing filled in: a default number would give millimetres that nobody vouched for. */
    Scale blank() {
        return switch (this) {
            case NONE -> Scale.NONE;
            case DISTANCE -> new Scale.Distance(Optional.empty(), true);
            case DEPTH -> new Scale.Depth("the CT", Optional.empty(), Optional.empty());
            case OBJECT -> new Scale.KnownObject("", Optional.empty(), Optional.empty());
            case PULL_BACK -> new Scale.PullBack(Optional.empty(), Optional.empty(), Optional.empty());
        };
    }

    String hint() {
        return hint;
    }

    @Override
    public String toString() {
        return title;
    }
}
