package org.orthoscope.sweep.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.numeric.BandSystem;
import org.orthoscope.sweep.numeric.Robust;

/**
 * The narrowest part of a stenosis, from the rim that it shows to the lens.
 *
 * <p>A rim is no fixed line: each ray grazes the wall where that slopes as the ray does, so it slides towards the narrowest
 * place as the scope draws back. Near there, a cut along the airway is a parabola, r = r0 + (z - z0)² / 2c. Its tangent of
 * slope m then has the radius r0 - m (z0 - z) - m² c / 2 at any z. That is linear in r0, z0 and c, which are fitted all
 * round as Fourier series.
 *
 * @param outline {@link CrossSection#CORNERS} points in the {@link TubeAxes}, which need not lie in one plane
 * @param approach points on the near face that rays have grazed
 */
record Throat(List<Vector3> outline, List<Vector3> approach, double areaShare) {
    /** Across a rim the logarithm of brightness falls by this much. Across a cartilage ring it falls by less. */
    static final double RIM_STEP = 0.18;

    private static final int SHAPE = 7;
    private static final int DEPTH = 2;
    private static final int BEND = 1;
    private static final int DEPTH_AT = 2 * SHAPE + 1;
    private static final int BEND_AT = DEPTH_AT + 2 * DEPTH + 1;
    private static final int UNKNOWNS = BEND_AT + 2 * BEND + 1;
    private static final double LEAST_STEP = 0.08;
    private static final int FEWEST_CONES = 4;
    /** The rim must look this much smaller from the farthest place than from the nearest. */
    private static final double LEAST_SHRINKAGE = 1.2;
    /** How well an edge is placed. Its errors all round and in all frames are alike, so it does not average out. */
    private static final double EDGE_PX = 0.3;

    /** One tangent as an equation, with its standard deviation. */
    private record Graze(double angle, double radius, double slope, double sigma) {
        double[] factors() {
            double[] terms = Harmonics.at(angle, SHAPE);
            double[] factors = Arrays.copyOf(terms, UNKNOWNS);
            for (int i = 0; i <= 2 * DEPTH; i++) {
                factors[DEPTH_AT + i] = -slope * terms[i];
            }
            for (int i = 0; i <= 2 * BEND; i++) {
                factors[BEND_AT + i] = -slope * slope / 2 * terms[i];
            }
            return factors;
        }
    }

    /** Empty if no rim was seen from far enough apart. */
    static Optional<Throat> of(List<RimCone> all, double pixelRadians) {
        double strong = 0.6 * Robust.quantile(all.stream().mapToDouble(Throat::stepOf), 0.9);
        List<RimCone> cones = all.stream()
                .filter(cone -> stepOf(cone) > Math.max(LEAST_STEP, strong)
                        && cone.facesForward()
                        && cone.spread() < RimCone.STEEPEST)
                .toList();
        if (!(Robust.median(cones.stream().mapToDouble(Throat::stepOf)) > RIM_STEP)) {
            return Optional.empty();
        }
        return distanceOf(cones).flatMap(z -> {
            List<RimCone> alike = alike(cones, z);
            return 2 * alike.size() < cones.size() ? Optional.empty() : fit(alike, z, pixelRadians);
        });
    }

    Vector3 centre() {
        return Outlines.middle(outline);
    }

    private static double stepOf(RimCone cone) {
        return Robust.median(cone.steps().stream().mapToDouble(Double::doubleValue));
    }

    /** A rim's size falls as one over its distance. Each pair of cones says where it is, and the median has it. */
    private static Optional<Double> distanceOf(List<RimCone> cones) {
        double[] spreads = cones.stream().mapToDouble(RimCone::spread).toArray();
        DoubleStream.Builder places = DoubleStream.builder();
        for (int near = 0; near < spreads.length; near++) {
            for (int far = 0; far < spreads.length; far++) {
                double apart = cones.get(near).eye().z() - cones.get(far).eye().z();
                if (apart > 0 && spreads[near] > LEAST_SHRINKAGE * spreads[far] && spreads[near] < 2 * spreads[far]) {
                    places.add(cones.get(near).eye().z() + apart * spreads[far] / (spreads[near] - spreads[far]));
                }
            }
        }
        return Optional.of(Robust.median(places.build())).filter(Double::isFinite);
    }

    /** Those of one and the same rim. */
    private static List<RimCone> alike(List<RimCone> cones, double z) {
        ToDoubleFunction<RimCone> radius =
                cone -> cone.spread() * (z - cone.eye().z());
        double usual = Robust.median(cones.stream().mapToDouble(radius));
        return cones.stream()
                .filter(cone -> Math.abs(radius.applyAsDouble(cone) / usual - 1) < 0.2)
                .toList();
    }

