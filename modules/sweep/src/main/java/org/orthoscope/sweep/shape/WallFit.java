package org.orthoscope.sweep.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.numeric.BandSystem;
import org.orthoscope.sweep.numeric.Robust;
import org.orthoscope.sweep.solve.Landmark;

/**
 * A surface through points on the wall: at stations along z, a centre, and a Fourier series for the radius about it.
 *
 * <p>It is smooth along the airway, by a penalty that grows only in proportion to a sharp bend, so a web keeps its edge. A
 * point counts by how well it is placed across the surface, and hardly at all if it lies far from the rest.
 */
final class WallFit {
    private static final int ORDER = 4;
    private static final int TERMS = 2 * ORDER + 1;
    private static final int ROUNDS = 9;
    // In usual radii.
    private static final double SPACING = 0.14;
    private static final double ROUGHNESS = 0.02;
    private static final double BEND = 0.008;
    private static final double CHANGE_OF_SHAPE = 0.03;

    private final TubeAxes axes;
    private final double unit;
    private final double firstZ;
    private final double spacing;
    private final Vector3[] centres;
    private double[] factors;

    /**
     * How a point lies to the surface.
     *
     * @param station the one before it, and {@code share} the way to the next
     * @param off how far it is outside, along its radius
     * @param sigma the standard deviation of that
     * @param steepness the surface's length for each unit of z
     */
    record Placing(
            Vector3 point,
            int station,
            double share,
            double angle,
            double radius,
            double off,
            double sigma,
            double steepness) {}

    /**
     * Fits it.
     *
     * @param guide points inside the lumen, in the axes, from which the centre line starts out
     * @param unit the wall's usual radius
     */
    WallFit(TubeAxes axes, List<Landmark> marks, List<Vector3> guide, double unit, double fromZ, double toZ) {
        this.axes = axes;
        this.unit = unit;
        firstZ = fromZ;
        spacing = SPACING * unit;
        centres = new Vector3[Math.max(3, (int) ((toZ - fromZ) / spacing) + 2)];
        Arrays.setAll(centres, station -> nearby(guide, z(station)));
        factors = new double[TERMS * centres.length];
        IntStream.range(0, centres.length).forEach(station -> factors[station * TERMS] = unit);
        for (int round = 0; round < ROUNDS; round++) {
            solve(place(marks), Math.max(0, 1 - round / 4.0));
            if (round > 0 && round < ROUNDS - 3) {
                recentre();
            }
        }
    }

    int stations() {
        return centres.length;
    }

    double spacing() {
        return spacing;
    }

    double z(int station) {
        return firstZ + station * spacing;
    }

    /** In the axes. */
    List<Vector3> outline(int station) {
        return IntStream.range(0, CrossSection.CORNERS)
                .mapToDouble(Harmonics::angle)
                .mapToObj(angle -> centres[station].plus(
                        new Vector3(Math.cos(angle), Math.sin(angle), 0),
                        Math.max(0.02 * unit, radius(station, Harmonics.at(angle, ORDER)))))
                .toList();
    }

    /** Those that lie between its first station and its last. */
    List<Placing> place(List<Landmark> marks) {
        List<Placing> placings = new ArrayList<>();
        for (Landmark mark : marks) {
            Vector3 point = axes.point(mark.point());
            double at = (point.z() - firstZ) / spacing;
            if (at >= 0 && at < centres.length - 1) {
                int station = (int) at;
                double share = at - station;
                Vector3 drift = centres[station + 1].minus(centres[station]);
                Vector3 spoke = point.minus(centres[station].plus(drift, share));
                double angle = Math.atan2(spoke.y(), spoke.x());
                double[] terms = Harmonics.at(angle, ORDER);
                double before = radius(station, terms);
                double rise = radius(station + 1, terms) - before;
                double slope = (rise + drift.dot(spoke.unit())) / spacing;
                double steepness = Math.hypot(1, slope);
                double sigma = Math.hypot(
                        mark.sigmaAlong(axes.worldDirection(spoke.unit().plus(new Vector3(0, 0, -slope)))),
                        ROUGHNESS * unit * steepness);
                placings.add(new Placing(
                        point,
                        station,
                        share,
                        angle,
                        spoke.length(),
                        spoke.length() - before - share * rise,
                        sigma,
                        steepness));
            }
        }
        return placings;
    }

