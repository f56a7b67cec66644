package org.orthoscope.calibration.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.orthoscope.calibration.image.Bitmap;
import org.orthoscope.calibration.image.Grey;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RegionMask;

/**
 * Section III-A of Helferty et al.: low-pass, subtract, threshold, median, connected dots.
 *
 * <p>The paper's light is even, and one threshold serves. A scope's own lamp is not, so the threshold here follows the
 * local contrast. Patches that are not ellipses are dropped.
 */
final class DotFinder {
    private static final int LOW_PASS_RADIUS = 10;
    private static final double CONTRAST_SHARE = 0.6;
    private static final double LEAST_DARKNESS = 1;
    private static final int FEWEST_PIXELS = 6;
    /** No shape has more area for its second moments than an ellipse. */
    private static final double LEAST_FULLNESS = 0.9;

    private static final double GREATEST_ELONGATION = 6;

    private DotFinder() {}

    static List<Mark> find(Grey grey, Region field, Marking marking) {
        float sign = marking == Marking.LIGHT_DOTS ? -1 : 1;
        float[] lowPass = grey.averaged(LOW_PASS_RADIUS).values();
        float[] values = grey.values();
        float[] deviation = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            deviation[i] = Math.abs(lowPass[i] - values[i]);
        }
        float[] contrast = grey.with(deviation).averaged(LOW_PASS_RADIUS).values();
        Bitmap dark = Bitmap.where(
                        grey, i -> sign * (lowPass[i] - values[i]) > CONTRAST_SHARE * contrast[i] + LEAST_DARKNESS)
                .majority();
        RegionMask inField = grey.mask(field);
        List<Mark> dots = new ArrayList<>();
        for (int[] patch : dark.patches()) {
            boolean inside = inField.contains(patch[0] % grey.width(), patch[0] / grey.width());
            if (patch.length >= FEWEST_PIXELS && inside && !dark.reachesEdge(patch)) {
                double darkness = 0;
                for (int pixel : patch) {
                    darkness += sign * (lowPass[pixel] - values[pixel]);
                }
                ellipse(grey, patch, darkness / patch.length).ifPresent(dots::add);
            }
        }
        return dots;
    }

    /** Each row counts from its first pixel to its last, so a dot with a pale middle is still whole. */
    private static Optional<Mark> ellipse(Grey grey, int[] patch, double contrast) {
        Arrays.sort(patch);
        int width = grey.width();
        double[] sums = new double[6];
        for (int i = 0, first = 0; i < patch.length; i++) {
            if (i == patch.length - 1 || patch[i + 1] / width != patch[i] / width) {
                int row = patch[i] / width;
                addRow(sums, patch[first] % width, patch[i] % width, row);
                first = i + 1;
            }
        }
        double area = sums[0];
        double x = sums[1] / area;
        double y = sums[2] / area;
        double xx = sums[3] / area - x * x + 1 / 12.0;
        double xy = sums[4] / area - x * y;
        double yy = sums[5] / area - y * y + 1 / 12.0;
        double root = Math.sqrt(xx * yy - xy * xy);
        Jacobian shape =
                new Jacobian(xx + root, xy, xy, yy + root).scaled(2 * grey.scale() / Math.sqrt(xx + yy + 2 * root));
        boolean elliptical = area >= LEAST_FULLNESS * 4 * Math.PI * root
                && patch.length >= 0.5 * area
                && shape.longest() <= GREATEST_ELONGATION * shape.shortest();
        return elliptical ? Optional.of(new Mark(grey.toRaw(x, y), shape, contrast)) : Optional.empty();
    }

    private static void addRow(double[] sums, int left, int right, double y) {
        double count = right - left + 1;
        double x = (left + right) / 2.0;
        sums[0] += count;
        sums[1] += count * x;
        sums[2] += count * y;
        sums[3] += count * (x * x + (count * count - 1) / 12);
        sums[4] += count * x * y;
        sums[5] += count * y * y;
    }
}
