package org.orthoscope.measurement.lumen;

/** What one loop is, judged by itself. Steps and levels are in logarithmic brightness. */
final class RimCriteria {
    /** The least step that tells an opening from a line on the wall. */
    static final double LEAST_STEP = 0.07;

    /** Vessels, spots and the halos of highlights close into loops up to about this radius. */
    private static final double SPECK_CELLS = 9;

    /** From this radius on, the wall's own pattern hardly ever closes into a loop. */
    private static final double LARGE_CELLS = 40;

    private static final double POOREST_COST = 0.4;
    private static final double POOREST_CUT_OFF_COST = 0.31;
    private static final double POOREST_CLEAR_COST = 0.28;
    private static final double MOST_CLEAR_BLANK = 0.05;
    private static final double MOST_BLANK_POINTED_AT = 0.2;
    private static final double MOST_OUTSIDE = 0.55;

    /** With only a part of its rim in view, an opening must be much darker to be told from a fold. */
    private static final double LEAST_CUT_OFF_STEP = 0.25;

    private static final double STEP_BY_RADIUS_CELLS = 4;
    private static final double PINHOLE_STEP = 0.4;
    private static final double DARKER_THAN_WALL = 0.3;

    /** An opening with this much grey in it holds an instrument. */
    private static final double GREY_SHARE = 0.1;

    private final Shading shading;
    private final double darkest;
    private final double dark;

    RimCriteria(Shading shading) {
        this.shading = shading;
        darkest = shading.coarse().quantile(0.02);
        dark = shading.coarse().quantile(0.5) - DARKER_THAN_WALL;
    }

    static boolean isPlausible(Rim loop) {
        RimEvidence evidence = loop.evidence();
        return loop.isCutOff()
                ? evidence.cost() <= POOREST_CUT_OFF_COST && evidence.outside() < MOST_OUTSIDE
                : evidence.cost() <= POOREST_COST;
    }

    /** Whether it lies on a clear edge all round. */
    static boolean isClear(Rim rim) {
        return rim.evidence().cost() <= POOREST_CLEAR_COST && rim.evidence().blank() <= MOST_CLEAR_BLANK;
    }

    /** Whether something farther away shows within it. The smaller or the less clear it is, the darker that must be. */
    boolean isOpening(Rim rim) {
        RimEvidence evidence = rim.evidence();
        if (isSpeck(rim)) {
            return !rim.isCutOff() && isClear(rim) && evidence.weakStep() > PINHOLE_STEP && evidence.inner() < darkest;
        }
        double leastStep =
                Math.max(rim.isCutOff() ? LEAST_CUT_OFF_STEP : LEAST_STEP, STEP_BY_RADIUS_CELLS / radiusCells(rim));
        return evidence.step() >= leastStep
                && evidence.weakStep() > 0
                && (isClear(rim) || radiusCells(rim) > LARGE_CELLS || evidence.inner() < dark);
    }

    /** An opening, or a clear ring that hides nothing. */
    boolean isWorthOffering(Rim rim) {
        return !rim.isCutOff() && (isOpening(rim) || (isClear(rim) && !isSpeck(rim)));
    }

    /** Whether it may be measured once a person has said that it is a rim. */
    boolean bearsOutAClick(Rim rim) {
        return (isPlausible(rim) && isWorthOffering(rim) && rim.evidence().blank() <= MOST_BLANK_POINTED_AT)
                || isClearAndBrighterInside(rim);
    }

    /** As where a wall behind it faces the lamp. A patch of glare looks the same, so it is never offered unasked. */
    private boolean isClearAndBrighterInside(Rim rim) {
        RimEvidence reversed = rim.evidence().reversed();
        return !rim.isCutOff()
                && !isSpeck(rim)
                && reversed.cost() <= POOREST_CLEAR_COST
                && rim.evidence().blank() <= MOST_CLEAR_BLANK;
    }

    boolean isSpeck(Rim rim) {
        double thicknessCells = 2
                * Math.PI
                * radiusCells(rim)
                * rim.ring().radius()
                / rim.ring().length();
        return Math.min(radiusCells(rim), 1.5 * thicknessCells) < SPECK_CELLS;
    }

    boolean isInstrument(Rim rim) {
        return shading.greyShare(rim.ring()) > 0.5;
    }

    boolean holdsInstrument(Rim rim) {
        return shading.greyShare(rim.ring()) > GREY_SHARE;
    }

    private double radiusCells(Rim rim) {
        return rim.ring().radius() / shading.cellPx();
    }
}
