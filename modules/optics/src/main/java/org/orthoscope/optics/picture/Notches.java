package org.orthoscope.optics.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.optics.RoundStop;

/** Finds what may be a notch: a short gap in a rim, where light reaches out of the circle, or the black into it. */
final class Notches {
    private static final int WIDEST_PROBES = 25;

    // Of the radius.
    private static final double LEAST_DEPTH = 0.015;
    private static final double GREATEST_DEPTH = 0.16;

    private static final double LEAST_DEPTH_PX = 2.5;
    private static final double LEAST_WIDTH_DEG = 1.2;
    private static final double STEP_PX = 0.5;

    /** A notch that points inwards is as black as the surround, which ink and shadows hardly are. */
    private static final double BLACK_LEVELS = 8;

    // One notch differs by up to these factors between frames, with the blur, the light and what lies in it.
    private static final double DEPTHS_ALIKE = 1.5;
    private static final double WIDTHS_ALIKE = 1.8;

    private Notches() {}

    static List<RoundStop.Notch> in(Rim rim) {
        List<RoundStop.Notch> found = new ArrayList<>();
        for (int before = 0; before < Rim.PROBES; before++) {
            if (rim.edge(before).isPresent() && rim.edge(before + 1).isEmpty()) {
                int after = before + 2;
                while (rim.edge(after).isEmpty()) {
                    after++;
                }
                if (after - before <= WIDEST_PROBES) {
                    between(rim, before, after).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    /** Whether they have one shape, wherever they lie. */
    static boolean alike(RoundStop.Notch one, RoundStop.Notch other) {
        return isNearOne(one.depth() / other.depth(), DEPTHS_ALIKE)
                && isNearOne(one.widthDeg() / other.widthDeg(), WIDTHS_ALIKE);
    }

    private static boolean isNearOne(double ratio, double factor) {
        return ratio >= 1 / factor && ratio <= factor;
    }

    private static Optional<RoundStop.Notch> between(Rim rim, int before, int after) {
        Probe.Edge first = rim.edge(before).orElseThrow();
        Probe.Edge last = rim.edge(after).orElseThrow();
        double black = (first.outside() + last.outside()) / 2;
        double half = (black + Math.min(first.inside(), last.inside())) / 2;
        double radius = rim.circle().radius();
        double area = 0;
        double moment = 0;
        double peak = 0;
        int deepest = before;
        for (int i = before + 1; i < after; i++) {
            double depth = depth(rim.probe(i), half, GREATEST_DEPTH * radius);
            area += depth;
            moment += depth * i;
            if (Math.abs(depth) > Math.abs(peak)) {
                peak = depth;
                deepest = i;
            }
        }
        double degrees = 360.0 / Rim.PROBES;
        boolean notch = Math.abs(peak) >= Math.max(LEAST_DEPTH_PX, LEAST_DEPTH * radius)
                && degrees * area / peak >= LEAST_WIDTH_DEG
                && (peak > 0 || rim.probe(deepest).level(-peak / 3) <= black + BLACK_LEVELS);
        return notch
                ? Optional.of(new RoundStop.Notch(degrees * moment / area % 360, peak / radius, degrees * area / peak))
                : Optional.empty();
    }

    /** How far the light reaches out, or the black in if negative. Not a number if that does not end in view. */
    private static double depth(Probe probe, double half, double limit) {
        boolean lit = probe.level(0) >= half;
        for (double depth = 0; depth < limit; depth += STEP_PX) {
            double at = lit ? -depth : depth;
            if (!probe.isInFrame(at)) {
                break;
            }
            if ((probe.level(at) >= half) != lit) {
                return -at;
            }
        }
        return Double.NaN;
    }
}