    private double radius(int station, double[] terms) {
        return Harmonics.sum(terms, factors, station * TERMS);
    }

    /** @param leniency from 1, while the surface is still far off, to 0 */
    private void solve(List<Placing> placings, double leniency) {
        var system = new BandSystem(factors.length, 2 * TERMS);
        for (Placing placing : placings) {
            double[] terms = Harmonics.at(placing.angle(), ORDER);
            double[] row = new double[2 * TERMS];
            Arrays.setAll(row, i -> terms[i % TERMS] * (i < TERMS ? 1 - placing.share() : placing.share()));
            double tolerated = 2 * placing.sigma() + leniency * leniency * unit;
            system.addEquation(
                    IntStream.range(placing.station() * TERMS, (placing.station() + 2) * TERMS)
                            .toArray(),
                    row,
                    placing.radius(),
                    Robust.weight(Math.pow(placing.off() / tolerated, 2)) / (placing.sigma() * placing.sigma()));
        }
        for (int station = 0; station < centres.length; station++) {
            addSmoothness(system, station);
        }
        factors = system.solve();
    }

    private void addSmoothness(BandSystem system, int station) {
        int at = station * TERMS;
        boolean inner = station > 0 && station < centres.length - 1;
        double sharpness = inner
                ? Math.max(1, Math.abs(factors[at - TERMS] - 2 * factors[at] + factors[at + TERMS]) / (BEND * unit))
                : 1;
        for (int term = 0; term < TERMS; term++) {
            int order = Math.max(1, (term + 1) / 2);
            int i = at + term;
            if (inner) {
                system.addEquation(
                        new int[] {i - TERMS, i, i + TERMS},
                        new double[] {1, -2, 1},
                        0,
                        Math.pow(order / (BEND * unit), 2) / sharpness);
            }
            if (station > 0) {
                // Where nothing is seen, the wall goes on as it was.
                double change = term == 0 ? 6 * CHANGE_OF_SHAPE : CHANGE_OF_SHAPE / order;
                system.addEquation(new int[] {i - TERMS, i}, new double[] {-1, 1}, 0, 1 / Math.pow(change * unit, 2));
            }
            system.addEquation(
                    new int[] {i}, new double[] {1}, term == 0 ? unit : 0, Math.pow(order * order / (3 * unit), 2));
        }
    }

    /** The first harmonic is a shift of the centre. */
    private void recentre() {
        double[] before = factors.clone();
        for (int station = 0; station < centres.length; station++) {
            Vector3 shift = Vector3.ZERO;
            for (int other = station - 2; other <= station + 2; other++) {
                int at = Math.max(0, Math.min(centres.length - 1, other)) * TERMS;
                shift = shift.plus(new Vector3(before[at + 1], before[at + 2], 0), 0.2);
            }
            centres[station] = centres[station].plus(shift);
            factors[station * TERMS + 1] -= shift.x();
            factors[station * TERMS + 2] -= shift.y();
        }
    }

    /** A mean of the guide in which the nearest points count most. */
    private Vector3 nearby(List<Vector3> guide, double z) {
        Vector3 sum = Vector3.ZERO;
        double total = 0;
        for (Vector3 point : guide) {
            double weight = 1 / (1 + Math.pow((point.z() - z) / unit, 4));
            sum = sum.plus(point, weight);
            total += weight;
        }
        return new Vector3(sum.x() / total, sum.y() / total, z);
    }
}
