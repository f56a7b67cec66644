package org.orthoscope.measurement.lumen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.RawPoint;

/**
 * How clearly an edge runs through each cell, in each of 16 headings.
 *
 * <p>A rim is followed clockwise, so the near tissue is on the left. Clarity is the rise of brightness towards the
 * left, averaged along the heading, as a multiple of the usual gradient thereabouts. So a faint fold in smooth mucosa is
 * as clear as a vocal fold among sharpened vessels. The rise is there even where the inside is no darker, since a fold
 * darkens as it turns away from the lamp.
 */
final class EdgeMap {
    static final int HEADINGS = 16;

    /** The step of each heading, in cells. Opposite headings are half the list apart. */
    private static final int[] STEP_X = {1, 2, 1, 1, 0, -1, -1, -2, -1, -2, -1, -1, 0, 1, 1, 2};

    private static final int[] STEP_Y = {0, 1, 1, 2, 1, 2, 1, 1, 0, -1, -1, -2, -1, -2, -1, -1};

    /** From this clarity on, an edge counts as seen. */
    static final double CLEAR = 1.6;

    /** No picture is taken to be smoother than this, in logarithmic brightness for each cell. */
    private static final double LEAST_GRADIENT = 0.003;

    private static final double FADING_REMOVED = 0.7;
    private static final double NEIGHBOURHOOD_CELLS = 8;
    private static final int ALONG_CELLS = 3;

    private final Grid grid;
    private final Raster gradientX;
    private final Raster gradientY;
    private final Raster usualGradient;

    /** For the first half of the headings. The opposite heading has the opposite sign. */
    private final Raster[] clarities;

    private final List<Crest> crests;

    /** The crest of an edge. The normal is a unit vector towards its brighter side. */
    record Crest(RawPoint place, double normalX, double normalY, double clarity) {
        RawPoint inwards(double px) {
            return place.plus(-px * normalX, -px * normalY);
        }

        Crest reversed() {
            return new Crest(place, -normalX, -normalY, clarity);
        }

        boolean runsLike(Crest other) {
            return normalX * other.normalX + normalY * other.normalY > 0;
        }
    }

    EdgeMap(Raster logBrightness) {
        grid = logBrightness.grid();
        Raster sharp = logBrightness.blurred(0.8);
        // A wall that only fades has a gradient too, but the same one at every scale.
        Raster broad = logBrightness.blurred(6);
        Raster detail = Raster.of(grid, cell -> sharp.at(cell) - FADING_REMOVED * broad.at(cell));
        gradientX = gradient(detail, 1, 0);
        gradientY = gradient(detail, 0, 1);
        // The geometric mean, which one strong edge does not raise enough to hide a weak one beside it.
        Raster meanLog = Raster.of(grid, cell -> Math.log(LEAST_GRADIENT + magnitude(cell)))
                .blurred(NEIGHBOURHOOD_CELLS);
        usualGradient = Raster.of(grid, cell -> Math.exp(meanLog.at(cell)));
        clarities = IntStream.range(0, HEADINGS / 2)
                .parallel()
                .mapToObj(this::along)
                .toArray(Raster[]::new);
        crests = findCrests();
    }

    /** An edge whose inside is the brighter must be twice as clear. */
    static boolean isSeen(double clarity) {
        return Math.max(clarity, -clarity / 2) >= CLEAR;
    }

    static int stepX(int heading) {
        return STEP_X[heading];
    }

    static int stepY(int heading) {
        return STEP_Y[heading];
    }

    Grid grid() {
        return grid;
    }

    /** Negative if the brighter side is on the right, and not a number outside the view. */
    float clarity(int cell, int heading) {
        return heading < HEADINGS / 2 ? clarities[heading].at(cell) : -clarities[heading - HEADINGS / 2].at(cell);
    }

    /** The same across a unit normal at any point, with no averaging along the edge. */
    double clarity(RawPoint point, double normalX, double normalY) {
        return (normalX * gradientX.at(point) + normalY * gradientY.at(point)) / usualGradient.at(point);
    }

    /** The cells in which an edge is at least half clear, and steeper than on either side. The clearest come first. */
    List<Crest> crests() {
        return crests;
    }

    private List<Crest> findCrests() {
        List<Crest> found = new ArrayList<>();
        for (int cell = 0; cell < grid.size(); cell++) {
            double magnitude = magnitude(cell);
            double clarity = 0;
            for (Raster each : clarities) {
                clarity = Math.max(clarity, Math.abs(each.at(cell)));
            }
            if (clarity >= CLEAR / 2 && magnitude > 0) {
                var crest = new Crest(
                        grid.middleOf(cell), gradientX.at(cell) / magnitude, gradientY.at(cell) / magnitude, clarity);
                if (magnitude >= Math.max(slope(crest, -1), slope(crest, 1))) {
                    found.add(crest);
                }
            }
        }
        found.sort(Comparator.comparingDouble(Crest::clarity).reversed());
        return List.copyOf(found);
    }

    private double slope(Crest crest, int cellsInwards) {
        RawPoint point = crest.inwards(cellsInwards * grid.cellPx());
        return crest.normalX() * gradientX.at(point) + crest.normalY() * gradientY.at(point);
    }

    private double magnitude(int cell) {
        return Math.sqrt(gradientX.at(cell) * gradientX.at(cell) + gradientY.at(cell) * gradientY.at(cell));
    }

    private Raster gradient(Raster of, int dx, int dy) {
        return Raster.of(grid, cell -> {
            int column = cell % grid.width();
            int row = cell / grid.width();
            return (of.at(grid.cell(column + dx, row + dy)) - of.at(grid.cell(column - dx, row - dy))) / 2;
        });
    }

    private Raster along(int heading) {
        double length = Math.hypot(STEP_X[heading], STEP_Y[heading]);
        double x = STEP_X[heading] / length;
        double y = STEP_Y[heading] / length;
        // What crosses the heading at a slant is some other edge.
        Raster across = Raster.of(grid, cell -> {
            double rise = y * gradientX.at(cell) - x * gradientY.at(cell);
            return rise * Math.abs(rise) / (magnitude(cell) + 1e-9) / usualGradient.at(cell);
        });
        return Raster.of(grid, cell -> {
            int column = cell % grid.width();
            int row = cell / grid.width();
            double sum = (ALONG_CELLS + 1.0) * across.at(cell);
            double weight = ALONG_CELLS + 1.0;
            for (int step = -ALONG_CELLS; step <= ALONG_CELLS; step++) {
                double value = step == 0 ? Double.NaN : across.at(column + step * x, row + step * y);
                if (!Double.isNaN(value)) {
                    sum += (ALONG_CELLS + 1 - Math.abs(step)) * value;
                    weight += ALONG_CELLS + 1 - Math.abs(step);
                }
            }
            return sum / weight;
        });
    }
}
