package org.orthoscope.sweep.view;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.sweep.SweptAirway;

/** Draws the wall as a shape seen from outside, without perspective. Threads may share it. */
public final class Solid {
    private static final Color OUTSIDE = new Color(0xF0A79A);
    private static final Color INSIDE = new Color(0x8C4A48);

    private final SweptAirway airway;
    private final List<WallMesh.Facet> facets;
    private final Vector3 middle;
    private final double reach;

    public Solid(SweptAirway airway, WallMesh mesh) {
        this.airway = airway;
        facets = mesh.seen();
        Vector3 centre = airway.sections()
                .get(0)
                .centre()
                .plus(airway.sections().get(airway.sections().size() - 1).centre())
                .times(0.5);
        middle = centre;
        reach = facets.stream()
                .mapToDouble(facet -> facet.a().distanceTo(centre))
                .max()
                .orElse(1);
    }

    /** From the side and a little from the mouth, which is on the left. */
    public static Pose usualView() {
        return new Pose(Vector3.ZERO, new Vector3(-1, 0.25, 0.45), new Vector3(0, -1, 0));
    }

    /**
     * Takes a moment.
     *
     * @param view only its directions count
     * @param marked the sections to draw a band at, with their colours
     */
    public Picture draw(Pose view, Map<Integer, Color> marked, FrameSize size) {
        Pose eye = view.at(middle);
        var picture = new Picture(size);
        double scale = 0.49 * Math.min(size.width(), size.height()) / reach;
        Graphics2D g = picture.asImage().createGraphics();
        List<WallMesh.Facet> farFirst = facets.stream()
                .sorted(Comparator.comparingDouble(
                        facet -> -facet.a().plus(facet.b()).plus(facet.c()).dot(eye.forward())))
                .toList();
        for (WallMesh.Facet facet : farFirst) {
            var shape = new Polygon();
            for (Vector3 corner : List.of(facet.a(), facet.b(), facet.c())) {
                Vector3 seen = eye.toLens(corner);
                shape.addPoint((int) Math.round(size.width() / 2.0 + scale * seen.x()), (int)
                        Math.round(size.height() / 2.0 + scale * seen.y()));
            }
            double facing = facet.normal().dot(eye.forward());
            double outwards = facet.normal()
                    .dot(facet.a()
                            .minus(airway.sections().get(facet.section() + 1).centre()));
            Color plain = facing * outwards < 0 ? OUTSIDE : INSIDE;
            g.setColor(lit(
                    marked.getOrDefault(facet.section(), marked.getOrDefault(facet.section() + 1, plain)),
                    0.3 + 0.7 * Math.abs(facing)));
            g.fill(shape);
        }
        g.dispose();
        return picture;
    }

    private static Color lit(Color colour, double light) {
        return new Color(
                (int) (colour.getRed() * light), (int) (colour.getGreen() * light), (int) (colour.getBlue() * light));
    }
}
