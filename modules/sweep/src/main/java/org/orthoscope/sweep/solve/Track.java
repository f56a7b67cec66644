package org.orthoscope.sweep.solve;

import java.util.ArrayList;
import java.util.List;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.numeric.Robust;
import org.orthoscope.sweep.numeric.Symmetric3;
import org.orthoscope.sweep.track.Sighting;

/** One patch through consecutive key frames, with the point that explains it. */
final class Track {
    private static final double NEAREST = 0.05;
    private static final double FARTHEST = 30;

    final int firstKey;
    final List<Sighting> sightings = new ArrayList<>();
    Vector3 point;

    Track(int firstKey, Vector3 point) {
        this.firstKey = firstKey;
        this.point = point;
    }

    /** The normal equations of the point alone. */
    record Equations(Symmetric3 information, Vector3 gradient) {}

    /** The sightings in the world's axes. */
    List<Sighting> inWorld(List<Stance> stances) {
        List<Sighting> turned = new ArrayList<>(sightings.size());
        for (int i = 0; i < sightings.size(); i++) {
            turned.add(Miss.inWorld(sightings.get(i), stances.get(firstKey + i).pose()));
        }
        return turned;
    }

    Equations equations(List<Stance> stances, List<Sighting> inWorld, double tolerated, Miss miss) {
        var information = new Symmetric3();
        Vector3 gradient = Vector3.ZERO;
        for (int i = 0; i < inWorld.size(); i++) {
            miss.set(stances.get(firstKey + i), inWorld.get(i), point);
            double weight = Robust.weight(miss.square / tolerated);
            for (int error = 0; error < 2; error++) {
                Vector3 slope = miss.pointSlope(error);
                information.add(slope, weight);
                gradient = gradient.plus(slope, weight * miss.errors[error]);
            }
        }
        // Without parallax a point could be anywhere on its ray. This holds it near where it is.
        information.addToDiagonal(
                4 / Math.pow(point.distanceTo(stances.get(firstKey).pose().positionMm()), 2));
        return new Equations(information, gradient);
    }

    /** Moves the point to where the stances put it. Along its ray it steps in inverse range, in which the problem is nearly linear. */
    void triangulate(List<Stance> stances, double tolerated, int steps) {
        List<Sighting> inWorld = inWorld(stances);
        var miss = new Miss();
        Vector3 eye = stances.get(firstKey + sightings.size() / 2).pose().positionMm();
        for (int step = 0; step < steps; step++) {
            Equations equations = equations(stances, inWorld, tolerated, miss);
            Vector3 move = equations
                    .information()
                    .inverse()
                    .times(equations.gradient())
                    .times(-1);
            Vector3 offset = point.minus(eye);
            Vector3 unit = offset.unit();
            double outwards = move.dot(unit) / offset.length();
            double range = offset.length() / Math.max(0.5, Math.min(2, 1 - outwards));
            point = eye.plus(offset.plus(move.across(unit)).unit(), Math.max(NEAREST, Math.min(FARTHEST, range)));
        }
    }

    /** Of each sighting's miss. */
    double[] squares(List<Stance> stances) {
        var miss = new Miss();
        List<Sighting> inWorld = inWorld(stances);
        double[] squares = new double[inWorld.size()];
        for (int i = 0; i < squares.length; i++) {
            miss.set(stances.get(firstKey + i), inWorld.get(i), point);
            squares[i] = miss.square;
        }
        return squares;
    }
}
