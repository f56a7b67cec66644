package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.Vector3;

/**
 * Finds the way through a stenosis. A lumen narrower than the CT's blur never reads as air, but it leaves a thread that
 * is darker than the wall around it.
 *
 * <p>A thin spot in a wall looks the same, and may have the gullet behind it. So a thread is sought only ahead of the
 * end of a branch, and counts only if it leads to pure air that is walled in turn.
 */
final class Passage {
    /** Darker than any fat. A thread that passes between the middles of four cubes gives each a quarter of its air. */
    private static final int THREAD = -150;

    private static final int BLUR_MM = 2;
    private static final int AIR = -880;
    private static final double LONGEST_MM = 40;

    /** A search that has spread over more than this is following no thread. */
    private static final int MOST_CUBES = 1000;

    /** The last steps of a branch veer into a corner of its end, so its direction is taken before them. */
    private static final int VEERING_STEPS = 6;

    private static final int AIMING_STEPS = 16;
    private static final int[] NEIGHBOURS = Lattice.neighbours();

    private final Lattice lattice;
    private final Basins basins;
    private final Cubes lumen;
    private final Cubes reached = new Cubes();

    /** For each cube in {@link #reached}, the number of the one that it was reached from. */
    private final List<Integer> parents = new ArrayList<>();

    Passage(Lattice lattice, Basins basins, Cubes lumen) {
        this.lattice = lattice;
        this.basins = basins;
        this.lumen = lumen;
    }

    /** The shortest thread from the end of a branch to the air beyond it; none if the end is closed. */
    List<Integer> beyond(Branch branch) {
        Vector3 behind = branch.at(branch.size() - VEERING_STEPS);
        Vector3 ahead = behind.minus(branch.at(branch.size() - AIMING_STEPS));
        if (ahead.length() == 0) {
            return List.of();
        }
        double radiusMm = branch.radiusNearEndMm(AIMING_STEPS);
        startNear(branch.nodes().get(branch.size() - 1).cube(), 2 * radiusMm + 2);
        crossBlur();
        for (int i = 0, starts = reached.size(); i < Math.min(reached.size(), starts + MOST_CUBES); i++) {
            boolean onThread = i >= starts || (parents.get(i) >= 0 && basins.isInNarrowBasin(reached.get(i)));
            for (int step : NEIGHBOURS) {
                int cube = reached.get(i) + step;
                if (lattice.value(cube) >= THREAD || lumen.contains(cube) || reached.contains(cube)) {
                    continue;
                }
                Vector3 offset = lattice.centreMm(cube).minus(behind);
                double along = offset.dot(ahead.unit());
                boolean inCone = along > 0 && offset.across(ahead.unit()).length() < radiusMm + along / 2;
                // Where the lumen opens out again the thread is no longer narrow, but the way is downhill.
                boolean downhill = onThread && lattice.value(cube) < lattice.value(reached.get(i));
                if (inCone && along < LONGEST_MM && (downhill || basins.isInNarrowBasin(cube))) {
                    reach(cube, i);
                    if (isFreshLumen(cube)) {
                        return threadTo(reached.size() - 1);
                    }
                }
            }
        }
        return List.of();
    }

    /** Plain lumen with air on all sides, which does not merely fringe the known lumen. */
    private boolean isFreshLumen(int cube) {
        return IntStream.of(Lattice.faces()).allMatch(face -> lattice.value(cube + face) < AIR)
                && IntStream.of(NEIGHBOURS).noneMatch(step -> lumen.contains(cube + step))
                && basins.isPlainLumen(cube);
    }

    private void startNear(int end, double withinMm) {
        reached.clear();
        parents.clear();
        reach(end, -1);
        Vector3 endMm = lattice.centreMm(end);
        for (int i = 0; i < reached.size(); i++) {
            for (int step : NEIGHBOURS) {
                int cube = reached.get(i) + step;
                if (lumen.contains(cube) && lattice.centreMm(cube).distanceTo(endMm) < withinMm) {
                    reach(cube, -1);
                }
            }
        }
    }

    /** The blur of the face that closes the lumen hides the mouth of a thread, so the search starts behind it. */
    private void crossBlur() {
        int next = 0;
        for (int round = 0; round < BLUR_MM; round++) {
            for (int end = reached.size(); next < end; next++) {
                for (int face : Lattice.faces()) {
                    int cube = reached.get(next) + face;
                    int value = lattice.value(cube);
                    if (value < THREAD && value > lattice.value(reached.get(next)) && !lumen.contains(cube)) {
                        reach(cube, next);
                    }
                }
            }
        }
    }

    private void reach(int cube, int parent) {
        if (reached.add(cube)) {
            parents.add(parent);
        }
    }

    private List<Integer> threadTo(int last) {
        List<Integer> thread = new ArrayList<>();
        for (int number = last; number >= 0; number = parents.get(number)) {
            thread.add(reached.get(number));
        }
        return thread;
    }
}
