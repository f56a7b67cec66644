package org.orthoscope.guidance.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A frame at one size, filtered to the band of detail that is compared at that size, and the loss by which a rendering
 * is held against it. The loss is Cauchy's, so whatever the CT lacks counts little.
 *
 * <p>No image is copied on its way out, so none may be written to.
 */
final class PyramidLevel {
    /** A residual of this share of the frame's contrast counts half. */
    private static final double TOLERANCE = 0.4;

    private final DirectionGrid grid;
    private final Band band;
    private final float[] image;
    private final float[] trust;
    private final List<float[]> nuisances;
    private final double contrast;
    private final float strictness;
    private final double lossWithoutShape;

    /** Broad shading pulls from afar, but blotches, bounced light and an uneven beam bias it. Detail does neither. */
    enum Band {
        SHADING(3, 0, 0, Shading.Model.FADING),
        MIXED(1, 0.8f, 4, Shading.Model.POLYNOMIAL),
        DETAIL(1, 1, 2.2f, Shading.Model.LAMPS_AND_BOUNCE);

        private final int softenings;
        private final float surroundingsRemoved;
        private final float surroundingsCells;
        private final Shading.Model model;

        Band(int softenings, float surroundingsRemoved, float surroundingsCells, Shading.Model model) {
            this.softenings = softenings;
            this.surroundingsRemoved = surroundingsRemoved;
            this.surroundingsCells = surroundingsCells;
            this.model = model;
        }
    }

    PyramidLevel(Appearance frame, Band band) {
        this.band = band;
        grid = frame.grid();
        image = filter(frame.brightness());
        trust = grid.soften(frame.trust());
        nuisances = nuisancesOf(frame);
        float[] left = unexplained(trust);
        contrast = Math.sqrt(LeastSquares.dot(left, left) / left.length) + 1e-6;
        strictness = (float) Math.pow(TOLERANCE * contrast, -2);
        lossWithoutShape = loss(unexplained(weights(unexplained(weights(left))))) + 1e-6;
    }

    private List<float[]> nuisancesOf(Appearance frame) {
        float[] exposure = new float[grid.count()];
        float[] vignetting = new float[grid.count()];
        Arrays.fill(exposure, 1);
        for (int cell = 0; cell < vignetting.length; cell++) {
            vignetting[cell] = (float) (1 - grid.ray(cell).z());
        }
        List<float[]> found = new ArrayList<>(List.of(exposure, filter(vignetting)));
        if (band != Band.SHADING) {
            found.add(filter(frame.pigment()));
        }
        return found;
    }

    /** What the nuisances alone leave of the frame. */
    private float[] unexplained(float[] weights) {
        var fit = new LeastSquares(nuisances, weights);
        return fit.residuals(image, fit.solve(image));
    }

    DirectionGrid grid() {
        return grid;
    }

    /** The filtered frame. */
    float[] image() {
        return image;
    }

    /** How far each cell is free of highlights, from 0 to 1. */
    float[] trust() {
        return trust;
    }

    /** Filtered images of what changes the brightness whatever the pose: exposure, vignetting and pigment. */
    List<float[]> nuisances() {
        return nuisances;
    }

    Shading.Model shadingModel() {
        return band.model;
    }

    /** The root mean square of the filtered frame without the nuisances. */
    double contrast() {
        return contrast;
    }

    /** The filter is linear, so it may be applied to each term of a model. */
    float[] filter(float[] unfiltered) {
        float[] soft = grid.soften(unfiltered);
        for (int round = 1; round < band.softenings; round++) {
            soft = grid.soften(soft);
        }
        if (band.surroundingsRemoved > 0) {
            float[] around = grid.surroundings(soft, band.surroundingsCells);
            for (int cell = 0; cell < soft.length; cell++) {
                soft[cell] -= band.surroundingsRemoved * around[cell];
            }
        }
        return soft;
    }

    /** The weights under which least squares minimises the loss. */
    float[] weights(float[] residuals) {
        float[] weights = new float[residuals.length];
        for (int cell = 0; cell < weights.length; cell++) {
            weights[cell] = trust[cell] / (1 + strictness * residuals[cell] * residuals[cell]);
        }
        return weights;
    }

    /** The share that a model with these residuals explains of what the nuisances leave: 1 is all, and 0 is none. */
    double explained(float[] residuals) {
        return 1 - loss(residuals) / lossWithoutShape;
    }

    /** The logarithm is the slow part, so it is taken of the product of many cells. */
    private double loss(float[] residuals) {
        double loss = 0;
        double product = 1;
        for (int cell = 0; cell < residuals.length; cell++) {
            product *= 1 + trust[cell] * strictness * residuals[cell] * residuals[cell];
            if (product > 1e100) {
                loss += Math.log(product);
                product = 1;
            }
        }
        return loss + Math.log(product);
    }
}
