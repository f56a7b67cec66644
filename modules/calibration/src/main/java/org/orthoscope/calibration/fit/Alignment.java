package org.orthoscope.calibration.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.orthoscope.base.Progress;
import org.orthoscope.calibration.grid.GridMap;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Target;

/**
 * The sound readings of every view, with a lens and free perspectives that fit them.
 *
 * <p>The lens and the readings need each other: a mark is measured without bias only once the lens is roughly known,
 * and the lens is known at the rim only once the marks there are measured. So the two are improved in turn.
 */
public final class Alignment {
    static final int ITERATIONS = 40;
    /** Square pixels, one field of interlaced video, and a stereo pair squeezed side by side. */
    private static final List<Double> ASPECTS = List.of(1.0, 2.0, 0.5);

    private static final double GREATEST_PULL = 1.2;
    private static final int ROUGH_READINGS = 250;
    private static final int MOST_ROUNDS = 4;
    private static final int FEWEST_READINGS = 10;
    private static final Map<Freedom, Double> ROUGH = Freedom.usual(Freedom.PIXEL_ASPECT);
    private static final Map<Freedom, Double> FINE = Freedom.usual(Freedom.PIXEL_ASPECT, Freedom.DECENTRING);

    /** Fits best where there are readings, but is no guide to where the next ones lie. */
    private static final Map<Freedom, Double> FINEST =
            Freedom.usual(Freedom.PIXEL_ASPECT, Freedom.DECENTRING, Freedom.WAVY_CURVE);

    private final Solution solution;
    private final int measured;

    private Alignment(Solution solution, int measured) {
        this.solution = solution;
        this.measured = measured;
    }

    /** Thrown for a view in which the lattice turns out to hold too few marks that can be measured. */
    public static final class Unmeasurable extends Exception {
        private static final long serialVersionUID = 1L;

        private final int view;

        Unmeasurable(int view) {
            this.view = view;
        }

        public int view() {
            return view;
        }
    }

    public static Alignment of(List<Sighting> sightings, Target target, Region field, Progress progress)
            throws Unmeasurable {
        Solution solution = rough(sightings, target, field);
        int measured = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Sheet> sheets = new ArrayList<>();
            for (int view = 0; view < sightings.size(); view++) {
                progress.step("Measuring the target", 1 - Math.pow(0.3, round + (double) view / sightings.size()));
                List<Reading> readings = sightings.get(view).survey().extend(solution.map(view));
                if (readings.size() < FEWEST_READINGS) {
                    throw new Unmeasurable(view);
                }
                sheets.add(solution.bundle().sheets().get(view).with(readings, Reading::noisePx));
            }
            int before = measured;
            measured =
                    sheets.stream().mapToInt(sheet -> sheet.readings().size()).sum();
            if (measured > before) {
                solution = reweighted(solution.bundle().with(sheets), FINE, solution.values());
            }
            if (measured <= 1.01 * before) {
                break;
            }
        }
        Bundle sound = Noise.withoutOutliers(reweighted(solution.bundle(), FINEST, solution.values()));
        return new Alignment(sound.solve(Placement.PERSPECTIVE, FINE, solution.values(), ITERATIONS), measured);
    }

    /**
     * With little distortion, tall pixels look just like a tilted card. So the aspect that gives the frame a usual shape stands,
     * unless the fit pulls away from it. Then the format that it pulls at least is taken.
     */
    private static Solution rough(List<Sighting> sightings, Target target, Region field) {
        List<Sheet> sheets = sightings.stream()
                .map(sighting -> Sheet.of(
                        Samples.thin(sighting.survey().rough(), ROUGH_READINGS),
                        sighting.survey().lattice().layout(),
                        sighting.distance()))
                .toList();
        Function<Double, Solution> under = aspect -> {
            Bundle bundle = new Bundle(Camera.Anchor.of(field, aspect), aspect, target.pitchMm(), sheets);
            return reweighted(
                    bundle,
                    ROUGH,
                    bundle.solve(Placement.PERSPECTIVE, ROUGH, Starts.perspectives(bundle), ITERATIONS)
                            .values());
        };
        Solution likely = under.apply(likelyAspect(field));
        if (pull(likely) < Math.log(GREATEST_PULL)) {
            return likely;
        }
        return ASPECTS.stream()
                .map(under)
                .min(Comparator.comparingDouble(solution -> solution.rmsPx() * (1 + pull(solution))))
                .orElseThrow();
    }

    private static double pull(Solution solution) {
        return Math.abs(
                solution.values()[Terms.LOG_ASPECT] - Math.log(solution.bundle().aspect()));
    }

    /** The pixel aspect under which a field is no more oblong than a cinema screen. */
    public static double likelyAspect(Region field) {
        double shape = field.width() / field.height();
        return shape > 2.4 ? 2 : shape < 0.52 ? 0.5 : 1;
    }

    private static Solution reweighted(Bundle bundle, Map<Freedom, Double> freedoms, double[] start) {
        Solution solution = bundle.solve(Placement.PERSPECTIVE, freedoms, start, 0);
        for (int round = 0; round < 3; round++) {
            solution = Noise.robust(solution).solve(Placement.PERSPECTIVE, freedoms, solution.values(), 6);
        }
        return solution;
    }

    Solution solution() {
        return solution;
    }

    /** Each view's readings, without the outliers. */
    public List<List<Reading>> readings() {
        return solution.bundle().sheets().stream().map(Sheet::readings).toList();
    }

    /** The share of the measured marks that were outliers. */
    public double outlierShare() {
        return 1 - readings().stream().mapToInt(List::size).sum() / (double) measured;
    }

    public GridMap map(int view) {
        return solution.map(view);
    }
}
