package org.orthoscope.calibration.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/** A length that might be measured: two raw points in a plane that faces the lens. */
public record Chord(RawPoint from, RawPoint to) {
    /** Two thirds as wide as the field, and so a little under half its area. */
    private static final double WORKING_SHARE = 2 / 3.0;

    private static final int SIDES = 8;

    /** The middle of a field, where a physician puts what is to be measured. */
    public static Region workingArea(Region field) {
        RawPoint middle = field.middle();
        double across = WORKING_SHARE * field.width() / 2;
        double down = WORKING_SHARE * field.height() / 2;
        return Region.around(IntStream.range(0, 2 * SIDES)
                .mapToObj(
                        i -> middle.plus(across * Math.cos(Math.PI * i / SIDES), down * Math.sin(Math.PI * i / SIDES)))
                .toList());
    }

    /** Lengths all over the working area: from its middle half way out, from there to its edge, and along its edge. */
    public static List<Chord> across(Region field) {
        RawPoint middle = field.middle();
        List<RawPoint> corners = workingArea(field).corners();
        List<Chord> chords = new ArrayList<>();
        for (int i = 0; i < corners.size(); i += 2) {
            RawPoint edge = corners.get(i);
            RawPoint half = middle.plus((edge.x() - middle.x()) / 2, (edge.y() - middle.y()) / 2);
            chords.addAll(List.of(
                    new Chord(middle, half),
                    new Chord(half, edge),
                    new Chord(edge, corners.get((i + 2) % corners.size()))));
        }
        return chords;
    }

    /** The logarithm of its length, in units of the plane's distance. */
    public double logLength(Lens lens, double focalPx) {
        CorrectedPoint one = lens.correct(from);
        CorrectedPoint other = lens.correct(to);
        return Math.log(Math.hypot(one.x() - other.x(), one.y() - other.y()) / focalPx);
    }

    double logLength(Camera camera, double focal) {
        double[] one = camera.direction(from);
        double[] other = camera.direction(to);
        return Math.log(
                Math.hypot(one[0] / one[2] - other[0] / other[2], one[1] / one[2] - other[1] / other[2]) / focal);
    }
}
