package org.orthoscope.sweep.shape;

import org.orthoscope.sweep.CrossSection;

/** The terms of a Fourier series around the airway. */
final class Harmonics {
    private Harmonics() {}

    /** 1, then the cosine and the sine of each multiple of the angle. */
    static double[] at(double angle, int order) {
        double[] terms = new double[2 * order + 1];
        terms[0] = 1;
        for (int k = 1; k <= order; k++) {
            terms[2 * k - 1] = Math.cos(k * angle);
            terms[2 * k] = Math.sin(k * angle);
        }
        return terms;
    }

    static double sum(double[] terms, double[] factors, int from) {
        double sum = 0;
        for (int i = 0; i < terms.length; i++) {
            sum += terms[i] * factors[from + i];
        }
        return sum;
    }

    static double angle(int corner) {
        return 2 * Math.PI * corner / CrossSection.CORNERS;
    }
}
