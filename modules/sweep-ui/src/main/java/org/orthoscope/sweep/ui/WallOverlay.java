package org.orthoscope.sweep.ui;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.export.MarkPainter;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.sweep.record.Span;
import org.orthoscope.sweep.record.SweepStudy;
import org.orthoscope.sweep.view.WallView;
import org.orthoscope.workbench.Overlay;

/**
 * Draws the two sections and the distances over a corrected frame. What the frame does not show is left out.
 *
 * @param pending a first click that waits for its second
 */
record WallOverlay(
        SweepStudy study, WallView view, Optional<Vector3> pending, Calibration calibration, Framing framing) {
    private static final double DOT_PX = 3.5;

    /** Works out where everything lies, so that painting is quick. */
    Overlay prepare() {
        List<Overlay> layers = new ArrayList<>();
        for (Part part : List.of(Part.NORMAL, Part.NARROWING)) {
            study.section(part)
                    .ifPresent(section -> layers.add(ring(view.corners(section), SweepSession.colourOf(part))));
        }
        for (int i = 0; i < study.spans().size(); i++) {
            Span span = study.spans().get(i);
            List<RawPoint> ends = Stream.of(span.from(), span.to())
                    .flatMap(end -> view.locate(end).stream())
                    .toList();
            ends.forEach(end -> layers.add(dot(end)));
            String label = Integer.toString(i + 1);
            if (!ends.isEmpty()) {
                Mark line =
                        Mark.byHand(Mark.Kind.DISTANCE, List.of(ends.get(0), ends.get(ends.size() - 1)), calibration);
                layers.add((g, pixel) -> painter(pixel).paint(g, line, MarkPainter.LINE, label));
            }
        }
        pending.flatMap(view::locate).ifPresent(point -> layers.add(dot(point)));
        return (g, pixel) -> layers.forEach(layer -> layer.paint(g, pixel));
    }

    private Overlay ring(List<Optional<RawPoint>> corners, Color colour) {
        List<Mark> arcs = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            List<RawPoint> ends = Stream.of(corners.get(i), corners.get((i + 1) % corners.size()))
                    .flatMap(Optional::stream)
                    .toList();
            if (ends.size() == 2) {
                arcs.add(Mark.byHand(Mark.Kind.DISTANCE, ends, calibration));
            }
        }
        return (g, pixel) -> arcs.forEach(arc -> painter(pixel).paint(g, arc, colour, ""));
    }

    private Overlay dot(RawPoint raw) {
        return (g, pixel) -> {
            Point2D at = painter(pixel).place(raw);
            double radius = DOT_PX * pixel;
            g.setColor(MarkPainter.LINE);
            g.fill(new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius));
        };
    }

    private MarkPainter painter(float pixel) {
        return new MarkPainter(calibration, framing, pixel);
    }
}
