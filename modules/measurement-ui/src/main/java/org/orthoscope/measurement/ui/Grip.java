package org.orthoscope.measurement.ui;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthoscope.measurement.Mark;
import org.orthoscope.optics.RawPoint;

/** Selects and moves the handles of finished marks, and pans when there is none under the mouse. */
final class Grip {
    private static final double REACH_PX = 9;
    private static final int NONE = -1;

    private final Session session;
    private final Surface surface;
    private int slot = NONE;
    private int handle = NONE;
    private @Nullable Drag drag;
    private Point2D last = new Point2D.Double();

    /** One drag, which works from the mark as it was, so that going back leaves no trace. */
    private static final class Drag {
        private final View.Slot from;
        private final Point2D offset;

        Drag(View.Slot from, Point2D offset) {
            this.from = from;
            this.offset = offset;
        }
    }

    Grip(Session session, Surface surface) {
        this.session = session;
        this.surface = surface;
    }

    void press(Point2D at, int clicks) {
        last = at;
        if (!select(at)) {
            if (clicks > 1) {
                insert(at);
            }
            return;
        }
        Point2D held = surface.toScreen(selected().orElseThrow());
        drag = new Drag(
                session.view().slots().get(slot), new Point2D.Double(held.getX() - at.getX(), held.getY() - at.getY()));
    }

    void drag(Point2D to, boolean alone) {
        if (drag == null) {
            surface.pan(last, to);
        } else {
            RawPoint raw =
                    surface.toRaw(new Point2D.Double(to.getX() + drag.offset.getX(), to.getY() + drag.offset.getY()));
            session.edit(
                    drag.from.replace().apply(Optional.of(Handles.moved(drag.from.mark(), handle, raw, alone))), drag);
        }
        last = to;
    }

    void release() {
        drag = null;
    }

    boolean isDragging() {
        return drag != null;
    }

    void deselect() {
        slot = NONE;
        drag = null;
    }

    /** The handle that the keys act on. */
    Optional<RawPoint> selected() {
        return selectedSlot().map(it -> it.mark().points().get(handle));
    }

    /** By pixels of the screen. */
    void nudge(int dx, int dy) {
        selectedSlot().ifPresent(it -> {
            Point2D now = surface.toScreen(it.mark().points().get(handle));
            RawPoint to = surface.toRaw(new Point2D.Double(now.getX() + dx, now.getY() + dy));
            session.edit(
                    it.replace().apply(Optional.of(Handles.moved(it.mark(), handle, to, false))),
                    List.of(slot, handle));
        });
    }

    void deleteMark() {
        selectedSlot().ifPresent(it -> session.edit(it.replace().apply(Optional.empty())));
        deselect();
    }

    void deletePoint(Point2D at) {
        if (select(at)) {
            selectedSlot().ifPresent(it -> session.edit(it.replace().apply(Handles.without(it.mark(), handle))));
            deselect();
        }
    }

    private Optional<View.Slot> selectedSlot() {
        return slot == NONE
                ? Optional.empty()
                : session.view().slots().stream()
                        .skip(slot)
                        .findFirst()
                        .filter(it -> handle < it.mark().points().size());
    }

    private boolean select(Point2D at) {
        deselect();
        double nearest = REACH_PX;
        List<View.Slot> slots = session.view().slots();
        for (int i = 0; i < slots.size(); i++) {
            List<RawPoint> points = slots.get(i).mark().points();
            for (int point = 0; point < points.size(); point++) {
                double distance = surface.toScreen(points.get(point)).distance(at);
                if (distance < nearest) {
                    nearest = distance;
                    slot = i;
                    handle = point;
                }
            }
        }
        return slot != NONE;
    }

    private void insert(Point2D at) {
        for (View.Slot each : session.view().slots()) {
            List<Point2D> corners =
                    each.mark().points().stream().map(surface::toScreen).toList();
            int sides = each.mark().kind() == Mark.Kind.OUTLINE ? corners.size() : corners.size() - 1;
            for (int side = 0; side < sides; side++) {
                if (new Line2D.Double(corners.get(side), corners.get((side + 1) % corners.size())).ptSegDist(at)
                        < REACH_PX) {
                    session.edit(each.replace()
                            .apply(Optional.of(Handles.withOneMore(each.mark(), side, surface.toRaw(at)))));
                    return;
                }
            }
        }
    }
}
