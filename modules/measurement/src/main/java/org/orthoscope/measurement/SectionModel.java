package org.orthoscope.measurement;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.orthoscope.optics.Estimate;

/** The values of one section, as a function of its errors: lay the marks in the plane, and hold the ruler to them. */
final class SectionModel {
    private static final double LEAST_SOLIDITY = 0.9;
    private static final int FEWEST_CORNERS = 16;

    private final Part part;
    private final Estimate focalLengthPx;
    private final Optional<Trace> lumen;
    private final Map<String, Trace> marks = new LinkedHashMap<>();
    private final Coordinate anchor;
    private final Optional<Ruler> ruler;
    private final boolean findsDistance;
    private final List<Note> notes;

    SectionModel(Part part, Section section, Camera camera, FieldStops stops) {
        Remarks remarks = new Remarks(part, camera);
        this.part = part;
        focalLengthPx = camera.focalLengthPx();
        lumen = section.lumen().flatMap(outline -> remarks.admit("The lumen", outline));
        lumen.ifPresent(outline -> remarkOnShape(outline.at(Trial.EXACT), remarks));
        for (int i = 0; i < section.marks().size(); i++) {
            String name = section.nameOf(i);
            remarks.admit(name, section.marks().get(i)).ifPresent(trace -> marks.put(name, trace));
        }
        anchor = lumen.or(() -> marks.values().stream().findFirst())
                .map(Trace::middle)
                .orElseGet(Coordinate::new);
        ruler = new ScaleCheck(part.name(), camera, lumen, anchor, remarks).rulerOf(section, stops);
        findsDistance = camera.knowsFocalLength()
                && !(section.scale() instanceof Scale.Distance || section.scale() instanceof Scale.Depth);
        notes = remarks.notes();
    }

    List<Note> notes() {
        return notes;
    }

    boolean hasArea() {
        return lumen.isPresent() && ruler.isPresent();
    }

    /** Where its plane crosses the optical axis, if it has a scale. */
    Optional<Double> distanceMm() {
        return ruler.map(it -> it.mmPerUnit(Plane.facing(focalLengthPx.value()), Trial.EXACT));
    }

    void measure(Trial trial, Map<Key, Double> values) {
        Plane plane = Plane.facing(trial.vary(focalLengthPx, Source.CALIBRATION, "focal length"))
                .tilted(Results.TILT_DEG, trial.errors(Source.TILT, part.name()));
        Optional<Double> mm = ruler.map(it -> it.mmPerUnit(plane, trial));
        lumen.ifPresent(outline -> measureLumen(plane.lay(outline.at(trial)), mm, values));
        if (findsDistance) {
            mm.ifPresent(unit -> values.put(new Key(part, Quantity.DISTANCE), unit * plane.depthAt(anchor)));
        }
        double firstLength = 0;
        for (Map.Entry<String, Trace> mark : marks.entrySet()) {
            Coordinate[] points = plane.lay(mark.getValue().at(trial));
            if (mark.getValue().kind() == Mark.Kind.ANGLE) {
                values.put(
                        new Key(part, mark.getKey(), Quantity.ANGLE),
                        Math.toDegrees(Angle.angleBetween(points[0], points[1], points[2])));
                continue;
            }
            double length = Shapes.line(points).getLength();
            mm.ifPresent(unit -> values.put(new Key(part, mark.getKey(), Quantity.LENGTH), unit * length));
            if (firstLength == 0) {
                firstLength = length;
            } else {
                values.put(new Key(part, mark.getKey(), Quantity.LENGTH_RATIO), length / firstLength);
            }
        }
    }

    private void measureLumen(Coordinate[] outline, Optional<Double> mm, Map<Key, Double> values) {
        Polygon polygon = Shapes.polygon(outline);
        Shapes.Diameters diameters = Shapes.diameters(outline);
        mm.ifPresent(unit -> {
            double area = unit * unit * polygon.getArea();
            values.put(new Key(part, Quantity.AREA), area);
            values.put(new Key(part, Quantity.SMALLEST_DIAMETER), unit * diameters.smallest());
            values.put(new Key(part, Quantity.LARGEST_DIAMETER), unit * diameters.largest());
            values.put(new Key(part, Quantity.EQUIVALENT_DIAMETER), 2 * Math.sqrt(area / Math.PI));
            values.put(new Key(part, Quantity.PERIMETER), unit * polygon.getLength());
        });
        values.put(new Key(part, Quantity.DIAMETER_RATIO), diameters.ratio());
    }

    private static void remarkOnShape(Coordinate[] outline, Remarks remarks) {
        if (Shapes.solidity(outline) < LEAST_SOLIDITY) {
            remarks.caution("The lumen is indented. Its diameters span the indentation, so the passage is narrower than"
                    + " the smallest diameter.");
        }
        if (outline.length < FEWEST_CORNERS) {
            remarks.caution("The outline has only " + outline.length + " corners, and its straight sides cut off part"
                    + " of a rounded lumen. Add points, or draw an ellipse.");
        }
    }
}
