package org.orthoscope.calibration.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.orthoscope.calibration.grid.Cell;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.solve.Samples;

/** What a solution's residuals say of the readings: which are wrong, and how far to trust the rest. */
final class Noise {
    /** The median length of a pair of standard normal values. */
    private static final double MEDIAN_LENGTH = 1.177;

    private static final double OUTLIER_SIGMAS = 4.5;
    private static final double LEAST_SIGMA_PX = 0.003;

    private Noise() {}

    /** The same readings, with the far ones weighted down as Cauchy's distribution has it. */
    static Bundle robust(Solution solution) {
        List<Sheet> sheets = new ArrayList<>();
        for (int view = 0; view < solution.bundle().sheets().size(); view++) {
            Sheet sheet = solution.bundle().sheets().get(view);
            List<Residual> residuals = solution.residuals(view);
            ToDoubleFunction<Reading> sigma = sigmaOf(residuals);
            List<Double> sigmas = residuals.stream()
                    .map(residual -> Math.hypot(sigma.applyAsDouble(residual.reading()), residual.length() / 3))
                    .toList();
            sheets.add(new Sheet(sheet.origin(), sheet.layout(), sheet.readings(), sigmas, sheet.distance()));
        }
        return solution.bundle().with(sheets);
    }

    /**
     * The readings without their outliers. An outlier disagrees with its neighbours. Where neighbours all miss the
     * same way, the model or the card is at fault, and hiding that would flatter the result.
     */
    static Bundle withoutOutliers(Solution solution) {
        List<Sheet> sheets = new ArrayList<>();
        for (int view = 0; view < solution.bundle().sheets().size(); view++) {
            List<Residual> residuals = solution.residuals(view);
            ToDoubleFunction<Reading> sigma = sigmaOf(residuals);
            List<Residual> local = againstNeighbours(residuals);
            ToDoubleFunction<Residual> surprise =
                    residual -> residual.length() / sigma.applyAsDouble(residual.reading());
            double limit = OUTLIER_SIGMAS * Math.max(0.7, Samples.median(local, surprise) / MEDIAN_LENGTH);
            List<Reading> kept = local.stream()
                    .filter(residual -> surprise.applyAsDouble(residual) <= limit)
                    .map(Residual::reading)
                    .toList();
            sheets.add(solution.bundle().sheets().get(view).with(kept, sigma));
        }
        return solution.bundle().with(sheets);
    }

    /**
     * The same readings, with their sigmas scaled to the residuals that there are. Neighbours that err alike are not
     * independent witnesses, so the sigmas also grow by as much as the residuals add up within blocks of the grid.
     */
    static Bundle calibrated(Solution solution) {
        double squares = 0;
        double blockSquares = 0;
        int count = 0;
        for (List<Residual> residuals : solution.residuals()) {
            int side = Math.max(2, (int) Math.round(Math.sqrt(residuals.size()) / 5));
            Map<Cell, double[]> blocks = new HashMap<>();
            for (Residual residual : residuals) {
                Cell cell = residual.reading().cell();
                double[] sum = blocks.computeIfAbsent(
                        new Cell(Math.floorDiv(cell.column(), side), Math.floorDiv(cell.row(), side)),
                        block -> new double[2]);
                sum[0] += residual.x() / residual.sigmaPx();
                sum[1] += residual.y() / residual.sigmaPx();
                squares += Math.pow(residual.length() / residual.sigmaPx(), 2);
            }
            blockSquares += blocks.values().stream()
                    .mapToDouble(sum -> sum[0] * sum[0] + sum[1] * sum[1])
                    .sum();
            count += 2 * residuals.size();
        }
        // A drawn picture can fit exactly. Its weights must stay finite beside those of the priors.
        double typicalPx = Samples.median(solution.residuals(0), Residual::sigmaPx);
        double factor = Math.max(
                LEAST_SIGMA_PX / typicalPx,
                Math.sqrt(Math.max(squares, blockSquares) / Math.max(1, count - solution.determinedParameters())));
        return solution.bundle()
                .with(solution.bundle().sheets().stream()
                        .map(sheet -> sheet.scaled(factor))
                        .toList());
    }

    /** A reading's own noise, and on top of it whatever else the view's residuals show. */
    private static ToDoubleFunction<Reading> sigmaOf(List<Residual> residuals) {
        double own = Samples.median(residuals, residual -> residual.reading().noisePx());
        double seen = Samples.median(residuals, Residual::length) / MEDIAN_LENGTH;
        double floor = Math.max(LEAST_SIGMA_PX, Math.sqrt(Math.max(0.25 * own * own, seen * seen - own * own)));
        return reading -> Math.hypot(reading.noisePx(), floor);
    }

    /** Each residual less the median of its neighbours', where that makes it smaller. */
    private static List<Residual> againstNeighbours(List<Residual> residuals) {
        Map<Cell, Residual> byCell = new HashMap<>();
        residuals.forEach(residual -> byCell.put(residual.reading().cell(), residual));
        return residuals.stream()
                .map(own -> {
                    List<Residual> near = own.reading().cell().around(1).stream()
                            .map(byCell::get)
                            .filter(Objects::nonNull)
                            .toList();
                    Residual local = new Residual(
                            own.reading(),
                            own.x() - Samples.median(near, Residual::x),
                            own.y() - Samples.median(near, Residual::y),
                            own.sigmaPx());
                    return near.size() >= 3 && local.length() < own.length() ? local : own;
                })
                .toList();
    }
}
