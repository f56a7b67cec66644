package org.orthoscope.guidance.match;

/** A frame at one size, filtered to the band of detail that is compared at that size. */
final class Level {
    private static final float SURROUNDINGS_CELLS = 4;

    /** A residual of this share of the frame's contrast counts half. Vessels and highlights lie well beyond it. */
    private static final double TOLERANCE = 0.3;

    private final Retina retina;
    private final Band band;
    private final float[] image;
    private final double contrast;
    private final double lossOfNothing;

    /** Broad shading pulls from afar, but blotches and uneven light bias it. Detail does neither. */
    enum Band {
        SHADING(3, 0),
        MIXED(1, 0.8f),
        DETAIL(1, 1);

        private final int softenings;
        private final float shadingRemoved;

        Band(int softenings, float shadingRemoved) {
            this.softenings = softenings;
            this.shadingRemoved = shadingRemoved;
        }
    }

    Level(Retina retina, float[] logBrightness, Band band) {
        this.retina = retina;
        this.band = band;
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
        float[] soft = unfiltered;
        for (int round = 0; round < band.softenings; round++) {
            soft = retina.soften(soft);
        }
        return band == Band.SHADING ? soft : retina.withoutSurroundings(soft, SURROUNDINGS_CELLS, band.shadingRemoved);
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
