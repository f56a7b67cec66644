package org.orthoscope.measurement.ui;

import java.util.Optional;
import org.orthoscope.measurement.Mark.Kind;

/** What the mouse does on the picture. */
enum Tool {
    EDIT("Edit", 'V', "Drag a handle. Double-click a line to add a point. Scroll to zoom, and drag to pan."),
    RIM("Rim", 'R', "Click a rim, or press Tab for the next one. Where the outline strays, click the true edge."),
    OUTLINE(
            "Outline",
            'O',
            "Drag around the lumen, or click its corners and press Enter. It snaps to edges, unless Shift is down."),
    ELLIPSE("Ellipse", 'E', "Click both ends of one axis, then the rim at its widest from that axis."),
    DISTANCE("Distance", 'D', "Click both ends. They must lie in the plane that the scale is for."),
    POLYLINE("Polyline", 'P', "Click along the line, and press Enter."),
    ANGLE("Angle", 'A', "Click the end of one arm, the vertex, and the end of the other arm."),
    MASK("Mask", 'M', "Drag a box over text that exports must not show."),
    OBJECT("Mark its ends", 'K', "Click both ends of the known object.");

    private final String title;
    private final char key;
    private final String hint;

    Tool(String title, char key, String hint) {
        this.title = title;
        this.key = key;
        this.hint = hint;
    }

    String title() {
        return title;
    }

    char key() {
        return key;
    }

    String hint() {
        return hint;
    }

    /** What it draws point by point. */
    Optional<Kind> draws() {
        return switch (this) {
            case EDIT, RIM -> Optional.empty();
            case OUTLINE -> Optional.of(Kind.OUTLINE);
            case ELLIPSE -> Optional.of(Kind.ELLIPSE);
            case DISTANCE, OBJECT -> Optional.of(Kind.DISTANCE);
            case POLYLINE -> Optional.of(Kind.POLYLINE);
            case ANGLE -> Optional.of(Kind.ANGLE);
            case MASK -> Optional.of(Kind.MASK);
        };
    }
}
