package org.orthoscope.guidance.airway;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Vector3;

/**
 * The trachea: the largest column of small, round, enclosed patches of air in successive axial planes. The lungs are
 * too wide to count, and the gullet is too narrow and broken to win.
 *
 * @param axisMm the middle of each patch, from the top down
 * @param volumeMm3 of the column
 */
record Trachea(List<Vector3> axisMm, double volumeMm3) {
    private static final double PIXEL_MM = 1.5;
    private static final double PLANES_MM = 3;
    private static final double WIDEST_VIEW_MM = 300;
    private static final float AIR = -700;
    private static final double LEAST_AREA_MM2 = 6;
    private static final double GREATEST_AREA_MM2 = 800;
    private static final double GREATEST_SHIFT_MM = 6;
    private static final int FEWEST_PLANES = 5;

    /** A patch's moment about its middle, over that of a disc of its area. */
    private static final double GREATEST_ELONGATION = 1.8;

    static Optional<Trachea> find(CtVolume volume) {
        DoubleSummaryStatistics x = extent(volume, Vector3::x);
        DoubleSummaryStatistics y = extent(volume, Vector3::y);
        DoubleSummaryStatistics z = extent(volume, Vector3::z);
        double sideMm = Math.min(WIDEST_VIEW_MM, Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
        List<Trachea> all = new ArrayList<>();
        List<Trachea> growing = List.of();
        for (int plane = 0; 1 + plane * PLANES_MM < z.getMax() - z.getMin(); plane++) {
            var corner = new Vector3(
                    x.getAverage() - sideMm / 2, y.getAverage() - sideMm / 2, z.getMax() - 1 - plane * PLANES_MM);
            List<Trachea> above = growing;
            growing = patches(volume, corner, (int) (sideMm / PIXEL_MM)).stream()
                    .map(patch -> patch.under(above))
                    .toList();
            all.addAll(growing);
        }
        return all.stream()
                .filter(column -> column.axisMm.size() >= FEWEST_PLANES)
                .max(Comparator.comparingDouble(Trachea::volumeMm3));
    }

    /** This single patch, joined to the largest column that ends just above it. */
    private Trachea under(List<Trachea> columns) {
        return columns.stream()
                .filter(column ->
                        column.axisMm.get(column.axisMm.size() - 1).distanceTo(axisMm.get(0)) < GREATEST_SHIFT_MM)
                .max(Comparator.comparingDouble(Trachea::volumeMm3))
                .map(column -> {
                    List<Vector3> axis = new ArrayList<>(column.axisMm);
                    axis.addAll(axisMm);
                    return new Trachea(axis, column.volumeMm3 + volumeMm3);
                })
                .orElse(this);
    }

    private static List<Trachea> patches(CtVolume volume, Vector3 cornerMm, int side) {
        boolean[] air = new boolean[side * side];
        for (int i = 0; i < air.length; i++) {
            air[i] = volume.at(cornerMm.plus(pixel(i, side), PIXEL_MM)) < AIR;
        }
        List<Trachea> patches = new ArrayList<>();
        for (int i = 0; i < air.length; i++) {
            if (air[i]) {
                takePatch(air, side, i)
                        .map(patch -> new Trachea(List.of(cornerMm.plus(patch.axisMm.get(0))), patch.volumeMm3))
                        .ifPresent(patches::add);
            }
        }
        return patches;
    }

    /** Clears the patch around a pixel, and gives it if it could be part of a trachea. */
    private static Optional<Trachea> takePatch(boolean[] air, int side, int start) {
        Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
        air[start] = false;
        int count = 0;
        Vector3 sum = Vector3.ZERO;
        double squares = 0;
        boolean enclosed = true;
        while (!waiting.isEmpty()) {
            int i = waiting.pop();
            Vector3 at = pixel(i, side);
            count++;
            sum = sum.plus(at);
            squares += at.dot(at);
            enclosed = enclosed && Math.min(at.x(), at.y()) > 0 && Math.max(at.x(), at.y()) < side - 1;
            for (int next : new int[] {i - 1, i + 1, i - side, i + side}) {
                if (next >= 0 && next < air.length && air[next]) {
                    air[next] = false;
                    waiting.push(next);
                }
            }
        }
        Vector3 middle = sum.times(1.0 / count);
        double elongation = (squares / count - middle.dot(middle)) / (count / (2 * Math.PI));
        double area = count * PIXEL_MM * PIXEL_MM;
        return enclosed && area >= LEAST_AREA_MM2 && area <= GREATEST_AREA_MM2 && elongation < GREATEST_ELONGATION
                ? Optional.of(new Trachea(List.of(middle.times(PIXEL_MM)), area * PLANES_MM))
                : Optional.empty();
    }

    private static Vector3 pixel(int index, int side) {
        return new Vector3(index % side, Math.floorDiv(index, side), 0);
    }

    private static DoubleSummaryStatistics extent(CtVolume volume, ToDoubleFunction<Vector3> coordinate) {
        return volume.cornersMm().stream().mapToDouble(coordinate).summaryStatistics();
    }
}
