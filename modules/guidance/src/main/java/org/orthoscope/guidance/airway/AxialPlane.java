package org.orthoscope.guidance.airway;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Vector3;

/** Finds the patches of air that tissue encloses in one axial plane, however the CT itself is sliced. */
final class AxialPlane {
    private static final double PIXEL_MM = 1.5;

    /** Wider than the bore of any scanner. It bounds the work for a file that claims more. */
    private static final double WIDEST_MM = 1000;

    /** Low enough to part the trachea from the lung where the wall between them is thin. */
    private static final float AIR = -750;

    private final Vector3 cornerMm;
    private final int width;
    private final float[] values;
    private final int[] queue;

    /**
     * Connected air.
     *
     * @param elongation its moment about its middle, over that of a disc of its area
     * @param least its darkest value
     */
    record Patch(Vector3 middleMm, double areaMm2, double elongation, float least) {
        /** From an infant's to a dilated one, and darker than lung somewhere. */
        boolean couldBeTrachea() {
            return areaMm2 >= 6 && areaMm2 <= 800 && elongation < 1.8 && least < -880;
        }
    }

    /** Whatever was not scanned is NaN, and so is a border of one pixel. */
    private AxialPlane(CtVolume volume, double levelMm) {
        DoubleSummaryStatistics x = extent(volume, Vector3::x);
        DoubleSummaryStatistics y = extent(volume, Vector3::y);
        width = pixelsAcross(x);
        int height = pixelsAcross(y);
        cornerMm = new Vector3(x.getAverage() - width * PIXEL_MM / 2, y.getAverage() - height * PIXEL_MM / 2, levelMm);
        values = new float[width * height];
        queue = new int[values.length];
        Vector3 step = volume.stride(new Vector3(PIXEL_MM, 0, 0));
        for (int row = 0; row < height; row++) {
            Vector3 start = volume.place(cornerMm.plus(new Vector3(0, row * PIXEL_MM, 0)));
            for (int column = 0; column < width; column++) {
                Vector3 at = start.plus(step, column);
                boolean border = row == 0 || column == 0 || row == height - 1 || column == width - 1;
                values[row * width + column] = border || !volume.contains(at.x(), at.y(), at.z())
                        ? Float.NaN
                        : volume.at(at.x(), at.y(), at.z());
            }
        }
    }

    /** Evenly spaced heights within a CT, from the top down. */
    static double[] levelsMm(CtVolume volume, double apartMm) {
        DoubleSummaryStatistics z = extent(volume, Vector3::z);
        return DoubleStream.iterate(z.getMax() - 1, level -> level > z.getMin(), level -> level - apartMm)
                .toArray();
    }

    /** The largest first. */
    static List<Patch> patches(CtVolume volume, double levelMm) {
        var plane = new AxialPlane(volume, levelMm);
        List<Patch> patches = new ArrayList<>();
        for (int pixel = 0; pixel < plane.values.length; pixel++) {
            if (plane.values[pixel] < AIR) {
                plane.takePatch(pixel).ifPresent(patches::add);
            }
        }
        patches.sort(Comparator.comparingDouble(patch -> -patch.areaMm2()));
        return patches;
    }

    /** Fills in the patch around a pixel, and gives it unless it reaches the edge of the scan. */
    private Optional<Patch> takePatch(int start) {
        int[] steps = {-1, 1, -width, width};
        float least = values[start];
        boolean enclosed = true;
        Vector3 sum = Vector3.ZERO;
        double squares = 0;
        int count = 0;
        queue[count++] = start;
        values[start] = 0;
        for (int i = 0; i < count; i++) {
            var at = new Vector3(queue[i] % width, Math.floorDiv(queue[i], width), 0);
            sum = sum.plus(at);
            squares += at.dot(at);
            for (int step : steps) {
                int next = queue[i] + step;
                enclosed &= !Float.isNaN(values[next]);
                if (values[next] < AIR) {
                    least = Math.min(least, values[next]);
                    values[next] = 0;
                    queue[count++] = next;
                }
            }
        }
        Vector3 middle = sum.times(1.0 / count);
        double elongation = (squares / count - middle.dot(middle)) / (count / (2 * Math.PI));
        return enclosed
                ? Optional.of(
                        new Patch(cornerMm.plus(middle, PIXEL_MM), count * PIXEL_MM * PIXEL_MM, elongation, least))
                : Optional.empty();
    }

    private static int pixelsAcross(DoubleSummaryStatistics extent) {
        return (int) (Math.min(WIDEST_MM, extent.getMax() - extent.getMin()) / PIXEL_MM) + 2;
    }

    private static DoubleSummaryStatistics extent(CtVolume volume, ToDoubleFunction<Vector3> coordinate) {
        return volume.cornersMm().stream().mapToDouble(coordinate).summaryStatistics();
    }
}
