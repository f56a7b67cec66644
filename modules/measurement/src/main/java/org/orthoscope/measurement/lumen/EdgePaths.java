package org.orthoscope.measurement.lumen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.orthoscope.optics.RawPoint;

/**
 * The cheapest paths along edges, by Dijkstra's algorithm, as in the live wire of Mortensen and Barrett.
 *
 * <p>A step costs little on a clear edge, and no less on a very clear one, so a path has no reason to leave its rim
 * for a stronger neighbour. Outside the view a step costs less than across blank tissue. The rim of an opening that is
 * cut off therefore closes out there, where it can be recognised, and not across the opening.
 */
final class EdgePaths {
    private static final double ON_EDGE = 0.08;
    private static final double OUTSIDE_VIEW = 0.3;

    /** From this clarity on, a step costs no less. */
    private static final double FULL_CLARITY = 2.4;

    /** What an edge counts for whose inside is the brighter, as where the lamp lights a wall behind it. */
    private static final double REVERSED = 0.25;

    private final Grid grid;

    /** Of the step from each cell in each heading, which is infinite if it leaves the grid. */
    private final float[] costs;

    private final int[] offsets = new int[EdgeMap.HEADINGS];

    /** The rules of one search. */
    private interface Course {
        /** What the steps from a cell are multiplied by. Infinite if a path that has cost this much is given up there. */
        float weight(int column, int row, float total);

        boolean blocks(int column, int row, int heading);
    }

    EdgePaths(EdgeMap edges) {
        grid = edges.grid();
        costs = new float[EdgeMap.HEADINGS * grid.size()];
        for (int heading = 0; heading < EdgeMap.HEADINGS; heading++) {
            int dx = EdgeMap.stepX(heading);
            int dy = EdgeMap.stepY(heading);
            double length = Math.hypot(dx, dy);
            offsets[heading] = dy * grid.width() + dx;
            for (int cell = 0; cell < grid.size(); cell++) {
                int next = grid.cell(cell % grid.width() + dx, cell / grid.width() + dy);
                costs[EdgeMap.HEADINGS * cell + heading] = next < 0
                        ? Float.POSITIVE_INFINITY
                        : (float) (length
                                * (cost(edges.clarity(cell, heading)) + cost(edges.clarity(next, heading)))
                                / 2);
            }
        }
    }

    /** Of one cell's length. */
    static double cost(double clarity) {
        if (Double.isNaN(clarity)) {
            return OUTSIDE_VIEW;
        }
        return ON_EDGE + Math.max(0, 1 - Math.max(clarity, -REVERSED * clarity) / FULL_CLARITY);
    }

    /** From one point to another, both included, with the brighter side on the left. */
    List<RawPoint> between(RawPoint from, RawPoint to) {
        return grid.cellAt(from) == grid.cellAt(to)
                ? List.of(from, to)
                : cheapest(grid.cellAt(from), grid.cellAt(to), new Open());
    }

    /**
     * Clockwise round a centre, from one point to another, or all the way if they are the same.
     *
     * @param pace a path is given up when it has cost more than this for each radian, after a head start
     * @return empty if every path was given up, or there is no room for one
     */
    List<RawPoint> around(RawPoint centre, RawPoint from, RawPoint to, double pace) {
        int start = grid.cellAt(from);
        // Off the cells' middles, so that no step passes exactly through it.
        double centreX = Math.floor(grid.column(centre)) + 0.47;
        double centreY = Math.floor(grid.row(centre)) + 0.41;
        return cheapest(
                start, grid.cellAt(to), new Lap(centreX, centreY, start % grid.width(), start / grid.width(), pace));
    }

    private List<RawPoint> cheapest(int start, int end, Course course) {
        float[] totals = new float[grid.size()];
        int[] cameFrom = new int[grid.size()];
        Arrays.fill(totals, Float.POSITIVE_INFINITY);
        var queue = new CellQueue();
        // The start keeps its infinite total, so that a loop can reach it again.
        int cell = start;
        float total = 0;
        do {
            int column = cell % grid.width();
            int row = cell / grid.width();
            float weight = course.weight(column, row, total);
            for (int heading = 0; heading < EdgeMap.HEADINGS; heading++) {
                float further = total + weight * costs[EdgeMap.HEADINGS * cell + heading];
                int next = cell + offsets[heading];
                if (Float.isFinite(further) && further < totals[next] && !course.blocks(column, row, heading)) {
                    totals[next] = further;
                    cameFrom[next] = cell;
                    queue.add(next, further);
                }
            }
            cell = queue.takeCheapest(totals);
            if (cell < 0) {
                return List.of();
            }
            total = totals[cell];
        } while (cell != end);

        List<RawPoint> path = new ArrayList<>(List.of(grid.middleOf(end)));
        do {
            cell = cameFrom[cell];
            path.add(grid.middleOf(cell));
        } while (cell != start);
        Collections.reverse(path);
        return path;
    }

    private record Open() implements Course {
        @Override
        public float weight(int column, int row, float total) {
            return 1;
        }

        @Override
        public boolean blocks(int column, int row, int heading) {
            return false;
        }
    }

    /**
     * Lengths count as angles seen from the centre, since a small loop would otherwise always be the cheapest. The ray
     * from the centre through the start may be crossed only to come back to the start.
     */
    private record Lap(double centreX, double centreY, int startX, int startY, double pace) implements Course {
        private static final double HEAD_START = 0.8;

        @Override
        public float weight(int column, int row, float total) {
            double radians = Math.PI - Math.atan2(aside(column, row), -ahead(column, row));
            double dx = column - centreX;
            double dy = row - centreY;
            return total > HEAD_START + pace * radians
                    ? Float.POSITIVE_INFINITY
                    : (float) (1 / Math.sqrt(dx * dx + dy * dy));
        }

        @Override
        public boolean blocks(int column, int row, int heading) {
            int nextColumn = column + EdgeMap.stepX(heading);
            int nextRow = row + EdgeMap.stepY(heading);
            boolean wasBefore = aside(column, row) < 0;
            boolean isBefore = aside(nextColumn, nextRow) < 0;
            boolean crosses = wasBefore != isBefore && ahead(column, row) + ahead(nextColumn, nextRow) > 0;
            boolean closes = nextColumn == startX && nextRow == startY;
            return closes ? !wasBefore : crosses;
        }

        /** Positive for half a turn clockwise from the ray. */
        private double aside(int column, int row) {
            return (startX - centreX) * (row - centreY) - (startY - centreY) * (column - centreX);
        }

        private double ahead(int column, int row) {
            return (startX - centreX) * (column - centreX) + (startY - centreY) * (row - centreY);
        }
    }
}
