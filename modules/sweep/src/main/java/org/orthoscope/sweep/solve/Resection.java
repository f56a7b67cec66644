package org.orthoscope.sweep.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.numeric.BandSystem;
import org.orthoscope.sweep.numeric.Robust;
import org.orthoscope.sweep.track.Sighting;

/** Finds one frame's pose from points that are taken as known. */
final class Resection {
    private static final int STEPS = 5;
    private static final int[] UNKNOWNS = {0, 1, 2, 3, 4, 5};

    private Resection() {}

    /** Sightings of patches that have no point are passed over. */
    static Stance solve(Stance start, List<Sighting> sightings, Map<Integer, Vector3> points) {
        List<Sighting> known = sightings.stream()
                .filter(sighting -> points.containsKey(sighting.patch()))
                .toList();
        Stance stance = start;
        var miss = new Miss();
        double[] squares = new double[known.size()];
        double tolerated = Double.POSITIVE_INFINITY;
        for (int step = 0; step < STEPS && known.size() >= Stance.RIGID; step++) {
            var system = new BandSystem(Stance.RIGID, Stance.RIGID);
            for (int i = 0; i < known.size(); i++) {
                miss.set(
                        stance,
                        Miss.inWorld(known.get(i), stance.pose()),
                        Objects.requireNonNull(points.get(known.get(i).patch())));
                squares[i] = miss.square;
                for (int error = 0; error < 2; error++) {
                    system.addEquation(
                            UNKNOWNS, miss.slopes[error], -miss.errors[error], Robust.weight(miss.square / tolerated));
                }
            }
            stance = stance.moved(system.solve(), 0, Stance.RIGID);
            tolerated = 1 + 2 * Robust.median(Arrays.stream(squares));
        }
        return stance;
    }
}
