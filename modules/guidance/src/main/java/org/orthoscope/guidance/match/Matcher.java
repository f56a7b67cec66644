package org.orthoscope.guidance.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.guidance.view.Camera;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;

/**
 * Matches one scope's raw frames to one CT, in all six degrees of freedom. It works on the calling thread, and threads
 * may share it.
 *
 * <p>A field of starting poses is improved on a coarse picture. The few best go on to a finer one, and the winner is
 * judged on the finest. It assumes a rigid airway and a light at the scope's tip.
 */
public final class Matcher {
    private static final double START_SPREAD_MM = 3.5;
    private static final double STATIONS_MM = 4;
    private static final int ROLLS = 10;

    /** Candidates nearer than this have found the same optimum. */
    private static final double SAME_MM = 1.5;

    private static final double SAME_DEG = 6;

    private final Wall wall;
    private final Sampler sampler;
    private final Referee referee;

    /** Refuses a calibration without a focal length. */
    public Matcher(Wall wall, Calibration calibration) throws UnusableInput {
        Estimate focalPx = Camera.focalLengthOf(calibration);
        this.wall = wall;
        sampler = new Sampler(calibration, focalPx.value());
        referee = new Referee(wall, focalPx);
    }

    /** From a rough start: some millimetres and a dozen degrees off. */
    public Match match(Picture raw, Pose start) {
        List<Pose> starts = new ArrayList<>(List.of(start));
        for (int corner = 0; corner < 27; corner++) {
            var way = new Vector3(corner % 3 - 1, Math.floorDiv(corner, 3) % 3 - 1, Math.floorDiv(corner, 9) - 1);
            if (way.length() == 1 || way.length() > 1.5) {
                starts.add(start.moved(way.unit().times(START_SPREAD_MM), Vector3.ZERO));
            }
        }
        return best(sampler.sample(raw), starts, Progress.NONE);
    }

    /** With no start at all: tries the whole centre line at every roll. */
    public Match search(Picture raw, AirwayTree tree, Progress progress) {
        List<Pose> starts = new ArrayList<>();
        for (Pose station : tree.stations(STATIONS_MM)) {
            for (int roll = 0; roll < ROLLS; roll++) {
                starts.add(station.moved(Vector3.ZERO, new Vector3(0, 0, 2 * Math.PI * roll / ROLLS)));
            }
        }
        return best(sampler.sample(raw), starts, progress);
    }

    /** From the pose of a frame just before. Quick enough for video. */
    public Match follow(Picture raw, Pose previous) {
        Sampler.Levels frame = sampler.sample(raw);
        if (Referee.isFeatureless(frame.fine())) {
            return Match.None.FEATURELESS;
        }
        Comparison coarse = new Comparison(wall, frame.coarse(), previous).improved(6);
        Comparison middle = coarse.on(frame.middle());
        // The coarse level catches a quick movement, but may wander where the scope has hardly moved.
        Comparison unmoved = new Comparison(wall, frame.middle(), previous);
        Comparison better = middle.agreement() > unmoved.agreement() ? middle : unmoved;
        return referee.judge(List.of(better.improved(6).on(frame.fine()).improved(2)));
    }

    /** The distance along the optical axis to the wall around an opening that is outlined in a matched frame. */
    public Estimate depthMm(Match.Found match, List<RawPoint> rim) throws UnusableInput {
        return RimDepth.of(wall, match, rim.stream().map(sampler::ray).toList());
    }

    private Match best(Sampler.Levels frame, List<Pose> starts, Progress progress) {
        if (Referee.isFeatureless(frame.fine())) {
            return Match.None.FEATURELESS;
        }
        List<Comparison> field = new ArrayList<>();
        for (Pose start : starts) {
            progress.step("Searching the airway", 0.3 * field.size() / starts.size());
            if (wall.isOpen(start.positionMm())) {
                var given = new Comparison(wall, frame.coarse(), start);
                field.add(given);
                field.add(given.aimed());
            }
        }
        if (field.isEmpty()) {
            return Match.None.NOT_IN_AIRWAY;
        }
        field = heat(field, 480, each -> each.improved(4), progress.part(0.3, 0.7));
        field = heat(field, 64, each -> each.improved(10), progress.part(0.7, 0.8));
        field = heat(field, 16, each -> each.on(frame.middle()).improved(12), progress.part(0.8, 0.9));
        field = heat(field, 3, each -> each.on(frame.fine()).improved(10), progress.part(0.9, 1));
        return referee.judge(distinct(field, field.size()));
    }

    /** Improves the best few of a field. */
    private static List<Comparison> heat(
            List<Comparison> field, int entrants, UnaryOperator<Comparison> improvement, Progress progress) {
        List<Comparison> improved = new ArrayList<>();
        for (Comparison entrant : distinct(field, entrants)) {
            progress.step("Searching the airway", (double) improved.size() / entrants);
            improved.add(improvement.apply(entrant));
        }
        return improved;
    }

    /** The best first, without those that repeat a better one. */
    private static List<Comparison> distinct(List<Comparison> field, int most) {
        List<Comparison> kept = new ArrayList<>();
        for (Comparison next : field.stream()
                .sorted(Comparator.comparingDouble(Comparison::agreement).reversed())
                .toList()) {
            if (kept.size() < most && kept.stream().noneMatch(better -> isSame(better.pose(), next.pose()))) {
                kept.add(next);
            }
        }
        return kept;
    }

    private static boolean isSame(Pose one, Pose other) {
        return one.millimetresTo(other) < SAME_MM && one.degreesTo(other) < SAME_DEG;
    }
}
