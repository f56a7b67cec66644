package org.orthoscope.guidance.match;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthoscope.optics.Vector3;

/**
 * The square grid of viewing directions on which a frame and a rendering are compared.
 *
 * <p>The grid is stereographic. A pinhole picture of a wide lens would spend most of its cells on the blank wall at the
 * rim; this one spreads them about evenly over the directions, and keeps angles, so one factor turns a gradient on the
 * grid into a gradient on the sphere. An image is an array with one value for each cell in view.
 */
final class DirectionGrid {
    private final int side;
    private final double reach;
    private final double pitch;

    /** The place on the grid of each cell in view. */
    private final int[] places;

    /** The other way round, with -1 for a place out of view. */
    private final int[] cells;

    private final Vector3[] rays;

    /** For each cell, its neighbour on that side, or the cell itself at the edge of the view. */
    private final int[] left;

    private final int[] right;
    private final int[] above;
    private final int[] below;

    /** The cells row by row, which is how they are numbered, and column by column. */
    private final int[] byRows;

    private final int[] byColumns;

    /** The grid reaches from minus to plus the reach, in units where small angles are radians. */
    DirectionGrid(int side, double reach, boolean[] inView) {
        this.side = side;
        this.reach = reach;
        pitch = 2 * reach / side;
        places =
                IntStream.range(0, inView.length).filter(place -> inView[place]).toArray();
        cells = new int[inView.length];
        Arrays.fill(cells, -1);
        rays = new Vector3[places.length];
        for (int cell = 0; cell < places.length; cell++) {
            cells[places[cell]] = cell;
            rays[cell] = rayAt(column(cell), row(cell));
        }
        left = neighbours(-1, 0);
        right = neighbours(1, 0);
        above = neighbours(0, -1);
        below = neighbours(0, 1);
        byRows = IntStream.range(0, places.length).toArray();
        byColumns = IntStream.range(0, cells.length)
                .map(place -> cellAt(place / side, place % side))
                .filter(cell -> cell >= 0)
                .toArray();
    }

    /** A direction's stereographic coordinates, as x and y. */
    static Vector3 project(Vector3 ray) {
        return ray.times(2 / (1 + ray.z()));
    }

    /** The unit direction of a place on the grid, in view or not. */
    Vector3 rayAt(int x, int y) {
        double u = (x + 0.5) * pitch - reach;
        double v = (y + 0.5) * pitch - reach;
        return new Vector3(u, v, 1 - (u * u + v * v) / 4).unit();
    }

    private int[] neighbours(int dx, int dy) {
        int[] found = new int[places.length];
        Arrays.setAll(found, cell -> {
            int other = cellAt(column(cell) + dx, row(cell) + dy);
            return other < 0 ? cell : other;
        });
        return found;
    }

    /** Negative where the grid is out of view. */
    int cellAt(int x, int y) {
        return x < 0 || y < 0 || x >= side || y >= side ? -1 : cells[y * side + x];
    }

    int count() {
        return places.length;
    }

    int side() {
        return side;
    }

    /** The width of a cell in the middle, in radians. */
    double pitch() {
        return pitch;
    }

    int column(int cell) {
        return places[cell] % side;
    }

    int row(int cell) {
        return places[cell] / side;
    }

    Vector3 ray(int cell) {
        return rays[cell];
    }

    /** Which of a few square tiles a cell lies in. */
    int tile(int cell, int tilesAcross) {
        return row(cell) * tilesAcross / side * tilesAcross + column(cell) * tilesAcross / side;
    }

    /** The grid with half as many cells each way. */
    DirectionGrid halved() {
        boolean[] inView = new boolean[side * side / 4];
        for (int place = 0; place < inView.length; place++) {
            int x = 2 * (place % (side / 2));
            int y = 2 * (place / (side / 2));
            inView[place] = (cellAt(x, y) | cellAt(x + 1, y) | cellAt(x, y + 1) | cellAt(x + 1, y + 1)) >= 0;
        }
        return new DirectionGrid(side / 2, reach, inView);
    }

    /** An image of this grid, averaged onto its halved one. */
    float[] shrink(float[] image, DirectionGrid halved) {
        float[] small = new float[halved.count()];
        for (int cell = 0; cell < image.length; cell++) {
            int target = halved.cellAt(column(cell) / 2, row(cell) / 2);
            if (target >= 0) {
                small[target] += image[cell] / 4;
            }
        }
        return small;
    }

    /** The change of an image for each radian, as a vector at right angles to the cell's ray. */
    Vector3 gradient(float[] image, int cell) {
        Vector3 ray = rays[cell];
        double alongU = image[right[cell]] - image[left[cell]];
        double alongV = image[below[cell]] - image[above[cell]];
        double alongZ = -(alongU * ray.x() + alongV * ray.y()) / (1 + ray.z());
        return new Vector3(alongU, alongV, alongZ).across(ray).times(1 / ((1 + ray.z()) * pitch));
    }

    /** The change of an image from cell to cell, to the right and then downwards. */
    float[][] slopes(float[] image) {
        float[][] slopes = new float[2][image.length];
        for (int cell = 0; cell < image.length; cell++) {
            slopes[0][cell] = (image[right[cell]] - image[left[cell]]) / 2;
            slopes[1][cell] = (image[below[cell]] - image[above[cell]]) / 2;
        }
        return slopes;
    }

    /** The mean direction of an image's highest part, or with a negative sign, of its lowest. */
    Vector3 peak(float[] image, int sign) {
        double mean = 0;
        for (float value : image) {
            mean += value / (double) image.length;
        }
        Vector3 sum = Vector3.ZERO;
        for (int cell = 0; cell < image.length; cell++) {
            double excess = Math.max(0, sign * (image[cell] - mean));
            sum = sum.plus(rays[cell], excess * excess);
        }
        return sum.unit();
    }

    /** The least value among a cell and its four neighbours. */
    float leastAround(float[] image, int cell) {
        float sideways = Math.min(image[left[cell]], image[right[cell]]);
        return Math.min(Math.min(image[cell], sideways), Math.min(image[above[cell]], image[below[cell]]));
    }

    /** Blurred with the weights 1, 2, 1 each way. */
    float[] soften(float[] image) {
        return soften(soften(image, left, right), above, below);
    }

    private static float[] soften(float[] image, int[] before, int[] after) {
        float[] soft = new float[image.length];
        for (int cell = 0; cell < soft.length; cell++) {
            soft[cell] = 0.25f * (image[before[cell]] + image[after[cell]]) + 0.5f * image[cell];
        }
        return soft;
    }

    /** The mean around each cell, with weights that decay over about this many cells. */
    float[] surroundings(float[] image, float cellCount) {
        float[] around = image.clone();
        decay(around, byColumns, left, right, 1 / cellCount);
        decay(around, byRows, above, below, 1 / cellCount);
        return around;
    }

    /** The order runs across the direction of decay, so that no cell has to wait for the one just before it. */
    private static void decay(float[] image, int[] order, int[] before, int[] after, float rate) {
        for (int cell : order) {
            image[cell] += (1 - rate) * (image[before[cell]] - image[cell]);
        }
        for (int i = order.length - 1; i >= 0; i--) {
            int cell = order[i];
            image[cell] += (1 - rate) * (image[after[cell]] - image[cell]);
        }
    }
}
