package org.orthoscope.simulator;

import java.util.random.RandomGenerator;

/**
 * Everything in the phantom's video that its CT does not show. At 1, each share is about as strong as in the frames of
 * a real scope, and at 0 it is absent.
 *
 * @param rgb the tissue's colour
 * @param lampsMm how far the three lamps sit from the lens
 * @param bounce light that has come by way of the wall around
 * @param gloss highlights on the wet wall
 * @param stains vessels, red patches and pale mucus
 * @param folds wrinkles that are too fine for the CT
 * @param vignetting light that fades towards the edge of the view
 */
public record Look(
        int rgb, double lampsMm, double bounce, double gloss, double stains, double folds, double vignetting) {
    public static final Look USUAL = new Look(0xE29A88, 1.8, 1, 1, 1, 1, 1);

    /** A matt wall of one colour, lit evenly from the lens itself. No real scope gives so kind a picture. */
    public static final Look PLAIN = new Look(USUAL.rgb, 0, 0, 0, 0, 0, 0);

    /** Another patient and another scope: from pale to deep red, with each share between 0.5 and 1.5. */
    public static Look random(RandomGenerator random) {
        int green = random.nextInt(0x70, 0xC0);
        return new Look(
                0xE2 << 16 | green << 8 | (green - random.nextInt(0x20)),
                random.nextDouble(1, 2.2),
                random.nextDouble(0.5, 1.5),
                random.nextDouble(0.5, 1.5),
                random.nextDouble(0.5, 1.5),
                random.nextDouble(0.5, 1.5),
                random.nextDouble(0.5, 1.5));
    }
}
