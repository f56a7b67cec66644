package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.base.Table;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.lumen.LumenFinder;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;

/** Gets a lumen's outline from a table or from the picture. Refusals name the file. */
final class Outlines {
    private static final double FARTHEST_PX = 1e6;

    private Outlines() {}

    static Mark read(Path file, Calibration calibration) throws UnusableInput {
        List<RawPoint> points = new ArrayList<>();
        for (Table.Row row : Table.read(file, "x", "y")) {
            points.add(new RawPoint(row.number("x", FARTHEST_PX), row.number("y", FARTHEST_PX)));
        }
        // Many programs close an outline by repeating its first point.
        List<RawPoint> corners = points.stream().distinct().toList();
        if (corners.size() < Mark.Kind.OUTLINE.fewestPoints() || corners.size() > Mark.MOST_POINTS) {
            throw new UnusableInput(file + " holds " + corners.size() + " different points. An outline needs from 3 to "
                    + Mark.MOST_POINTS + ".");
        }
        return Mark.byHand(Mark.Kind.OUTLINE, corners, calibration);
    }

    /** The options are those that the user can turn to if the lumen is not found. */
    static Mark find(Picture raw, Path file, Optional<RawPoint> inside, Calibration calibration, String options)
            throws UnusableInput {
        LumenFinder finder = new LumenFinder(raw, calibration.field());
        try {
            return inside.isPresent() ? finder.find(inside.get()) : finder.find();
        } catch (UnusableInput e) {
            throw new UnusableInput(file + ": " + e.getMessage() + " See " + options + ".", e);
        }
    }
}
