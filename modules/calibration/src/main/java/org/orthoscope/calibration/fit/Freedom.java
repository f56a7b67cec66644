package org.orthoscope.calibration.fit;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/** A way in which a scope, a card or a hand may be imperfect. Each is fitted only if the data show it. */
enum Freedom {
    /** No fault, but held where it is if the views cannot tell it. */
    FOCAL_LENGTH(Terms.LOG_FOCAL, 1, 1),
    /** Pixels that are not exactly square, or not exactly twice as long one way. */
    PIXEL_ASPECT(Terms.LOG_ASPECT, 1, 0.1),
    DECENTRING(Terms.DECENTRING_X, 2, 0.003),
    /** The waves that an aspheric lens adds to a smooth radial curve. */
    WAVY_CURVE(Terms.WAVES, Terms.WAVE_TERMS, 0.0005),
    /** A wide lens looks at the rim of its field from further forward than at the middle. */
    MOVING_PUPIL(Terms.PUPIL, 2, 0.5),
    /** A target that was printed slightly longer one way. Which way that is in a view's own rows is not known. */
    STRETCHED_PRINT(Terms.SHARED + Placement.STRETCH, 1, 0.002),
    /** Marks that stray smoothly from their places, as on a worn or cheaply made card. It also stands for causes unknown. */
    WARPED_PRINT(Terms.SHARED + Placement.WARP, 7, 0.0005),
    BENT_CARD(Terms.SHARED + Placement.BEND, 3, 0.003),
    /** A hand that moved while the sensor was read out, row by row. */
    ROLLING_SHUTTER(Terms.SHARED + Placement.MOTION, 6, 0.002);

    private final int first;
    private final int count;
    private final double usualSigma;

    Freedom(int first, int count, double usualSigma) {
        this.first = first;
        this.count = count;
        this.usualSigma = usualSigma;
    }

    /** Each of some freedoms with how large its parameters usually are. */
    static Map<Freedom, Double> usual(Freedom... freedoms) {
        Map<Freedom, Double> sigmas = new EnumMap<>(Freedom.class);
        for (Freedom freedom : freedoms) {
            sigmas.put(freedom, freedom.usualSigma);
        }
        return sigmas;
    }

    double usualSigma() {
        return usualSigma;
    }

    /** Where its parameters stand among those of a number of views. */
    int[] parameters(int views) {
        int[] places = new int[first < Terms.SHARED ? count : count * views];
        Arrays.setAll(places, i -> first + i / count * Terms.PER_VIEW + i % count);
        return places;
    }
}
