package org.orthoscope.calibration.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orthoscope.calibration.solve.LeastSquares;

/**
 * The views of one lens, to be solved together.
 *
 * @param aspect the pixel aspect of the frame's format
 */
record Bundle(Camera.Anchor anchor, double aspect, double pitchMm, List<Sheet> sheets) {
    /** A ruler is read to half a millimetre either way. */
    private static final double DISTANCE_SIGMA_MM = 0.25;

    /** A gain in χ² that changes no result. */
    private static final double NEGLIGIBLE_COST = 0.02;

    Bundle with(List<Sheet> others) {
        return new Bundle(anchor, aspect, pitchMm, others);
    }

    Solution solve(Placement placement, Map<Freedom, Double> freedoms, double[] start, int iterations) {
        Prior prior = new Prior(placement, freedoms, aspect, sheets.size());
        List<LeastSquares.Block> blocks = new ArrayList<>(List.of(prior.block(0, Terms.SHARED)));
        for (int i = 0; i < sheets.size(); i++) {
            int view = i;
            int[] varied = IntStream.concat(
                            prior.free(0, Terms.SHARED), prior.free(Terms.ofView(i), Terms.ofView(i + 1)))
                    .toArray();
            // Blocks are worked on in parallel, so a lone view makes two.
            for (Sheet part : sheets.size() == 1 ? sheets.get(i).halves() : List.of(sheets.get(i))) {
                blocks.add(
                        LeastSquares.Block.of(varied, new Misses(anchor, part, placement, Terms.ofView(i))::inSigmas));
            }
            blocks.add(prior.block(Terms.ofView(i), Terms.ofView(i + 1)));
            if (placement == Placement.POSE && sheets.get(i).distance().isPresent()) {
                blocks.add(LeastSquares.Block.of(
                        varied, values -> new double[] {distanceMissMm(values, view) / DISTANCE_SIGMA_MM}));
            }
        }
        LeastSquares problem = new LeastSquares(blocks, Terms.SHARED, Terms.PER_VIEW, NEGLIGIBLE_COST);
        return new Solution(this, placement, prior, problem, problem.minimise(prior.admit(start), iterations));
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
}
