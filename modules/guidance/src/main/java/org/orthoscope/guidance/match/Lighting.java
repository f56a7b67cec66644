package org.orthoscope.guidance.match;

/**
 * How a wall's brightness depends on its distance and its slant, when the light comes from the scope.
 *
 * <p>No law is assumed. The logarithm of the brightness is a sum of smooth terms whose multiples are fitted to each
 * frame, which covers any lamp's fading, any mix of diffuse and ambient light, and any exposure and gamma.
 */
final class Lighting {
    /** How many terms there are. */
    static final int TERMS = 6;

    private final double[] multiples;

    /** Takes the multiples of the terms from the start of the array. */
    Lighting(double[] multiples) {
        this.multiples = multiples;
    }

    /**
     * The value of one term.
     *
     * @param far the logarithm of the distance
     * @param facing the cosine of the angle between the ray and the wall's normal
     */
    static double term(int index, double far, double facing) {
        return switch (index) {
            case 0 -> far;
            case 1 -> far * far;
            case 2 -> far * far * far;
            case 3 -> facing;
            case 4 -> facing * facing;
            default -> far * facing;
        };
    }

    double at(double far, double facing) {
        return far * (multiples[0] + far * (multiples[1] + far * multiples[2]))
                + facing * (multiples[3] + facing * multiples[4] + far * multiples[5]);
    }

    /** The derivative by the logarithm of the distance. */
    double byFar(double far, double facing) {
        return multiples[0] + far * (2 * multiples[1] + 3 * far * multiples[2]) + facing * multiples[5];
    }

    /** The derivative by the facing. */
    double byFacing(double far, double facing) {
        return multiples[3] + 2 * facing * multiples[4] + far * multiples[5];
    }
}
