package org.orthoscope.calibration.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.orthoscope.calibration.image.Grey;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RegionMask;

/**
 * Finds where four squares of a chessboard meet: at a saddle of the brightness, around which a ring passes through
 * dark, light, dark and light, the same on opposite sides.
 */
final class CornerFinder {
    private static final double RING_RADIUS = 3;
    private static final int HALF_RING = 12;
    private static final int MARGIN = 6;
    private static final double LEAST_CONTRAST = 2;
    private static final double GREATEST_ASYMMETRY = 0.6;

    private CornerFinder() {}

    static List<Mark> find(Grey grey, Region field) {
        Grey smooth = grey.averaged(1);
        Grey smoother = smooth.averaged(1);
        Grey saddleness = saddleness(smoother);
        RegionMask inField = grey.mask(field);
        List<Mark> corners = new ArrayList<>();
        for (int y = MARGIN; y < grey.height() - MARGIN; y++) {
            for (int x = MARGIN; x < grey.width() - MARGIN; x++) {
                if (isPeak(saddleness, x, y) && inField.contains(x, y)) {
                    double peakX = x + vertex(saddleness.at(x - 1, y), saddleness.at(x, y), saddleness.at(x + 1, y));
                    double peakY = y + vertex(saddleness.at(x, y - 1), saddleness.at(x, y), saddleness.at(x, y + 1));
                    cornerAt(smooth, peakX, peakY).ifPresent(corners::add);
                }
            }
        }
        return corners;
    }

    /** Minus the determinant of the Hessian. */
    private static Grey saddleness(Grey grey) {
        float[] in = grey.values();
        float[] out = new float[in.length];
        int width = grey.width();
        for (int i = width + 1; i < in.length - width - 1; i++) {
            float xx = in[i - 1] - 2 * in[i] + in[i + 1];
            float yy = in[i - width] - 2 * in[i] + in[i + width];
            float xy = (in[i - width - 1] + in[i + width + 1] - in[i - width + 1] - in[i + width - 1]) / 4;
            out[i] = xy * xy - xx * yy;
        }
        return grey.with(out);
    }

    private static boolean isPeak(Grey grey, int x, int y) {
        float value = grey.at(x, y);
        if (value < 0.05) {
            return false;
        }
        for (int down = -2; down <= 2; down++) {
            for (int right = -2; right <= 2; right++) {
                float other = grey.at(x + right, y + down);
                // Of equal neighbours, the first is the peak.
                if (other > value || (other == value && 5 * down + right < 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double vertex(double before, double peak, double after) {
        return (after - before) / (2 * (2 * peak - before - after));
    }

    private static Optional<Mark> cornerAt(Grey grey, double x, double y) {
        double[] ring = new double[HALF_RING];
        double asymmetry = 0;
        for (int i = 0; i < HALF_RING; i++) {
            double dx = RING_RADIUS * Math.cos(Math.PI * i / HALF_RING);
            double dy = RING_RADIUS * Math.sin(Math.PI * i / HALF_RING);
            double near = grey.between(x + dx, y + dy);
            double far = grey.between(x - dx, y - dy);
            ring[i] = (near + far) / 2;
            asymmetry += Math.abs(near - far) / 2 / HALF_RING;
        }
        DoubleSummaryStatistics range = Arrays.stream(ring).summaryStatistics();
        double middle = (range.getMin() + range.getMax()) / 2;
        double contrast = (range.getMax() - range.getMin()) / Math.PI;
        if (contrast < LEAST_CONTRAST || asymmetry > GREATEST_ASYMMETRY * contrast) {
            return Optional.empty();
        }
        double darkFrom = 0;
        double darkTo = 0;
        int crossings = 0;
        for (int i = 0; i < HALF_RING; i++) {
            double here = ring[i] - middle;
            double next = ring[(i + 1) % HALF_RING] - middle;
            if ((here < 0) != (next < 0)) {
                double angle = Math.PI * (i + here / (here - next)) / HALF_RING;
                darkFrom = next < 0 ? angle : darkFrom;
                darkTo = next < 0 ? darkTo : angle;
                crossings++;
            }
        }
        darkTo += darkTo < darkFrom ? Math.PI : 0;
        Jacobian edges = new Jacobian(Math.cos(darkFrom), Math.cos(darkTo), Math.sin(darkFrom), Math.sin(darkTo));
        return crossings == 2 && edges.determinant() > 0.3
                ? Optional.of(new Mark(grey.toRaw(x, y), edges, contrast))
                : Optional.empty();
    }
}
