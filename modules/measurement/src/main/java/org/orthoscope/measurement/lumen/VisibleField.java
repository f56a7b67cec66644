package org.orthoscope.measurement.lumen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.picture.Picture;

/**
 * The part of a frame that shows the scene. An imported calibration knows no field stop, and a processor may mask more
 * than it did at calibration, so the frame itself is asked: the view is the convex hull of its largest lit patch. A
 * black lumen lies within that hull, while the surround and the text on it do not.
 */
final class VisibleField {
    /** Tiles are wider than the strokes of a processor's text, and one counts as lit only if all of it is. */
    private static final int TILES_ACROSS = 160;

    /** Video black is 16. */
    private static final int BRIGHTEST_BLACK = 24;

    private static final int NOISE = 6;

    private VisibleField() {}

    /** Empty if the frame is black. */
    static Region of(Picture raw, Region calibrated) {
        int tilePx = Math.max(2, raw.size().width() / TILES_ACROSS);
        Grid tiles = Grid.over(raw.size(), tilePx, 0);
        int[] darkest = darkestOfEachTile(raw, tilePx, tiles.width());
        int[] sorted = Arrays.stream(darkest).sorted().toArray();
        int black = sorted.length == 0 ? 0 : Math.min(BRIGHTEST_BLACK, sorted[sorted.length / 50]) + NOISE;
        int[] largest = Patches.of(tiles, tile -> darkest[tile] > black).stream()
                .max(Comparator.comparingInt(patch -> patch.length))
                .orElse(new int[0]);
        List<RawPoint> corners = new ArrayList<>();
        for (int tile : largest) {
            RawPoint corner = tiles.middleOf(tile).plus(-tilePx / 2.0, -tilePx / 2.0);
            corners.addAll(
                    List.of(corner, corner.plus(tilePx, 0), corner.plus(0, tilePx), corner.plus(tilePx, tilePx)));
        }
        return Region.around(corners).intersect(calibrated);
    }

    /** By each pixel's brightest channel, since tissue is red. */
    private static int[] darkestOfEachTile(Picture raw, int tilePx, int across) {
        int down = raw.size().height() / tilePx;
        int[] darkest = new int[across * down];
        Arrays.fill(darkest, 255);
        for (int y = 0; y < down * tilePx; y++) {
            for (int x = 0; x < across * tilePx; x++) {
                int rgb = raw.pixels()[y * raw.size().width() + x];
                int tile = y / tilePx * across + x / tilePx;
                darkest[tile] = Math.min(darkest[tile], Math.max(rgb >> 16 & 255, Math.max(rgb >> 8 & 255, rgb & 255)));
            }
        }
        return darkest;
    }
}
