package org.orthoscope.sweep.solve;

import java.util.List;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.numeric.BandSystem;
import org.orthoscope.sweep.numeric.Robust;
import org.orthoscope.sweep.numeric.Symmetric3;
import org.orthoscope.sweep.track.Sighting;

/** Adds tracks to the equations of the stances, with their points eliminated. */
final class Schur {
    private final BandSystem system;
    private final List<Stance> stances;
    private final int unknowns;
    private final double tolerated;
    private final double damping;
    private final Miss miss = new Miss();

    Schur(BandSystem system, List<Stance> stances, int unknowns, double tolerated, double damping) {
        this.system = system;
        this.stances = stances;
        this.unknowns = unknowns;
        this.tolerated = tolerated;
        this.damping = damping;
    }

    void add(Track track) {
        List<Sighting> sightings = track.inWorld(stances);
        Track.Equations own = track.equations(stances, sightings, tolerated, miss);
        int count = unknowns * sightings.size();
        int first = unknowns * track.firstKey;
        // How each unknown is coupled to the point's x, y and z.
        double[][] coupling = new double[3][count];
        for (int i = 0; i < sightings.size(); i++) {
            miss.set(stances.get(track.firstKey + i), sightings.get(i), track.point);
            addSighting(first + i * unknowns, i * unknowns, coupling);
        }
        Symmetric3 inverse = own.information().inverse();
        double[] row = new double[count];
        for (int a = 0; a < count; a++) {
            Vector3 through = inverse.times(new Vector3(coupling[0][a], coupling[1][a], coupling[2][a]));
            system.addRight(first + a, through.dot(own.gradient()));
            for (int b = 0; b <= a; b++) {
                row[b] = -through.x() * coupling[0][b] - through.y() * coupling[1][b] - through.z() * coupling[2][b];
            }
            system.addToRow(first + a, first, row);
        }
    }

    private void addSighting(int inSystem, int inTrack, double[][] coupling) {
        double weight = Robust.weight(miss.square / tolerated);
        for (int error = 0; error < 2; error++) {
            double[] slope = miss.slopes[error];
            for (int a = 0; a < unknowns; a++) {
                double weighted = weight * slope[a];
                system.addRight(inSystem + a, -weighted * miss.errors[error]);
                for (int b = 0; b <= a; b++) {
                    system.add(inSystem + a, inSystem + b, weighted * slope[b] * (a == b ? 1 + damping : 1));
                }
                for (int axis = 0; axis < 3; axis++) {
                    coupling[axis][inTrack + a] -= weighted * slope[axis];
                }
            }
        }
    }
}
