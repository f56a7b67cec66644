package org.orthoscope.calibration.lines;

import java.util.List;
import org.orthoscope.optics.CorrectedPoint;

/**
 * Straight lines through points: equations 4 and 5 of Helferty et al., in terms of the perpendicular distance, so that
 * rows and columns need no formulas of their own and a grid may be turned by any angle.
 */
public final class LineFit {
    private final double[] distances;
    private final double[] angles;
    private double size;

    /** The second moments of a line's points about their mean. */
    private record Scatter(double x, double y, double xx, double xy, double yy) {
        static Scatter of(List<CorrectedPoint> line) {
            double[] sums = new double[5];
            for (CorrectedPoint point : line) {
                sums[0] += point.x();
                sums[1] += point.y();
                sums[2] += point.x() * point.x();
                sums[3] += point.x() * point.y();
                sums[4] += point.y() * point.y();
            }
            double x = sums[0] / line.size();
            double y = sums[1] / line.size();
            return new Scatter(x, y, sums[2] - x * sums[0], sums[3] - x * sums[1], sums[4] - y * sums[1]);
        }
    }

    LineFit(List<List<CorrectedPoint>> lines, boolean parallel) {
        List<Scatter> scatters = lines.stream().map(Scatter::of).toList();
        distances = new double[lines.stream().mapToInt(List::size).sum()];
        angles = new double[distances.length];
        double shared = direction(scatters);
        int next = 0;
        for (int i = 0; i < lines.size(); i++) {
            Scatter scatter = scatters.get(i);
            List<CorrectedPoint> line = lines.get(i);
            double angle = parallel ? shared : direction(List.of(scatter));
            // The sign of a distance must not flip when a small change takes the angle past a quarter turn.
            double along = (line.get(0).x() - scatter.x()) * Math.cos(angle)
                    + (line.get(0).y() - scatter.y()) * Math.sin(angle);
            double alongLast = (line.get(line.size() - 1).x() - scatter.x()) * Math.cos(angle)
                    + (line.get(line.size() - 1).y() - scatter.y()) * Math.sin(angle);
            angle += along > alongLast ? Math.PI : 0;
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            for (CorrectedPoint point : line) {
                angles[next] = angle;
                distances[next++] = (point.y() - scatter.y()) * cos - (point.x() - scatter.x()) * sin;
                size += point.x() * point.x() + point.y() * point.y();
            }
        }
        size = Math.sqrt(size / distances.length);
    }

    private static double direction(List<Scatter> scatters) {
        double xy = 0;
        double difference = 0;
        for (Scatter scatter : scatters) {
            xy += scatter.xy();
            difference += scatter.xx() - scatter.yy();
        }
        return Math.atan2(2 * xy, difference) / 2;
    }

    public int count() {
        return distances.length;
    }

    /** How far a point lies to one side of its line. */
    public double distance(int point) {
        return distances[point];
    }

    /** The direction of a point's line, in radians. */
    public double angle(int point) {
        return angles[point];
    }

    /** The RMS distance of the points from the origin. */
    double size() {
        return size;
    }
}
