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

    private static final double LEVELS_APART_MM = 6;
    private static final float DENSEST_LUNG = -400;

    /** Even lung with emphysema holds vessels enough to read this far above the air in a lumen. Gas does not. */
    private static final float LUNG_ABOVE_AIR = 25;

    /** What runs on to the edge of the CT may be the air outside, which scatter and clothes make brighter than gas. */
    private static final float LIGHTEST_AT_EDGE = -940;

    private final int sign;

    /** A stretch of a ray that is darker than tissue. */
    private record Run(Vector3 fromMm, Vector3 way, int lengthMm) {
        /** A slice that grazes a bubble of gas reads as lung too, but has tissue on one side and gas on the other. */
        boolean isLung(CtVolume volume, double lightest) {
            double apartMm = Math.max(LEVELS_APART_MM, volume.grid().thicknessMm());
            return readsAsLung(volume, 0, lightest)
                    && (readsAsLung(volume, -apartMm, lightest) || readsAsLung(volume, apartMm, lightest));
        }

        private boolean readsAsLung(CtVolume volume, double higherMm, double lightest) {
            double[] values = IntStream.range(0, lengthMm)
                    .mapToObj(mm -> fromMm.plus(way, mm).plus(new Vector3(0, 0, higherMm)))
                    .filter(volume::contains)
                    .mapToDouble(volume::at)
                    .sorted()
                    .toArray();
            return values.length > 0
                    && values[values.length / 2] > lightest
                    && values[values.length / 2] < DENSEST_LUNG;
        }
    }

    Side(int sign) {
        this.sign = sign;
    }

    /** How far a point lies to this side of another. */
    double offsetMm(Vector3 pointMm, Vector3 fromMm) {
        return sign * (pointMm.x() - fromMm.x());
    }

    /** Looks along a level fan of rays from a point in a lumen. */
    boolean hasLung(CtVolume volume, Vector3 fromMm) {
        double lightest = airAt(volume, fromMm) + LUNG_ABOVE_AIR;
        return IntStream.range(0, RAYS)
                        .mapToDouble(ray -> FAN_RADIANS * (ray / (RAYS - 1.0) - 0.5))
                        .mapToObj(angle -> new Vector3(sign * Math.cos(angle), Math.sin(angle), 0))
                        .filter(way -> meetsLung(volume, fromMm, way, lightest))
                        .count()
                >= FEWEST_RAYS;
    }

    /** Scatter lifts the air within a body by tens of units, and by how many depends on the scanner and the patient. */
    private static double airAt(CtVolume volume, Vector3 pointMm) {
        double[] values = IntStream.range(0, 25)
                .mapToObj(i -> pointMm.plus(new Vector3(i % 5 - 2, Math.floorDiv(i, 5) - 2, 0)))
                .mapToDouble(volume::at)
                .sorted()
                .toArray();
        return Math.max(-1000, Math.min(Basins.BRIGHTEST_AIR, values[values.length / 2]));
    }

    private static boolean meetsLung(CtVolume volume, Vector3 fromMm, Vector3 way, double lightestInBody) {
        double[] values = IntStream.range(0, RAY_MM)
                .mapToObj(mm -> fromMm.plus(way, mm))
                .takeWhile(volume::contains)
                .mapToDouble(volume::at)
                .toArray();
        for (int start = 1; start < Math.min(FARTHEST_MM, values.length); start++) {
            if (values[start - 1] >= DENSEST_LUNG && values[start] < DENSEST_LUNG) {
                int depthMm = (int) Arrays.stream(values, start, values.length)
                        .takeWhile(value -> value < DENSEST_LUNG)
                        .count();
                double lightest =
                        start + depthMm < values.length ? lightestInBody : Math.max(lightestInBody, LIGHTEST_AT_EDGE);
                if (depthMm >= LEAST_DEPTH_MM
                        && new Run(fromMm.plus(way, start), way, depthMm).isLung(volume, lightest)) {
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