    private static Optional<Throat> fit(List<RimCone> cones, double z, double pixelRadians) {
        if (cones.size() < FEWEST_CONES) {
            return Optional.empty();
        }
        Vector3 centre = Outlines.middle(
                cones.stream().map(cone -> Outlines.middle(cone.cut(z))).toList());
        double radius = Robust.median(cones.stream()
                .mapToDouble(cone -> cone.spread() * (z - cone.eye().z())));
        List<Graze> grazes = cones.stream()
                .flatMap(cone -> grazes(cone, centre, radius, pixelRadians))
                .toList();
        if (grazes.size() < FEWEST_CONES * CrossSection.CORNERS / 2) {
            return Optional.empty();
        }
        double[] fitted = new double[UNKNOWNS];
        for (int round = 0; round < 6; round++) {
            fitted = solve(grazes, round == 0 ? Optional.empty() : Optional.of(fitted), radius);
        }
        // A wall that curved the other way could show no rim, so that is noise.
        fitted[BEND_AT] = Math.max(0, fitted[BEND_AT]);
        DoubleSummaryStatistics spreads =
                cones.stream().mapToDouble(RimCone::spread).summaryStatistics();
        List<Vector3> approach = new ArrayList<>(points(fitted, centre, -spreads.getMax()));
        approach.addAll(points(fitted, centre, -spreads.getMax() / 2));
        double share = shareOf(grazes, fitted, spreads, pixelRadians);
        // In a normal airway the strongest edge hops from ring to ring. That fits no throat well, and must not pass for
        // one.
        return Math.abs(fitted[0] / radius - 1) < 0.4 && share < Slicer.WORST_AREA_SHARE
                ? Optional.of(new Throat(points(fitted, centre, 0), approach, share))
                : Optional.empty();
    }

    private static Stream<Graze> grazes(RimCone cone, Vector3 centre, double radius, double pixelRadians) {
        List<Vector3> cut = cone.cut(centre.z());
        double usualStep = stepOf(cone);
        return IntStream.range(0, CrossSection.CORNERS)
                .mapToDouble(Harmonics::angle)
                .boxed()
                .flatMap(angle -> cone.tangent(centre, cut, angle).stream()
                        .filter(tangent ->
                                tangent.step() > 0.3 * usualStep && Math.abs(tangent.slope()) < RimCone.STEEPEST)

                        // The steeper a ray, the further from the narrowest place it grazes, and the less a parabola
                        // holds.
                        .map(tangent -> new Graze(
                                angle,
                                tangent.radius(),
                                tangent.slope(),
                                Math.hypot(
                                        EDGE_PX
                                                * pixelRadians
                                                * (centre.z() - cone.eye().z()),
                                        radius * (0.004 + 0.1 * Math.pow(Math.abs(tangent.slope()), 3))))));
    }

    private static double[] solve(List<Graze> grazes, Optional<double[]> last, double radius) {
        var system = new BandSystem(UNKNOWNS, UNKNOWNS);
        int[] all = IntStream.range(0, UNKNOWNS).toArray();
        double tolerated = last.map(fitted ->
                        4 * Math.max(1, Robust.median(grazes.stream().mapToDouble(graze -> square(graze, fitted)))))
                .orElse(1.0);
        // They are far from independent, and must not drown what is known beforehand.
        double share = 60.0 / grazes.size();
        for (Graze graze : grazes) {
            system.addEquation(
                    all,
                    graze.factors(),
                    graze.radius(),
                    share
                            * last.map(fitted -> Robust.weight(square(graze, fitted) / tolerated))
                                    .orElse(1.0)
                            / (graze.sigma() * graze.sigma()));
        }
        for (int i = 1; i < UNKNOWNS; i++) {
            int order = (i + 1) / 2;
            double sigma =
                    i < DEPTH_AT ? 1.0 / (order * order) : i == DEPTH_AT || i == BEND_AT ? 3 : i < BEND_AT ? 0.2 : 0.3;
            system.add(i, i, 1 / Math.pow(sigma * radius, 2));
        }
        return system.solve();
    }

    private static double square(Graze graze, double[] fitted) {
        return Math.pow((Harmonics.sum(graze.factors(), fitted, 0) - graze.radius()) / graze.sigma(), 2);
    }

    /** Where the wall has a slope. */
    private static List<Vector3> points(double[] fitted, Vector3 centre, double slope) {
        return IntStream.range(0, CrossSection.CORNERS)
                .mapToDouble(Harmonics::angle)
                .mapToObj(angle -> {
                    double bend = Math.max(0, Harmonics.sum(Harmonics.at(angle, BEND), fitted, BEND_AT));
                    double radius = Harmonics.sum(Harmonics.at(angle, SHAPE), fitted, 0) + slope * slope * bend / 2;
                    return centre.plus(new Vector3(
                            radius * Math.cos(angle),
                            radius * Math.sin(angle),
                            Harmonics.sum(Harmonics.at(angle, DEPTH), fitted, DEPTH_AT) + slope * bend));
                })
                .toList();
    }

    /** The edge's place in the farthest view, what the tangents leave unexplained, and the step from the last of them to none. */
    private static double shareOf(
            List<Graze> grazes, double[] fitted, DoubleSummaryStatistics spreads, double pixelRadians) {
        double edge = EDGE_PX * pixelRadians / spreads.getMin();
        double scatter =
                Robust.median(grazes.stream().mapToDouble(graze -> graze.sigma() * Math.sqrt(square(graze, fitted))))
                        / fitted[0];
        double unseen = 0.4 * Math.pow(spreads.getMin(), 2) * (0.5 + fitted[BEND_AT] / fitted[0]);
        return 2 * Math.sqrt(edge * edge + scatter * scatter + unseen * unseen);
    }
}
