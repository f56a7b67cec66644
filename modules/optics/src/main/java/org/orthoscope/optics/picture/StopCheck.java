package org.orthoscope.optics.picture;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * Tells whether a frame's field stop is still where it was at calibration. A stop that has moved or changed size means
 * a turned camera head, another zoom or another scope, and so a correction that is wrong.
 *
 * <p>It probes across the calibrated edge all the way round. A probe speaks against the calibration if light spills
 * over the edge, or if the black surround reaches inside and ends there in a sharp step. Dark tissue fades without a
 * step, and the processor's text touches few probes, so neither raises an alarm.
 */
public final class StopCheck {
    private static final int PROBES = 96;
    private static final double TOLERANCE_SHARE = 0.01;
    private static final double LEAST_TOLERANCE_PX = 3;
    private static final double SHARE_AGAINST = 0.3;

    /** Video black is 16. */
    private static final int BRIGHTEST_BLACK = 28;

    private static final int NOISE = 5;
    private static final int STEP = 20;

    private final List<Probe> probes;
    private final double tolerancePx;

    /** A place on the edge, and the unit step outwards from it. */
    private record Probe(RawPoint edge, double outX, double outY, double radius) {
        RawPoint at(double outwardsPx) {
            return edge.plus(outX * outwardsPx, outY * outwardsPx);
        }
    }

    public StopCheck(Calibration calibration) {
        Region field = calibration.field();
        Region frame = Region.of(calibration.frameSize());
        RawPoint middle = field.middle();
        List<RawPoint> outline = field.outline();
        tolerancePx = Math.max(LEAST_TOLERANCE_PX, TOLERANCE_SHARE * field.diameter());
        List<Probe> all = IntStream.range(0, PROBES)
                .mapToObj(i -> towards(2 * Math.PI * i / PROBES, middle, outline))
                .map(edge -> {
                    double radius = edge.distanceTo(middle);
                    return new Probe(edge, (edge.x() - middle.x()) / radius, (edge.y() - middle.y()) / radius, radius);
                })
                .toList();
        // Where the frame cuts the stop there is no edge to watch. With no stop at all, one may yet appear.
        List<Probe> onStop = all.stream()
                .filter(probe -> frame.contains(probe.at(tolerancePx + 1)))
                .toList();
        probes = onStop.size() >= PROBES / 8 ? onStop : all;
    }

    private static RawPoint towards(double angle, RawPoint middle, List<RawPoint> outline) {
        return Collections.max(
                outline,
                Comparator.comparingDouble(
                        edge -> ((edge.x() - middle.x()) * Math.cos(angle) + (edge.y() - middle.y()) * Math.sin(angle))
                                / edge.distanceTo(middle)));
    }

    /** Takes a frame of the calibration's size. A frame too dark to tell counts as not moved. */
    public boolean hasMoved(Picture frame) {
        int[] outside = probes.stream()
                .mapToInt(probe -> brightness(frame, probe.at(2 * tolerancePx)))
                .sorted()
                .toArray();
        int black = Math.min(BRIGHTEST_BLACK, outside[outside.length / 4]);
        long against = probes.stream()
                .filter(probe -> spills(frame, probe, black) || fallsShort(frame, probe, black))
                .count();
        return against > SHARE_AGAINST * probes.size();
    }

    private boolean spills(Picture frame, Probe probe, int black) {
        RawPoint beyond = probe.at(tolerancePx);
        return beyond.x() >= 0
                && beyond.y() >= 0
                && beyond.x() < frame.size().width() - 1
                && beyond.y() < frame.size().height() - 1
                && brightness(frame, beyond) > black + STEP
                && brightness(frame, probe.edge()) > black + STEP;
    }

    private boolean fallsShort(Picture frame, Probe probe, int black) {
        int depth = 0;
        while (depth < probe.radius() / 2 && brightness(frame, probe.at(-depth)) <= black + NOISE) {
            depth++;
        }
        return depth > tolerancePx
                && depth < probe.radius() / 2
                && brightness(frame, probe.at(-depth - tolerancePx)) > black + STEP;
    }

    /** The mean over 3x3 pixels of the brightest channel, since tissue is red. The frame's border repeats beyond it. */
    private static int brightness(Picture frame, RawPoint point) {
        int width = frame.size().width();
        int sum = 0;
        for (int i = 0; i < 9; i++) {
            int x = Math.max(0, Math.min(width - 1, (int) Math.round(point.x()) + i % 3 - 1));
            int y = Math.max(0, Math.min(frame.size().height() - 1, (int) Math.round(point.y()) + i / 3 - 1));
            int pixel = frame.pixel(y * width + x);
            sum += Math.max(pixel >> 16 & 255, Math.max(pixel >> 8 & 255, pixel & 255));
        }
        return sum / 9;
    }
}
