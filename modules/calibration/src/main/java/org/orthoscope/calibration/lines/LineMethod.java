package org.orthoscope.calibration.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.calibration.grid.Gauge;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * Finds the centre and the polynomial that make the grid's lines straight.
 *
 * <p>Helferty et al. ask for parallel rows and parallel columns, solve for each, and average the coefficients. Asari
 * et al. ask only for straight columns, each with its own slope. Both take the pixels as square, and the first takes
 * the card as facing the lens. The centre is sought over 20 by 20 places around its first estimate, as in the paper,
 * and then between them, since a centre that is half a pixel off costs more than all other errors together.
 */
public final class LineMethod {
    private static final int SEARCH_SIDE = 20;
    /** The width of the paper's frames. For larger ones the search steps by more than a pixel. */
    private static final double PAPER_FIELD_PX = 400;

    private static final double FINEST_STEP_PX = 0.004;
    private static final int MOST_MOVES = 200;

    private final List<Straightness> directions = new ArrayList<>();
    private final double unitPx;

    /** A centre, the best coefficients about it for each direction, and the total error. */
    private record Trial(RawPoint centre, List<double[]> coefficients, double error) {}

    private LineMethod(Method method, List<List<Reading>> views, double unitPx) {
        this.unitPx = unitPx;
        boolean helferty = method == Method.HELFERTY;
        directions.add(new Straightness(views.stream().map(GridLines::columns).toList(), helferty, unitPx));
        if (helferty) {
            directions.add(new Straightness(views.stream().map(GridLines::rows).toList(), true, unitPx));
        }
    }

    /** The lens, from nothing. */
    public static Lens search(Method method, List<List<Reading>> views, Region field, Progress progress) {
        RawPoint first = FirstCentre.of(Collections.max(views, Comparator.comparingInt(List::size)), field);
        double unitPx = views.stream()
                .flatMap(List::stream)
                .mapToDouble(reading -> reading.at().distanceTo(first))
                .max()
                .orElseThrow();
        LineMethod search = new LineMethod(method, views, unitPx);
        double stepPx = Math.max(1, Math.floor(field.diameter() / PAPER_FIELD_PX));
        Trial start = search.trial(first, search.everyDirection(new double[Straightness.TERMS]), 20);
        Trial best = start;
        for (int row = -SEARCH_SIDE / 2; row < SEARCH_SIDE / 2; row++) {
            progress.step("Searching for the distortion centre", 0.5 + (double) row / SEARCH_SIDE);
            double down = row * stepPx;
            Stream<Trial> trials = IntStream.range(-SEARCH_SIDE / 2, SEARCH_SIDE / 2)
                    .parallel()
                    .mapToObj(column -> search.trial(first.plus(column * stepPx, down), start.coefficients(), 2));
            best = least(Stream.concat(Stream.of(best), trials));
        }
        return search.refine(best, stepPx / 2);
    }

    /** The lens, from one that was found for nearly the same readings. */
    public static Lens adjust(Method method, List<List<Reading>> views, Lens near) {
        LineMethod search = new LineMethod(method, views, near.curve().unitPx());
        return search.refine(
                new Trial(near.centre(), search.everyDirection(near.curve().coefficients()), 0), 0.125);
    }

    /** Section III-B: the mean of a dot's pixels in corrected space, by ink and by area there, mapped back. */
    public static Reading centroid(Reading dot, List<Gauge.Ink> pixels, Lens lens) {
        double x = 0;
        double y = 0;
        double total = 0;
        for (Gauge.Ink pixel : pixels) {
            CorrectedPoint corrected = lens.correct(pixel.at());
            double weight = pixel.darkness() * lens.stretchAt(pixel.at()).determinant();
            x += weight * corrected.x();
            y += weight * corrected.y();
            total += weight;
        }
        return total > 0 ? dot.movedTo(lens.distort(new CorrectedPoint(x / total, y / total))) : dot;
    }

    private Lens refine(Trial from, double firstStepPx) {
        Trial best = trial(from.centre(), from.coefficients(), 10);
        double stepPx = firstStepPx;
        for (int move = 0; move < MOST_MOVES && stepPx > FINEST_STEP_PX; move++) {
            Trial here = best;
            RawPoint at = here.centre();
            // The centre itself is tried again too, so that more rounds of reweighting cannot pass for a better place.
            best = least(Stream.of(at, at.plus(stepPx, 0), at.plus(-stepPx, 0), at.plus(0, stepPx), at.plus(0, -stepPx))
                    .parallel()
                    .map(centre -> trial(centre, here.coefficients(), 3)));
            stepPx /= best.centre().equals(at) ? 2 : 1;
        }
        List<double[]> each = best.coefficients();
        double[] mean = new double[Straightness.TERMS];
        Arrays.setAll(mean, term -> each.stream().mapToDouble(a -> a[term]).sum() / each.size());
        return new Lens(
                best.centre(),
                1,
                Decentring.NONE,
                new RadialCurve(RadialCurve.Form.POLYNOMIAL, unitPx, mean, 1.05 * unitPx));
    }

    private Trial trial(RawPoint centre, List<double[]> starts, int rounds) {
        List<double[]> coefficients = new ArrayList<>();
        double error = 0;
        for (int i = 0; i < directions.size(); i++) {
            coefficients.add(directions.get(i).minimise(centre, starts.get(i), rounds));
            error += directions.get(i).error(centre, coefficients.get(i));
        }
        return new Trial(centre, coefficients, error);
    }

    private List<double[]> everyDirection(double[] coefficients) {
        return Collections.nCopies(directions.size(), coefficients);
    }

    private static Trial least(Stream<Trial> trials) {
        return trials.min(Comparator.comparingDouble(Trial::error)).orElseThrow();
    }
}
