package org.orthoscope.guidance.airway;

import java.util.List;
import java.util.stream.Stream;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.optics.Vector3;

/**
 * A CT in cubes of one millimetre along the patient's axes, each sampled when it is first asked for. A cube is named by
 * one number, so that a step in any direction is an addition. The middle is a point of the trachea, and the names reach
 * half a metre from it, which is farther than any bronchus. For one thread.
 */
final class Lattice {
    /** Of each coordinate in a cube's name. */
    static final int BITS = 10;

    /** The value of a cube that the CT does not cover. It is above every real value. */
    static final int UNSCANNED = 1 << 20;

    static final int X = 1;
    static final int Y = 1 << BITS;
    static final int Z = 1 << (2 * BITS);

    /** The length of a trachea. Farther above any point of it lie the throat and the nose, which count as unscanned. */
    static final int HIGHEST_MM = 120;

    private static final int HALF = 1 << (BITS - 1);

    /** Keeps every step from a scanned cube within the names. */
    private static final int REACH = HALF - 32;

    /** Lifts each value above 0, which stands for a cube that has not been sampled yet. */
    private static final int LIFT = 1 << 16;

    private final CtVolume volume;
    private final Vector3 middleMm;
    private final List<Vector3> taps;
    private final CubeMap values = new CubeMap();

    Lattice(CtVolume volume, Vector3 middleMm) {
        this.volume = volume;
        this.middleMm = middleMm;
        taps = Stream.of(new Vector3(1, 1, 0), new Vector3(1, -1, 0), new Vector3(-1, 1, 0), new Vector3(-1, -1, 0))
                .map(corner -> volume.stride(corner.times(0.3)))
                .toList();
    }

    /** The steps to the six cubes that share a face with a cube. */
    static int[] faces() {
        return new int[] {X, -X, Y, -Y, Z, -Z};
    }

    /** The steps to the 26 cubes that touch a cube. */
    static int[] neighbours() {
        int[] steps = new int[26];
        for (int i = 0; i < steps.length; i++) {
            int code = i < 13 ? i : i + 1;
            steps[i] = (code % 3 - 1) * X + (code / 3 % 3 - 1) * Y + (code / 9 - 1) * Z;
        }
        return steps;
    }

    /** In Hounsfield units, or {@link #UNSCANNED}. */
    int value(int cube) {
        int lifted = values.get(cube);
        if (lifted == 0) {
            lifted = sample(centreMm(cube)) + LIFT;
            values.set(cube, lifted);
        }
        return lifted - LIFT;
    }

    /** The mean of four places in the cube, which steadies the noise of a sharp reconstruction. */
    private int sample(Vector3 centreMm) {
        Vector3 offset = centreMm.minus(middleMm);
        if (offset.length() > REACH || offset.z() > HIGHEST_MM) {
            return UNSCANNED;
        }
        Vector3 centre = volume.place(centreMm);
        float sum = 0;
        for (Vector3 tap : taps) {
            Vector3 place = centre.plus(tap);
            if (!volume.contains(place.x(), place.y(), place.z())) {
                return UNSCANNED;
            }
            sum += volume.at(place.x(), place.y(), place.z());
        }
        return Math.round(sum / taps.size());
    }

    int middle() {
        return HALF * (X + Y + Z);
    }

    Vector3 centreMm(int cube) {
        int mask = Y - 1;
        return middleMm.plus(
                new Vector3((cube & mask) - HALF, (cube >> BITS & mask) - HALF, (cube >> (2 * BITS)) - HALF));
    }
}
