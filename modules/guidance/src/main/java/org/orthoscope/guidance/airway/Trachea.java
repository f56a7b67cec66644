package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Vector3;

/** Chooses the lumen that is the trachea's: by the anatomy around it, or by a point that the user gives. */
final class Trachea {
    /** The trachea is among the largest columns. The rest are small bronchi and bubbles. */
    private static final int MOST_TRIED = 8;

    /** Of an adult's widest lobar bronchus. */
    private static final double LOBAR_RADIUS_MM = 4.5;

    /** Of air that lies farther from a point, only this much darker is preferred, for each millimetre. */
    private static final double UNITS_PER_MM = 20;

    private Trachea() {}

    /** Empty unless the anatomy leaves one choice. */
    static Optional<Landmarks> find(CtVolume volume, Progress progress) {
        List<Landmarks> tried = new ArrayList<>();
        List<Vector3> seeds = AirColumn.in(volume, progress.part(0, 0.3)).stream()
                .filter(column -> column.hasLungBeside(volume))
                .limit(MOST_TRIED)
                .map(AirColumn::seedMm)
                .toList();
        for (Vector3 seed : seeds) {
            if (tried.stream().noneMatch(earlier -> earlier.lumen().holds(seed))) {
                Optional<Landmarks> found = grownFrom(volume, seed, progress.part(0.3, 1));
                if (found.filter(Trachea::forksLikeTrachea).isPresent()) {
                    return found;
                }
                found.ifPresent(tried::add);
            }
        }
        return withoutCarina(tried);
    }

    /** In a CT that starts within the chest, a lobar bronchus forks between lungs too. It is narrow, and serves one. */
    private static boolean forksLikeTrachea(Landmarks it) {
        return it.carinaMm().isPresent()
                && (it.startsAboveLungs()
                        || (it.runsBetweenLungs()
                                && it.trachea().medianRadiusMm() > LOBAR_RADIUS_MM
                                && it.hasBronchusOn(Side.RIGHT)
                                && it.hasBronchusOn(Side.LEFT)));
    }

    /** In a CT that ends above the carina, the gullet may enter the chest as well. The trachea lies in front of it. */
    private static Optional<Landmarks> withoutCarina(List<Landmarks> lumens) {
        return lumens.stream()
                .filter(it -> it.startsAboveLungs() && it.runsBetweenLungs() && it.leavesScan(it.trachea()))
                .min(Comparator.comparingDouble(it -> it.trachea().endMm().y()));
    }

    /** The only lumen of a CT, if it is a tube that comes in from the edge, as a scope would have to. */
    static Optional<Landmarks> alone(CtVolume volume, Progress progress) {
        return AirColumn.in(volume, progress.part(0, 0.5)).stream()
                .findFirst()
                .flatMap(column -> grownFrom(volume, column.seedMm(), progress.part(0.5, 1)))
                .filter(it -> it.leavesScan(it.lumen().trunk().reversed()) && it.isLoneTube());
    }

    /** The lumen at the darkest air within reach of a point, whatever lies around it. */
    static Optional<Landmarks> at(CtVolume volume, Vector3 pointMm, int reachMm, Progress progress) {
        int side = 2 * reachMm + 1;
        return IntStream.range(0, side * side * side)
                .mapToObj(i -> new Vector3(i % side, Math.floorDiv(i, side) % side, Math.floorDiv(i, side * side)))
                .map(corner -> pointMm.plus(corner).minus(new Vector3(reachMm, reachMm, reachMm)))
                .filter(near -> near.distanceTo(pointMm) <= reachMm && volume.contains(near))
                .min(Comparator.comparingDouble(near -> volume.at(near) + UNITS_PER_MM * near.distanceTo(pointMm)))
                .flatMap(seed -> grownFrom(volume, seed, progress));
    }

    private static Optional<Landmarks> grownFrom(CtVolume volume, Vector3 seedMm, Progress progress) {
        return Lumen.around(volume, seedMm, progress).map(lumen -> new Landmarks(volume, lumen));
    }
}
