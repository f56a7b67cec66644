package org.orthoscope.calibration.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.orthoscope.calibration.grid.Reading;
import org.orthoscope.calibration.solve.LeastSquares;

/**
 * The views of one lens, to be solved together.
 *
 * @param aspect the pixel aspect of the frame's format
 */
record Bundle(Camera.Anchor anchor, double aspect, double pitchMm, List<Sheet> sheets) {
    /** A ruler is read to half a millimetre either way. */
    private static final double DISTANCE_SIGMA_MM = 0.25;

    Bundle with(List<Sheet> others) {
        return new Bundle(anchor, aspect, pitchMm, others);
    }

    Solution solve(Placement placement, Set<Freedom> freedoms, double[] start, int iterations) {
        Prior prior = new Prior(placement, freedoms, aspect, sheets.size());
        List<LeastSquares.Block> blocks = new ArrayList<>(prior.blocks());
        for (int i = 0; i < sheets.size(); i++) {
            int view = i;
            int[] varied = IntStream.concat(
                            prior.free(0, Terms.SHARED), prior.free(Terms.ofView(i), Terms.ofView(i + 1)))
                    .toArray();
            double[] weights = sheets.get(i).sigmasPx().stream()
                    .mapToDouble(sigma -> 1 / sigma)
                    .toArray();
            blocks.add(LeastSquares.Block.of(varied, values -> weigh(missesPx(placement, values, view), weights)));
            if (placement == Placement.POSE) {
                blocks.add(LeastSquares.Block.of(
                        varied, values -> new double[] {distanceMissMm(values, view) / DISTANCE_SIGMA_MM}));
            }
        }
        LeastSquares problem = new LeastSquares(blocks);
        return new Solution(this, placement, prior, problem, problem.minimise(prior.admit(start), iterations));
    }

    /** For each reading of a view, x and then y of how far it lies from where the parameters put it. */
    double[] missesPx(Placement placement, double[] values, int view) {
        Sheet sheet = sheets.get(view);
        Camera camera = new Camera(anchor, values);
        double[] matrix = placement.matrix(values, Terms.ofView(view));
        double[] misses = new double[2 * sheet.readings().size()];
        for (int i = 0; i < sheet.readings().size(); i++) {
            Reading reading = sheet.readings().get(i);
            double u = sheet.origin().u(reading.cell().column());
            double v = sheet.origin().v(reading.cell().row());
            camera.miss(
                    reading.at(),
                    Placement.towards(matrix, 0, u, v),
                    Placement.towards(matrix, 1, u, v),
                    Placement.towards(matrix, 2, u, v),
                    misses,
                    2 * i);
        }
        return misses;
    }

    /** How much farther a pose puts the card than the user measured; 0 if nothing was measured. */
    double distanceMissMm(double[] values, int view) {
        Sheet sheet = sheets.get(view);
        double posedMm =
                Placement.distance(values, Terms.ofView(view)) * sheet.origin().spread() * pitchMm;
        return sheet.distance()
                .map(given -> posedMm - given.mm() - (given.fromTip() ? values[Terms.TIP_OFFSET_MM] : 0))
                .orElse(0.0);
    }

    private static double[] weigh(double[] misses, double[] weights) {
        for (int i = 0; i < misses.length; i++) {
            misses[i] *= weights[i / 2];
        }
        return misses;
    }
}
