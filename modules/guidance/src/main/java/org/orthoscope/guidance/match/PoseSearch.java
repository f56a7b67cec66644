package org.orthoscope.guidance.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;

/**
 * Looks for the poses that fit one frame best.
 *
 * <p>Many starts are improved on the coarsest level, and ever fewer go on to the finer ones. The winner is then
 * challenged from the places that are most easily taken for it: a ring or two along the airway, and off to each side
 * with the view turned back. Those either come back to it, beat it, or stand as its rivals.
 */
final class PoseSearch {
    private static final String ACTIVITY = "Searching the airway";
    private static final double START_SPREAD_MM = 3.5;
    private static final double STATIONS_MM = 4;
    private static final int STATIONS_IN_LINE = 3;
    private static final int ROLLS = 10;
    private static final double CHALLENGE_MM = 2.5;

    /** Enough for a fit to come to rest, which most do in three or four. */
    private static final int FINAL_TRIES = 20;

    /** Candidates nearer than this have found the same optimum. */
    private static final double SAME_MM = 1.5;

    private static final double SAME_DEG = 6;

    private final Wall wall;
    private final Pyramid frame;

    PoseSearch(Wall wall, Pyramid frame) {
        this.wall = wall;
        this.frame = frame;
    }

    /** The pose itself, and moved towards the faces and the corners of a cube. */
    static List<Pose> around(Pose start) {
        List<Pose> starts = new ArrayList<>(List.of(start));
        for (int corner = 0; corner < 27; corner++) {
            var way = new Vector3(corner % 3 - 1, Math.floorDiv(corner, 3) % 3 - 1, Math.floorDiv(corner, 9) - 1);
            if (way.length() == 1 || way.length() > 1.5) {
                starts.add(start.moved(way.unit().times(START_SPREAD_MM), Vector3.ZERO));
            }
        }
        return starts;
    }

    static List<Pose> along(AirwayTree tree) {
        List<Pose> starts = new ArrayList<>();
        for (Pose station : tree.stations(STATIONS_MM)) {
            for (int roll = 0; roll < ROLLS; roll++) {
                starts.add(station.moved(Vector3.ZERO, new Vector3(0, 0, 2 * Math.PI * roll / ROLLS)));
            }
        }
        return starts;
    }

    /** Distinct optima on the finest level, the best first. None if no start lies in the airway. */
    List<Alignment> from(List<Pose> starts, Progress progress) {
        List<Alignment> field = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            progress.step(ACTIVITY, 0.25 * i / starts.size());
            if (wall.isOpen(starts.get(i).positionMm())) {
                var given = new Alignment(wall, frame.coarse(), starts.get(i));
                field.add(given);
                field.add(given.aimed());
            }
        }
        if (field.isEmpty()) {
            return field;
        }
        // How well a start fits says little before it has moved, so every one gets its first steps.
        field = round(field, field.size(), each -> each.improved(2), progress.part(0.25, 0.55));
        field = round(field, 240, each -> each.improved(3), progress.part(0.55, 0.65));
        field = round(field, 64, each -> each.improved(7), progress.part(0.65, 0.7));
        field = round(field, 24, each -> each.on(frame.middle()).improved(10), progress.part(0.7, 0.85));
        field = round(field, 3, each -> each.on(frame.fine()).improved(FINAL_TRIES), progress.part(0.85, 0.9));
        return challenged(distinct(field, field.size()), progress.part(0.9, 1));
    }

    /**
     * The optimum that lies nearest to a pose, unless that pose is outside the airway.
     *
     * @param nearExplained a pose that explains this much already is near enough for the finest level alone
     */
    List<Alignment> nearest(Pose pose, double nearExplained) {
        if (!wall.isOpen(pose.positionMm())) {
            return List.of();
        }
        var given = new Alignment(wall, frame.fine(), pose);
        Alignment near = given.explained() >= nearExplained
                ? given
                : given.on(frame.middle()).improved(8).on(frame.fine());
        return List.of(near.improved(10));
    }

    /** Distinct optima ahead of a pose and behind it, the best first, for a part of the cost of a match. */
    List<Alignment> inLineWith(Pose pose) {
        List<Alignment> field = IntStream.rangeClosed(-STATIONS_IN_LINE, STATIONS_IN_LINE)
                .mapToObj(station -> pose.moved(new Vector3(0, 0, station * STATIONS_MM), Vector3.ZERO))
                .filter(start -> wall.isOpen(start.positionMm()))
                .map(start -> new Alignment(wall, frame.coarse(), start).aimed().improved(8))
                .toList();
        field = round(field, 4, each -> each.on(frame.middle()).improved(8), Progress.NONE);
        field = round(field, 2, each -> each.on(frame.fine()).improved(10), Progress.NONE);
        return distinct(field, field.size());
    }

    /** The finalists and what their winner's challengers come to, the best first. */
    List<Alignment> challenged(List<Alignment> finalists, Progress progress) {
        Alignment best = finalists.get(0);
        List<Alignment> challengers = challenges(best.rendering().medianRangeMm())
                .map(twist -> twist.from(best.pose()))
                .filter(pose -> wall.isOpen(pose.positionMm()))
                .map(pose -> new Alignment(wall, frame.middle(), pose))
                .toList();
        List<Alignment> ended = round(challengers, challengers.size(), each -> each.improved(8), progress);
        List<Alignment> elsewhere = ended.stream()
                .filter(each -> finalists.stream().noneMatch(known -> isSame(known.pose(), each.pose())))
                .toList();
        List<Alignment> all = new ArrayList<>(finalists);
        // The best goes on even if it ends beside the winner, which may be caught one wrinkle short of the true pose.
        Stream.concat(distinct(ended, 1).stream(), distinct(elsewhere, 2).stream())
                .distinct()
                .forEach(each -> all.add(each.on(frame.fine()).improved(FINAL_TRIES)));
        return distinct(all, all.size());
    }

    /** Each sideways shift comes with the turn that keeps the wall at this distance in its place. */
    private static Stream<Twist> challenges(double rangeMm) {
        var ahead = new Vector3(0, 0, 1);
        return Stream.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), ahead, ahead.times(2))
                .flatMap(way -> Stream.of(way.times(CHALLENGE_MM), way.times(-CHALLENGE_MM)))
                .map(shift -> new Twist(shift, shift.cross(ahead).times(1 / Math.max(CHALLENGE_MM, rangeMm))));
    }

    /** Improves the best few of a field. */
    private static List<Alignment> round(
            List<Alignment> field, int most, UnaryOperator<Alignment> improvement, Progress progress) {
        List<Alignment> entrants = distinct(field, most);
        List<Alignment> improved = new ArrayList<>();
        for (Alignment entrant : entrants) {
            progress.step(ACTIVITY, (double) improved.size() / entrants.size());
            improved.add(improvement.apply(entrant));
        }
        return improved;
    }

    /** The best first, without those that repeat a better one. */
    private static List<Alignment> distinct(List<Alignment> field, int most) {
        List<Alignment> kept = new ArrayList<>();
        for (Alignment next : field.stream()
                .sorted(Comparator.comparingDouble(Alignment::explained).reversed())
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
