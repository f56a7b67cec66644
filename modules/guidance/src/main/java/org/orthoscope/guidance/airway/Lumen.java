package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Vector3;

/**
 * The air that is joined to a seed, as its centre line. A {@link Core} grows from the seed and is widened to the wall.
 * Where a wide branch ends, a {@link Passage} may lead on to more air, and the core grows again from there.
 *
 * @param branches from the top of the lumen to each of its ends, the longest first; at least one
 * @param unresolvedMm the tightest point of each passage that does not read as air
 */
record Lumen(Vector3 seedMm, List<Branch> branches, double volumeMl, List<Vector3> unresolvedMm) {
    private static final int WIDENING_MM = 3;
    private static final int MOST_PASSAGES_IN_A_ROW = 3;

    /** A bronchus of this share of the trachea's width is a main or lobar one. Narrower ones fade out in any CT. */
    private static final double WIDE = 0.5;

    /** A stenosis may taper over this many steps. */
    private static final int TAPER_STEPS = 25;

    Lumen {
        branches = List.copyOf(branches);
        unresolvedMm = List.copyOf(unresolvedMm);
    }

    /** Empty if no wall surrounds the seed, or if the air there is a mere pocket or too much for an airway. */
    static Optional<Lumen> around(CtVolume volume, Vector3 seedMm, Progress progress) {
        var lattice = new Lattice(volume, seedMm);
        int[] start = IntStream.concat(IntStream.of(0), IntStream.of(Lattice.neighbours()))
                .map(step -> lattice.middle() + step)
                .toArray();
        var basins = new Basins(lattice, start);
        var core = new Core(lattice, basins);
        IntStream.of(start).forEach(core::offer);
        List<Vector3> unresolved = new ArrayList<>();
        for (int round = 0; core.grow(progress); round++) {
            Cubes cubes = core.widened(WIDENING_MM);
            List<Branch> branches = Skeleton.branches(lattice, cubes);
            if (branches.isEmpty()) {
                break;
            }
            var lumen = new Lumen(seedMm, branches, cubes.size() / 1000.0, unresolved);
            List<List<Integer>> threads = lumen.wideEnds(TAPER_STEPS)
                    .map(new Passage(lattice, basins, cubes)::beyond)
                    .filter(thread -> !thread.isEmpty())
                    .toList();
            if (threads.isEmpty() || round == MOST_PASSAGES_IN_A_ROW) {
                return Optional.of(lumen);
            }
            for (List<Integer> thread : threads) {
                thread.forEach(core::take);
                thread.stream()
                        .max(Comparator.comparingInt(lattice::value))
                        .filter(cube -> lattice.value(cube) >= Wall.LEVEL)
                        .ifPresent(cube -> unresolved.add(lattice.centreMm(cube)));
            }
        }
        return Optional.empty();
    }

    /** The longest branch. */
    Branch trunk() {
        return branches.get(0);
    }

    /** The way to each end, the top included, that is still wide some steps before it. */
    Stream<Branch> wideEnds(int steps) {
        double wideMm = WIDE * trunk().radiusNearEndMm(trunk().size());
        return Stream.concat(branches.stream(), Stream.of(trunk().reversed())).filter(end -> {
            int own = Math.min(steps, ownSteps(end));
            return own > 0 && end.radiusNearEndMm(own) > wideMm;
        });
    }

    /** Those clear of the branch's last fork, since a twig is not wide merely because it leaves a wide bronchus. */
    private int ownSteps(Branch end) {
        int shared = branches.stream()
                .filter(other -> !other.equals(end))
                .mapToInt(end::stepsWith)
                .max()
                .orElse(0);
        return shared == 0
                ? end.size()
                : end.size() - shared - (int) (1.5 * end.nodes().get(shared - 1).radiusMm());
    }

    /** Whether a point lies in this lumen, or as good as. */
    boolean holds(Vector3 pointMm) {
        return branches.stream()
                .flatMap(branch -> branch.nodes().stream())
                .anyMatch(node -> node.centreMm().distanceTo(pointMm) < node.radiusMm() + 2);
    }
}
