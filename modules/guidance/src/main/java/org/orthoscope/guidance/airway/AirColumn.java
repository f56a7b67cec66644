package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Vector3;

/**
 * Round patches of enclosed air that lie one under another: a place to look for the trachea. The gullet and the bowel
 * make such columns too.
 *
 * @param patches from the top down
 */
record AirColumn(List<AxialPlane.Patch> patches) {
    static final int SHORTEST_MM = 15;

    private static final double PLANES_MM = 3;
    private static final double GREATEST_SHIFT_MM = 6;

    /** The columns of a CT, the largest first. */
    static List<AirColumn> in(CtVolume volume, Progress progress) {
        List<AirColumn> all = new ArrayList<>();
        List<AirColumn> growing = new ArrayList<>();
        double[] levels = AxialPlane.levelsMm(volume, PLANES_MM);
        for (int i = 0; i < levels.length; i++) {
            progress.step("Looking for the trachea", (double) i / levels.length);
            List<AirColumn> above = growing;
            growing = new ArrayList<>();
            for (AxialPlane.Patch patch : AxialPlane.patches(volume, levels[i])) {
                if (patch.couldBeTrachea()) {
                    AirColumn column = takeAbove(patch, above);
                    column.patches.add(patch);
                    growing.add(column);
                }
            }
            all.addAll(above);
        }
        all.addAll(growing);
        return all.stream()
                .filter(column -> column.patches.size() * PLANES_MM >= SHORTEST_MM)
                .sorted(Comparator.comparingDouble(column -> -column.volumeMm3()))
                .toList();
    }

    /** Removes the largest column that ends just above a patch, or starts a new one. */
    private static AirColumn takeAbove(AxialPlane.Patch patch, List<AirColumn> columns) {
        AirColumn column = columns.stream()
                .filter(it -> it.patches.get(it.patches.size() - 1).middleMm().distanceTo(patch.middleMm())
                        < GREATEST_SHIFT_MM)
                .max(Comparator.comparingDouble(AirColumn::volumeMm3))
                .orElseGet(() -> new AirColumn(new ArrayList<>()));
        columns.remove(column);
        return column;
    }

    /** The middle of the widest patch in the middle third, which is clear of a stenosis and of the fork. */
    Vector3 seedMm() {
        return patches.subList(patches.size() / 3, patches.size() - patches.size() / 3).stream()
                .max(Comparator.comparingDouble(AxialPlane.Patch::areaMm2))
                .orElseThrow()
                .middleMm();
    }

    /** A trachea has lung beside it somewhere, on one side at least. */
    boolean hasLungBeside(CtVolume volume) {
        return patches.stream()
                .anyMatch(patch -> Stream.of(Side.values()).anyMatch(side -> side.hasLung(volume, patch.middleMm())));
    }

    private double volumeMm3() {
        return PLANES_MM
                * patches.stream().mapToDouble(AxialPlane.Patch::areaMm2).sum();
    }
}
