package org.orthoscope.measurement.lumen;

import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RegionMask;
import org.orthoscope.optics.picture.Picture;

/**
 * What a frame says of shape: its brightness, with red counting most because vessels hardly show in it, and without
 * highlights.
 *
 * @param fine in grey levels, for placing an edge
 * @param coarse as a logarithm, so that an edge counts the same in the shade as in the light. Its cell is the unit in
 *     which the search measures, so that every size of frame is treated alike
 * @param redness how much red exceeds the other channels, as a share of it
 * @param tissueRedness that of the redder part of the view, which is taken to be tissue
 */
record Shading(Raster fine, Raster coarse, Raster redness, double tissueRedness) {
    private static final int CELLS_ACROSS = 288;

    /** Room for a path to pass outside the view. */
    private static final int MARGIN_CELLS = 3;

    /** Added before the logarithm, so that the noise of black does not count as edges. */
    private static final double DARK = 20;

    /** Below this level, video has no colour to speak of. */
    private static final double DIMMEST_COLOUR = 26;

    private static final double COLOUR_NOISE = 0.03;
    private static final double WIDEST_HIGHLIGHT_CELLS = 9;

    /** The field sets the cell's size, and the view, which may be less, says where there is a picture. */
    static Shading of(Picture raw, Region view, Region field) {
        double cellPx = Math.max(1, Math.sqrt(field.width() * field.height()) / CELLS_ACROSS);
        int finePx = Math.max(1, (int) (cellPx / 2));
        var mask = new RegionMask(view, raw.size());
        Raster white = Raster.of(raw, mask, finePx, rgb -> Math.min(red(rgb), Math.min(green(rgb), blue(rgb))));
        Raster red = Raster.of(raw, mask, finePx, Shading::red);
        Raster level = Raster.of(raw, mask, finePx, rgb -> (4 * red(rgb) + green(rgb) + blue(rgb) + 3) / 6);
        Raster matt = withoutHighlights(level, white, cellPx / finePx);

        Grid grid = Grid.over(raw.size(), cellPx, MARGIN_CELLS);
        Raster soft = matt.blurred(0.5 * cellPx / finePx).on(grid);
        Raster reds = red.on(grid).blurred(1.5);
        Raster whites = white.on(grid).blurred(1.5);
        Raster redness = Raster.of(grid, cell -> (reds.at(cell) - whites.at(cell)) / (reds.at(cell) + DARK / 4));
        return new Shading(
                matt.blurred(1), Raster.of(grid, cell -> logarithm(soft.at(cell))), redness, redness.quantile(0.7));
    }

    static double logarithm(double level) {
        return Math.log(level + DARK);
    }

    double cellPx() {
        return coarse.grid().cellPx();
    }

    /** Whether a place is lit, and lacks the colour of the tissue. In a grey picture, none does. */
    boolean isGrey(RawPoint point) {
        return redness.at(point) < tissueRedness / 2 - COLOUR_NOISE && coarse.at(point) > logarithm(DIMMEST_COLOUR);
    }

    /** The share of a ring's inside that is grey. */
    double greyShare(Ring ring) {
        return Samples.mean(Region.around(ring.points()).sample(400).stream()
                .filter(ring::contains)
                .mapToDouble(point -> isGrey(point) ? 1 : 0)
                .toArray());
    }

    /** A highlight has the lamp's colour, so it stands out most in the tissue's weakest channel. */
    private static Raster withoutHighlights(Raster level, Raster white, double finePerCell) {
        int reach = (int) Math.round(WIDEST_HIGHLIGHT_CELLS * finePerCell / 2);
        Raster usualWhite = white.opened(reach);
        Raster glint = Raster.of(level.grid(), cell -> white.at(cell) - (1.35 * usualWhite.at(cell) + 30))
                .extreme((int) Math.round(finePerCell / 2), 1);
        Raster usual = level.opened(reach);
        return Raster.of(level.grid(), cell -> glint.at(cell) > 0 ? usual.at(cell) : level.at(cell));
    }

    private static int red(int rgb) {
        return rgb >> 16 & 255;
    }

    private static int green(int rgb) {
        return rgb >> 8 & 255;
    }

    private static int blue(int rgb) {
        return rgb & 255;
    }
}
