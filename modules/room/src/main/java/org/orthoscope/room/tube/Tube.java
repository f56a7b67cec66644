package org.orthoscope.room.tube;

import java.awt.Color;
import java.util.List;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/**
 * A straightened airway.
 *
 * @param rings at least two, from the mouth onwards
 * @param wall the wall unrolled: evenly from the first ring on the left to the last, and from the first spoke at the top. Black is unknown
 */
public record Tube(List<Ring> rings, Picture wall) {
    /**
     * One section.
     *
     * @param radii from the centre line at equal angles, in the unit of {@code along}; NaN where the wall is not known
     */
    public record Ring(double along, List<Double> radii) {
        public Ring {
            radii = List.copyOf(radii);
        }

        /** At the spoke nearest to a share of a full turn. */
        public double radius(double turn) {
            return radii.get(Math.floorMod(Math.round(turn * radii.size()), radii.size()));
        }
    }

    public Tube {
        rings = List.copyOf(rings);
        if (rings.size() < 2) {
            throw new IllegalArgumentException("A tube needs two rings");
        }
    }

    /** For evenly spaced rings whose colours are not known. The nearer the wall is to the centre line, the lighter it is. */
    public static Tube shaded(List<Ring> rings) {
        var wall = new Picture(new FrameSize(rings.size(), rings.get(0).radii().size()));
        double widest = widestOf(rings);
        for (int x = 0; x < rings.size(); x++) {
            for (int y = 0; y < wall.size().height(); y++) {
                double radius = rings.get(x).radii().get(y);
                if (!Double.isNaN(radius)) {
                    float nearness = (float) Math.max(0, 1 - radius / widest);
                    wall.pixels()[y * rings.size() + x] = Color.HSBtoRGB(
                                    0.12f * nearness, 0.7f - 0.45f * nearness, 0.35f + 0.65f * nearness)
                            & 0xFFFFFF;
                }
            }
        }
        return new Tube(rings, wall);
    }

    public double start() {
        return rings.get(0).along();
    }

    public double length() {
        return rings.get(rings.size() - 1).along() - start();
    }

    /** The greatest radius, but for the few that run down a side branch. */
    public double widest() {
        return widestOf(rings);
    }

    private static double widestOf(List<Ring> rings) {
        double[] known = rings.stream()
                .flatMap(ring -> ring.radii().stream())
                .filter(radius -> !radius.isNaN())
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        return known.length == 0 ? 1 : Math.min(known[known.length - 1], 1.25 * known[known.length * 19 / 20]);
    }
}
