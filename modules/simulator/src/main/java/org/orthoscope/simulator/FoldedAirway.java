package org.orthoscope.simulator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;

/**
 * A wet tube with rounded folds one behind another, seen as a real scope sees it. Light bounces, so what lies behind a
 * fold is hardly darker than the fold. There are ripples, vessels, blood spots, highlights, noise and a processor's
 * sharpening. The tube ends blind.
 *
 * <p>Positions are in millimetres: x and y from the tube's axis, and z along it, away from the scope.
 */
public final class FoldedAirway {
    public static final double RADIUS_MM = 9;

    private static final double END_MM = 48;
    private static final double START_MM = -40;
    private static final double TABLE_STEP_MM = 0.02;
    private static final double TOOL_RADIUS_MM = 1.4;

    private final Rays rays;
    private final List<Fold> folds;
    private final WetTissue mucosa;

    /** For each step along the tube: the middle of its section, and its half axes. */
    private final double[][] sections;

    /** A fold, by its elliptical opening. */
    public record Fold(double zMm, double xMm, double yMm, double halfWidthMm, double halfHeightMm) {
        private static final double THICKNESS_MM = 0.9;

        double share(double z) {
            return Math.exp(-Math.pow((z - zMm) / THICKNESS_MM, 2) / 2);
        }
    }

    /**
     * Where the scope is, and what it holds.
     *
     * @param turnDeg how far it is turned to the right of the tube's axis
     * @param toolMm how far a dark steel tool reaches ahead from beside the lens; 0 for none
     */
    public record View(double xMm, double yMm, double zMm, double turnDeg, double rollDeg, double toolMm) {
        public static View along(double zMm) {
            return new View(0, 0, zMm, 0, 0, 0);
        }

        Vector toTube(Vector direction) {
            return direction
                    .turned(new Vector(0, 0, 1), Math.toRadians(rollDeg))
                    .turned(new Vector(0, 1, 0), Math.toRadians(turnDeg));
        }
    }

    /** @param seed decides the mucosa and the noise */
    public FoldedAirway(SimulatedLens lens, List<Fold> folds, long seed) {
        rays = new Rays(lens);
        this.folds = List.copyOf(folds);
        mucosa = new WetTissue(seed);
        sections = new double[(int) ((END_MM - START_MM) / TABLE_STEP_MM)][];
        Arrays.setAll(sections, i -> section(START_MM + i * TABLE_STEP_MM));
    }

    private double[] section(double z) {
        double wall = RADIUS_MM + 0.07 * Math.sin(2.3 * z + Math.sin(0.7 * z));
        double[] section = {0, 0, wall, wall};
        for (Fold fold : folds) {
            double share = fold.share(z);
            section[0] += share * fold.xMm();
            section[1] += share * fold.yMm();
            section[2] += share * (fold.halfWidthMm() - wall);
            section[3] += share * (fold.halfHeightMm() - wall);
        }
        double dome = Math.sqrt(Math.max(1e-4, 1 - Math.pow(Math.max(0, z - END_MM + 7) / 6.9, 2)));
        section[2] *= dome;
        section[3] *= dome;
        return section;
    }

    public Picture frameFrom(View view) {
        FrameSize size = rays.lens().size();
        float[][] light = new float[3][size.pixelCount()];
        IntStream.range(0, size.pixelCount()).parallel().forEach(pixel -> {
            int x = pixel % size.width();
            int y = pixel / size.width();
            double[] colour = shade(view, rays.lens().ray(x, y));
            for (int channel = 0; channel < 3; channel++) {
                light[channel][pixel] = (float) colour[channel];
            }
        });
        return mucosa.processed(light, rays.lens());
    }

    /** The line on which a fold hides what lies behind it, in the raw frame, whatever else may be in the way. */
    public List<RawPoint> rim(View view, Fold fold) {
        RawPoint middle = middleOf(view, fold);
        return IntStream.range(0, 90)
                .mapToObj(spoke -> {
                    double x = Math.cos(spoke * Math.PI / 45);
                    double y = Math.sin(spoke * Math.PI / 45);
                    double px = 0;
                    for (double step = 128; step > 0.01; step /= 2) {
                        while (passes(view, middle.plus((px + step) * x, (px + step) * y), fold)) {
                            px += step;
                        }
                    }
                    return middle.plus(px * x, px * y);
                })
                .toList();
    }

    private RawPoint middleOf(View view, Fold fold) {
        var way = new Vector(fold.xMm() - view.xMm(), fold.yMm() - view.yMm(), fold.zMm() - view.zMm());
        return rays.lens()
                .locate(new Vector(
                        way.dot(view.toTube(new Vector(1, 0, 0))),
                        way.dot(view.toTube(new Vector(0, 1, 0))),
                        way.dot(view.toTube(new Vector(0, 0, 1)))));
    }

    private boolean passes(View view, RawPoint raw, Fold fold) {
        Vector way = view.toTube(rays.lens().ray(raw.x(), raw.y()));
        return way.z() > 0.05
                && IntStream.rangeClosed(-100, 100).allMatch(i -> {
                    double z = fold.zMm() + i * TABLE_STEP_MM;
                    double range = (z - view.zMm()) / way.z();
                    return depth(view.xMm() + range * way.x(), view.yMm() + range * way.y(), z) < 0;
                });
    }

    private double[] shade(View view, Vector ray) {
        Vector way = view.toTube(ray);
        double range = 0;
        double depth = depth(view.xMm(), view.yMm(), view.zMm());
        while (depth < -0.002) {
            range += Math.max(0.02, -0.27 * depth);
            depth = depth(view.xMm() + range * way.x(), view.yMm() + range * way.y(), view.zMm() + range * way.z());
        }
        // The tool runs parallel to the optical axis, below the lens.
        double sideways = ray.x() * ray.x() + ray.y() * ray.y() + 1e-12;
        double nearest = 2.6 * ray.y();
        double root = nearest * nearest - sideways * (2.6 * 2.6 - TOOL_RADIUS_MM * TOOL_RADIUS_MM);
        double toTool = root > 0 && nearest > 0 ? (nearest - Math.sqrt(root)) / sideways : Double.POSITIVE_INFINITY;
        if (toTool < range && toTool * ray.z() < view.toolMm()) {
            return WetTissue.steel(toTool);
        }
        double x = view.xMm() + range * way.x();
        double y = view.yMm() + range * way.y();
        double z = view.zMm() + range * way.z();
        var normal = new Vector(
                depth(x + 0.05, y, z) - depth(x - 0.05, y, z),
                depth(x, y + 0.05, z) - depth(x, y - 0.05, z),
                depth(x, y, z + 0.05) - depth(x, y, z - 0.05));
        return mucosa.shade(new Vector(x, y, z), range, normal.dot(way) / Math.sqrt(normal.dot(normal) + 1e-12));
    }

    /** Roughly how far a point lies inside the tissue. */
    private double depth(double x, double y, double z) {
        double place = (z - START_MM) / TABLE_STEP_MM;
        if (place < 0 || place >= sections.length - 1) {
            return 1;
        }
        double share = place % 1;
        return (1 - share) * depth(x, y, sections[(int) place]) + share * depth(x, y, sections[(int) place + 1]);
    }

    private static double depth(double x, double y, double[] section) {
        double across = (x - section[0]) / section[2];
        double down = (y - section[1]) / section[3];
        return (Math.sqrt(across * across + down * down) - 1) * Math.min(section[2], section[3]);
    }
}
