package org.orthoscope.guidance.airway;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Vector3;

/** A side of the patient, and whether there is lung on it. */
enum Side {
    RIGHT(-1),
    LEFT(1);

    private static final int RAYS = 9;
    private static final double FAN_RADIANS = Math.toRadians(80);
    private static final int FEWEST_RAYS = 3;
    private static final int RAY_MM = 200;

    /** The mediastinum is no wider than this on either side, even with a mass in it. */
    private static final int FARTHEST_MM = 80;

    /** Deeper than the blurred edge of a bubble of gas, which passes through the values of lung. */
    private static final int LEAST_DEPTH_MM = 15;

    private static final float DENSEST_LUNG = -400;

    /** Even lung with emphysema holds vessels enough to read above this. Gas does not. */
    private static final float LIGHTEST_LUNG = -975;

    /** What runs on to the edge of the CT may be the air outside, which scatter and clothes make brighter than gas. */
    private static final float LIGHTEST_AT_EDGE = -940;

    private final int sign;

    Side(int sign) {
        this.sign = sign;
    }

    /** How far a point lies to this side of another. */
    double offsetMm(Vector3 pointMm, Vector3 fromMm) {
        return sign * (pointMm.x() - fromMm.x());
    }

    /** Looks along a level fan of rays from a point in a lumen. */
    boolean hasLung(CtVolume volume, Vector3 fromMm) {
        return IntStream.range(0, RAYS)
                        .mapToDouble(ray -> FAN_RADIANS * (ray / (RAYS - 1.0) - 0.5))
                        .mapToObj(angle -> new Vector3(sign * Math.cos(angle), Math.sin(angle), 0))
                        .filter(way -> meetsLung(volume, fromMm, way))
                        .count()
                >= FEWEST_RAYS;
    }

    private static boolean meetsLung(CtVolume volume, Vector3 fromMm, Vector3 way) {
        double[] values = IntStream.range(0, RAY_MM)
                .mapToObj(mm -> fromMm.plus(way, mm))
                .takeWhile(volume::contains)
                .mapToDouble(volume::at)
                .toArray();
        for (int start = 1; start < Math.min(FARTHEST_MM, values.length); start++) {
            if (values[start - 1] >= DENSEST_LUNG && values[start] < DENSEST_LUNG) {
                double[] run = Arrays.stream(values, start, values.length)
                        .takeWhile(value -> value < DENSEST_LUNG)
                        .sorted()
                        .toArray();
                boolean inBody = start + run.length < values.length;
                if (run.length >= LEAST_DEPTH_MM && run[run.length / 2] > (inBody ? LIGHTEST_LUNG : LIGHTEST_AT_EDGE)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
