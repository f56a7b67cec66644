package org.orthoscope.guidance.match;

/** A frame at one size, filtered to the band of detail that is compared at that size. */
final class Level {
    private static final float SURROUNDINGS_CELLS = 4;

    /** A residual of this share of the frame's contrast counts half. Vessels and highlights lie well beyond it. */
    private static final double TOLERANCE = 0.3;

    private final Retina retina;
    private final float shadingRemoved;
    private final float[] image;
    private final double contrast;
    private final double lossOfNothing;

    /** Takes the logarithm of the brightness, and the share of the broad shading to remove from it. */
    Level(Retina retina, float[] logBrightness, float shadingRemoved) {
        this.retina = retina;
        this.shadingRemoved = shadingRemoved;
        image = filter(logBrightness);
        double mean = 0;
        for (float value : image) {
            mean += value / (double) image.length;
        }
        for (int cell = 0; cell < image.length; cell++) {
            image[cell] -= (float) mean;
        }
        contrast = Math.sqrt(LeastSquares.dot(image, image) / image.length) + 1e-6;
        lossOfNothing = loss(image) + 1e-6;
    }

    Retina retina() {
        return retina;
    }

    /** The filtered frame itself, not a copy. */
    float[] image() {
        return image;
    }

    /** The root mean square of the filtered frame. */
    double contrast() {
        return contrast;
    }

    /** The filter is linear, so it may be applied to each term of a model. */
    float[] filter(float[] unfiltered) {
        float[] soft = retina.soften(unfiltered);
        return shadingRemoved == 0 ? soft : retina.withoutSurroundings(soft, SURROUNDINGS_CELLS, shadingRemoved);
    }

    /** The weights under which least squares minimises the Cauchy loss. */
    float[] weights(float[] residuals) {
        float[] weights = new float[residuals.length];
        float scale = (float) (1 / (TOLERANCE * contrast));
        for (int cell = 0; cell < weights.length; cell++) {
            weights[cell] = 1 / (1 + (scale * residuals[cell]) * (scale * residuals[cell]));
        }
        return weights;
    }

    /** The share of the frame that a model with these residuals explains: 1 is all, and 0 is none. */
    double explained(float[] residuals) {
        return 1 - loss(residuals) / lossOfNothing;
    }

    private double loss(float[] residuals) {
        double loss = 0;
        for (float weight : weights(residuals)) {
            loss -= Math.log(weight);
        }
        return loss;
    }
}
