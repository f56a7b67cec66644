package org.orthoscope.simulator;

/**
 * What keeps a rendered picture from being perfect.
 *
 * @param blurPx the standard deviation of a Gaussian blur
 * @param noise the standard deviation of the noise, in grey levels
 * @param falloff 0 for even light, 1 for the scope's own lamp, which fades with distance and slant
 * @param glare the radius of a washed-out spot over the frame's height; 0 for none
 * @param smudges how many dark smears lie on the picture
 * @param fibrePitchPx the spacing of a fibre bundle's honeycomb; 0 for none
 * @param seed decides the noise and where the glare and smudges fall
 */
public record Flaws(
        double blurPx, double noise, double falloff, double glare, int smudges, double fibrePitchPx, long seed) {
    /** A good picture from a scope held by hand. */
    public static final Flaws USUAL = new Flaws(0.7, 2, 0.6, 0, 0, 0, 1);

    public Flaws withBlur(double px) {
        return new Flaws(px, noise, falloff, glare, smudges, fibrePitchPx, seed);
    }

    public Flaws withNoise(double levels, long newSeed) {
        return new Flaws(blurPx, levels, falloff, glare, smudges, fibrePitchPx, newSeed);
    }

    public Flaws withFalloff(double amount) {
        return new Flaws(blurPx, noise, amount, glare, smudges, fibrePitchPx, seed);
    }

    public Flaws withDirt(double glareRadius, int smudgeCount) {
        return new Flaws(blurPx, noise, falloff, glareRadius, smudgeCount, fibrePitchPx, seed);
    }

    public Flaws withFibres(double pitchPx) {
        return new Flaws(blurPx, noise, falloff, glare, smudges, pitchPx, seed);
    }
}
