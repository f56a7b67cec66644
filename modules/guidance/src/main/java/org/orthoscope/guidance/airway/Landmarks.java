package org.orthoscope.guidance.airway;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Vector3;

/** What the anatomy around a lumen says of it. Gas in the gullet or the bowel is as dark as a trachea, and as round. */
final class Landmarks {
    /** A limb of the carina is at least this long, and is judged at up to twice that. */
    private static final int LIMB_STEPS = 10;

    private static final double LIMBS_APART_MM = 8;

    /** How far aside a main bronchus goes at the least, in radii of the trachea. */
    private static final double MAIN_BRONCHUS_RADII = 2;

    /** The share of its length by which a trachea descends, at the least. */
    private static final double STEEPEST_SLANT = 0.6;

    /** Of a large man's trachea. */
    private static final double WIDEST_RADIUS_MM = 13;

    private static final double PLANES_MM = 3;

    private final CtVolume volume;
    private final Lumen lumen;
    private final Optional<Branch> toCarina;

    Landmarks(CtVolume volume, Lumen lumen) {
        this.volume = volume;
        this.lumen = lumen;
        toCarina = lumen.branches().stream()
                .flatMap(one -> lumen.branches().stream().flatMap(other -> toFork(one, other).stream()))
                .distinct()
                .sorted(Comparator.comparingInt(Branch::size))
                .filter(way -> descends(way) && !lungsBeside(way.endMm()).isEmpty())
                .findFirst();
    }

    Lumen lumen() {
        return lumen;
    }

    /** The first place where the lumen, having come down the chest, parts into two limbs that go on down and apart. */
    Optional<Vector3> carinaMm() {
        return toCarina.map(Branch::endMm);
    }

    /** As far as the carina; without one, the longest branch. */
    Branch trachea() {
        return toCarina.orElse(lumen.trunk());
    }

    /** The sides on which there is lung anywhere along the trachea. */
    List<Side> lungs() {
        Branch trachea = trachea();
        return IntStream.iterate(trachea.size() - 1, step -> step >= 0, step -> step - LIMB_STEPS)
                .mapToObj(trachea::at)
                .flatMap(point -> lungsBeside(point).stream())
                .distinct()
                .toList();
    }

    boolean startsAboveLungs() {
        return lungsBeside(lumen.trunk().at(0)).isEmpty();
    }

    /** Whether a branch goes as far to a side as a main bronchus does. */
    boolean hasBronchusOn(Side side) {
        Branch trachea = trachea();
        Vector3 middleMm = trachea.at(trachea.size() / 2);
        return lumen.branches().stream()
                .anyMatch(branch ->
                        side.offsetMm(branch.endMm(), middleMm) > MAIN_BRONCHUS_RADII * trachea.medianRadiusMm());
    }

    boolean runsBetweenLungs() {
        return descends(trachea()) && lungs().size() == Side.values().length;
    }

    /** Whether it comes in at the edge of a CT and has lung on both sides, as a bronchus does in a crop. */
    boolean entersBetweenLungs() {
        Branch trunk = lumen.trunk();
        return leavesScan(trunk.reversed())
                && lungs().size() == Side.values().length
                && trunk.radiusNearEndMm(trunk.size()) < WIDEST_RADIUS_MM
                && trunk.at(0).distanceTo(trunk.endMm()) > 2 * trunk.medianRadiusMm();
    }

    /** Whether it is a tube with next to no other air around it, as in a cast, a phantom or a small part of a neck. */
    boolean isLoneTube() {
        Branch trunk = lumen.trunk();
        if (trunk.at(0).distanceTo(trunk.endMm()) < 4 * trunk.medianRadiusMm()) {
            return false;
        }
        double enclosedMm3 = DoubleStream.of(AxialPlane.levelsMm(volume, PLANES_MM))
                .filter(level -> level <= lumen.seedMm().z() + Lattice.HIGHEST_MM)
                .mapToObj(level -> AxialPlane.patches(volume, level))
                .flatMap(List::stream)
                .mapToDouble(patch -> patch.areaMm2() * PLANES_MM)
                .sum();
        return 1000 * lumen.volumeMl() > 0.8 * enclosedMm3;
    }

    /** Whether a branch ends only because the CT does, or because the search does not go higher. */
    boolean leavesScan(Branch branch) {
        Vector3 end = branch.endMm();
        double reachMm = Skeleton.ROOT_DEPTH_MM + 2;
        return end.z() + reachMm > lumen.seedMm().z() + Lattice.HIGHEST_MM
                || Stream.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1))
                        .flatMap(axis -> Stream.of(end.plus(axis, reachMm), end.plus(axis, -reachMm)))
                        .anyMatch(point -> !volume.contains(point));
    }

    private List<Side> lungsBeside(Vector3 pointMm) {
        return Arrays.stream(Side.values())
                .filter(side -> side.hasLung(volume, pointMm))
                .toList();
    }

    /** The way that two branches share, if they then part as the right and left main bronchi do. */
    private static Optional<Branch> toFork(Branch right, Branch left) {
        int shared = right.stepsWith(left);
        Vector3 fork = right.at(shared - 1);
        Vector3 onRight = right.at(shared + 2 * LIMB_STEPS);
        Vector3 onLeft = left.at(shared + 2 * LIMB_STEPS);
        boolean parts = Math.min(right.size(), left.size()) >= shared + LIMB_STEPS
                && Side.LEFT.offsetMm(onLeft, onRight) > LIMBS_APART_MM
                && Math.max(onRight.z(), onLeft.z()) < fork.z();
        return parts ? Optional.of(new Branch(right.nodes().subList(0, shared))) : Optional.empty();
    }

    private static boolean descends(Branch way) {
        double dropMm = way.at(0).z() - way.endMm().z();
        return dropMm >= AirColumn.SHORTEST_MM - Skeleton.ROOT_DEPTH_MM && dropMm >= STEEPEST_SLANT * way.lengthMm();
    }
}
