package org.orthoscope.measurement.ui;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.orthoscope.measurement.Mark;
import org.orthoscope.optics.RawPoint;

/** A mark that is being drawn, by clicks or by dragging. */
final class Sketch {
    /** A second click this near is the other half of a double click. */
    private static final double SAME_PLACE_PX = 4;

    private static final double FREEHAND_STEP_PX = 9;

    private final Session session;
    private final Surface surface;
    private final List<RawPoint> points = new ArrayList<>();
    private final Consumer<Mark> snap;
    private boolean freehand;
    private boolean snapping;

    /** @param snap moves a finished outline onto the edges beside it */
    Sketch(Session session, Surface surface, Consumer<Mark> snap) {
        this.snap = snap;
        this.session = session;
        this.surface = surface;
    }

    /** @param asDrawn whether an outline is to stay where the hand puts it */
    void press(Point2D at, int clicks, boolean asDrawn) {
        snapping = !asDrawn;
        boolean closes = session.tool() == Tool.OUTLINE
                && points.size() > 2
                && surface.toScreen(points.get(0)).distance(at) < FREEHAND_STEP_PX;
        if (closes || (clicks > 1 && fromLast(at) < SAME_PLACE_PX)) {
            finish();
        } else if (fromLast(at) >= SAME_PLACE_PX) {
            add(at);
        }
    }

    void drag(Point2D to) {
        if (session.tool() == Tool.OUTLINE && !points.isEmpty() && fromLast(to) >= FREEHAND_STEP_PX) {
            // A click that slips while corners are being placed must not end the outline.
            freehand |= points.size() == 1;
            if (freehand) {
                add(to);
            }
        }
    }

    void release(Point2D at) {
        if (freehand) {
            freehand = false;
            finish();
        } else if (points.size() == 1 && fromLast(at) >= FREEHAND_STEP_PX) {
            add(at);
        }
    }

    /** Does nothing while there are too few points. */
    void finish() {
        Tool tool = session.tool();
        tool.draws().filter(kind -> points.size() >= kind.fewestPoints()).ifPresent(kind -> {
            Mark mark = Mark.byHand(kind, points, session.calibration());
            discard();
            session.edit(session.view().withDrawn(tool, mark));
            session.use(Tool.EDIT);
            if (tool == Tool.OUTLINE && snapping) {
                snap.accept(mark);
            }
        });
    }

    /** Returns whether there was a point to take back. */
    boolean takeBack() {
        return !points.isEmpty() && points.remove(points.size() - 1) != null;
    }

    void discard() {
        points.clear();
        freehand = false;
    }

    List<RawPoint> points() {
        return List.copyOf(points);
    }

    /** The mark as it would be with one more point. */
    Optional<Mark> preview(Point2D next) {
        List<RawPoint> all = new ArrayList<>(points);
        all.add(surface.toRaw(next));
        return session.tool()
                .draws()
                .filter(any -> all.size() > 1)
                .map(kind -> all.size() < kind.fewestPoints() ? Mark.Kind.POLYLINE : kind)
                .map(kind -> Mark.byHand(kind, all, session.calibration()));
    }

    private void add(Point2D at) {
        points.add(surface.toRaw(at));
        if (points.size() == session.tool().draws().map(Mark.Kind::mostPoints).orElse(0)) {
            finish();
        }
    }

    private double fromLast(Point2D at) {
        return points.isEmpty()
                ? Double.POSITIVE_INFINITY
                : surface.toScreen(points.get(points.size() - 1)).distance(at);
    }
}
