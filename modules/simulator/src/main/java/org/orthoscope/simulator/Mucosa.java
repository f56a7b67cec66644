package org.orthoscope.simulator;

import static org.orthoscope.simulator.BronchialTree.wave;

import org.orthoscope.optics.Vector3;

/** The phantom's lining at one point: its colour, and relief that is finer than a CT's voxel. */
final class Mucosa {
    /** Two families of wrinkles, in waves a millimetre: one mostly around the airway, and one mostly along it. */
    private static final Vector3 AROUND = new Vector3(0.14, 0.08, 0.55);

    private static final Vector3 ALONG = new Vector3(0.5, -0.42, 0.05);
    private static final double STEEPEST_FOLD = 0.3;

    private Mucosa() {}

    /** A slow, uneven field between -1 and 1, which keeps every pattern from repeating. */
    static double drift(double x, double y, double z) {
        return wave(0.04 * x + 0.07 * z) * wave(0.06 * y - 0.03 * z);
    }

    /** What the wrinkles add to the wall's unit normal. Each family fades out where the other is strongest. */
    static Vector3 wrinkle(double x, double y, double z, double drift, double strength) {
        double patch = wave(0.09 * x - 0.05 * y + 0.04 * z);
        double around = wave(AROUND.x() * x + AROUND.y() * y + AROUND.z() * z + 1.3 * drift + 0.3 * patch);
        double along = wave(ALONG.x() * x + ALONG.y() * y + ALONG.z() * z - 0.9 * drift);
        double slope = STEEPEST_FOLD * strength;
        return AROUND.times(slope * around * (1 + patch)).plus(ALONG, slope * along * (1 - patch) / 2);
    }

    /** How much more blood shows than usual, up to about 1 in a vessel. It is negative under mucus. */
    static double blood(double x, double y, double z, double drift) {
        double vein = Math.max(0, 1 - 14 * Math.abs(wave(0.035 * (x - y) + 0.011 * z + 0.12 * drift)));
        double twig = Math.max(0, 1 - 6 * Math.abs(wave(0.11 * (x + y) - 0.06 * z + 0.5 * drift)));
        double blotch = wave(0.13 * x + 0.05 * z + 0.4 * drift) * wave(0.11 * y - 0.09 * z);
        double patch = Math.copySign(Math.min(0.5, Math.max(0, 3 * (Math.abs(blotch) - 0.55))), blotch);
        return 0.8 * vein + 0.5 * twig * Math.max(0, drift) + patch + 0.15 * drift;
    }

    /** The ripple of the wet film between -1 and 1, which breaks a highlight up into sparks. */
    static double ripple(double x, double y, double z) {
        return wave(1.9 * x + 0.7 * y + 1.1 * z) * wave(0.6 * x - 2.1 * y + 1.3 * z);
    }
}
