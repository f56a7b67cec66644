package org.orthoscope.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthoscope.calibration.fit.Alignment;
import org.orthoscope.calibration.grid.Cell;
import org.orthoscope.calibration.grid.GridSearch;
import org.orthoscope.calibration.grid.Lattice;
import org.orthoscope.calibration.grid.Mark;
import org.orthoscope.calibration.grid.Marking;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.grid.Recognition;
import org.orthoscope.calibration.grid.Survey;
import org.orthoscope.calibration.image.FieldStop;
import org.orthoscope.calibration.image.Grey;
import org.orthoscope.calibration.image.Pyramid;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.picture.Picture;

/**
 * How well the scope is pointed at the target, worked out fast enough to guide a hand. The figures are rough, and none
 * of them goes into a calibration.
 *
 * @param marks the dots or corners found
 * @param coverage the share of the field stop that they span
 * @param blurPx the standard deviation of the blur of their edges
 * @param glare the share of the field stop that is washed out
 * @param basis the steps to the next column and row in the middle of the target, in square pixels
 * @param advice what to change, or nothing if the view is good
 * @param field the field stop, or the whole frame
 */
public record Aim(
        List<RawPoint> marks,
        double coverage,
        double blurPx,
        double glare,
        Jacobian basis,
        Optional<String> advice,
        Region field) {
    private static final int FEWEST_MARKS = 20;
    private static final double LEAST_COVERAGE = 0.1;
    private static final double MOST_GLARE = 0.04;
    private static final double GREATEST_TILT_DEG = 45;
    private static final int FOCUS_SAMPLES = 12;
    private static final float WASHED_OUT = 250;

    public Aim {
        marks = List.copyOf(marks);
    }

    /** An aim whose field is taken to end with its marks. */
    public Aim(
            List<RawPoint> marks,
            double coverage,
            double blurPx,
            double glare,
            Jacobian basis,
            Optional<String> advice) {
        this(marks, coverage, blurPx, glare, basis, advice, Region.around(marks));
    }

    /** Looks for the expected pattern first, and then for the others. */
    public static Aim at(Picture frame, Target.Pattern pattern) {
        Pyramid picture = new Pyramid(frame);
        Region field = FieldStop.find(List.of(picture));
        double glare = glare(picture.upTo(50_000), field);
        Recognition.Found found = Recognition.in(picture, Marking.of(pattern), field, GridSearch::glance);
        List<Lattice> lattices = found.lattices();
        if (lattices.isEmpty()) {
            return new Aim(
                    List.of(),
                    0,
                    0,
                    glare,
                    new Jacobian(1, 0, 0, 1),
                    Optional.of("Point the scope at the target."),
                    field);
        }
        Lattice lattice = lattices.get(0);
        List<Cell> fromMiddle = lattice.marks().entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        entry -> entry.getValue().at().distanceTo(field.middle())))
                .map(Map.Entry::getKey)
                .limit(FOCUS_SAMPLES)
                .toList();
        double blurPx = Samples.median(
                new Survey(picture, found.marking(), field, lattice)
                        .probe(fromMiddle).stream().flatMap(Optional::stream).toList(),
                Reading::blurPx);
        Jacobian basis = new Jacobian(1, 0, 0, Alignment.likelyAspect(field))
                .times(lattice.near(fromMiddle.get(0))
                        .map(map -> map.basisAt(fromMiddle.get(0)))
                        .orElse(new Jacobian(1, 0, 0, 1)))
                .times(lattice.layout().steps().inverse());
        Aim aim = new Aim(
                lattice.marks().values().stream().map(Mark::at).toList(),
                Math.min(1, lattice.hull().area() / field.area()),
                blurPx,
                glare,
                basis,
                Optional.empty(),
                field);
        return new Aim(aim.marks, aim.coverage, blurPx, glare, basis, aim.fault(Tolerances.of(field)), field);
    }

    /** The angle between the target and the plane that faces the lens, from how a square is foreshortened. */
    public double tiltDeg() {
        return Math.toDegrees(Math.acos(Math.min(1, basis.shortest() / basis.longest())));
    }

    /** How much longer or shorter the target's squares are than in another aim, in the direction in which they differ most. */
    double stretchFrom(Aim other) {
        Jacobian change = other.basis.inverse().times(basis);
        return Math.max(change.longest(), 1 / change.shortest()) - 1;
    }

    private Optional<String> fault(Tolerances limits) {
        if (blurPx == 0 || blurPx > limits.goodBlurPx()) {
            return Optional.of("The picture is blurred. Wipe the lens, or move back a little.");
        }
        if (glare > MOST_GLARE) {
            return Optional.of("There is glare. Turn the light down, or tilt the target a little.");
        }
        if (tiltDeg() > GREATEST_TILT_DEG) {
            return Optional.of("Tilt the target less.");
        }
        if (coverage < LEAST_COVERAGE) {
            return Optional.of("Move closer, until the target fills the view.");
        }
        return marks.size() < FEWEST_MARKS ? Optional.of("Move back, or use a finer target.") : Optional.empty();
    }

    private static double glare(Grey grey, Region field) {
        float[] values = grey.values();
        long washedOut = IntStream.range(0, values.length)
                .filter(i -> values[i] >= WASHED_OUT)
                .count();
        return Math.min(1, washedOut * grey.scale() * grey.scale() / field.area());
    }
}
