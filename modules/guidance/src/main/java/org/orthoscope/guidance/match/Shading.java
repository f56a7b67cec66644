package org.orthoscope.guidance.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.orthoscope.optics.Vector3;

/**
 * How bright a rendered wall is under a scope's light.
 *
 * <p>No one law is assumed. The logarithm of the brightness is a sum of terms whose multiples are fitted to each frame.
 * A polynomial in distance and slant covers any fading and any gamma. Lamps beside the lens see the wall at another
 * distance and slant than the lens does; to first order only the centre of their power counts, however many there are.
 * Light that bounces lifts a far or slanted wall that has near, well-lit wall around it.
 */
final class Shading {
    private static final int POLYNOMIAL_TERMS = 5;

    /** Keeps the lamps' parallax finite at the tip, where it is no longer small. */
    private static final float TIP_MM = 3;

    private final List<float[]> terms;
    private final double[] multiples;

    /** How many terms are fitted. With them all, a coarse picture would fit anywhere. */
    enum Model {
        FADING(3),
        POLYNOMIAL(POLYNOMIAL_TERMS),
        LAMPS_AND_BOUNCE(POLYNOMIAL_TERMS + 5);

        private final int count;

        Model(int count) {
            this.count = count;
        }

        /** An image of each term. */
        List<float[]> terms(Rendering wall) {
            float[] far = wall.far();
            float[] facing = wall.facing();
            List<float[]> terms = new ArrayList<>(
                    List.of(far, facing, product(far, far), product(facing, facing), product(far, facing)));
            if (count > POLYNOMIAL_TERMS) {
                terms.addAll(lamps(wall));
                terms.add(bounce(wall));
            }
            return terms.subList(0, count);
        }
    }

    /** Takes the multiples of the terms from the start of the array. */
    Shading(List<float[]> terms, double[] multiples) {
        this.terms = terms;
        this.multiples = new double[Math.max(POLYNOMIAL_TERMS, terms.size())];
        Arrays.setAll(this.multiples, term -> term < terms.size() ? multiples[term] : 0);
    }

    private static float[] product(float[] a, float[] b) {
        float[] product = new float[a.length];
        for (int cell = 0; cell < product.length; cell++) {
            product[cell] = a[cell] * b[cell];
        }
        return product;
    }

    /** What a lamp to the right of the lens, or below it, changes in the slant and then in the distance. */
    private static List<float[]> lamps(Rendering wall) {
        float[] facing = wall.facing();
        float[][] terms = new float[4][facing.length];
        for (int cell = 0; cell < facing.length; cell++) {
            float parallax = 1 / (wall.rangeMm(cell) + TIP_MM);
            float bySlant = parallax / (facing[cell] + 0.5f);
            Vector3 normal = wall.normal(cell);
            Vector3 ray = wall.grid().ray(cell);
            terms[0][cell] = bySlant * (float) normal.x();
            terms[1][cell] = bySlant * (float) normal.y();
            terms[2][cell] = parallax * (float) ray.x();
            terms[3][cell] = parallax * (float) ray.y();
        }
        return List.of(terms);
    }

    /** The share of a point's light that comes from its surroundings, which shine the more the nearer they are. */
    private static float[] bounce(Rendering wall) {
        float[] facing = wall.facing();
        float[] nearness = new float[facing.length];
        for (int cell = 0; cell < nearness.length; cell++) {
            nearness[cell] = 1 / wall.rangeMm(cell);
        }
        float[] share = wall.grid().surroundings(nearness, wall.grid().side() / 12f);
        for (int cell = 0; cell < share.length; cell++) {
            share[cell] /= share[cell] + (facing[cell] + 0.2f) * nearness[cell];
        }
        return share;
    }

    /** The logarithm of the brightness, but for an offset. */
    float[] lit() {
        float[] lit = new float[terms.get(0).length];
        for (int term = 0; term < terms.size(); term++) {
            float[] image = terms.get(term);
            float multiple = (float) multiples[term];
            for (int cell = 0; cell < lit.length; cell++) {
                lit[cell] += multiple * image[cell];
            }
        }
        return lit;
    }

    /** The polynomial's derivative by the logarithm of the distance. */
    double byFar(double far, double facing) {
        return multiples[0] + 2 * far * multiples[2] + facing * multiples[4];
    }

    /** The polynomial's derivative by the facing. */
    double byFacing(double far, double facing) {
        return multiples[1] + 2 * facing * multiples[3] + far * multiples[4];
    }
}
