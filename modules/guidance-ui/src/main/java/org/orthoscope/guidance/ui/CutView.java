package org.orthoscope.guidance.ui;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.orthoscope.guidance.view.Cut;
import org.orthoscope.guidance.view.GreyScale;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.Scene;

/** One flat view of the CT, and what the mouse does on it. */
final class CutView extends MouseAdapter {
    private static final int UNITS_PER_PIXEL = 4;

    private final PictureCanvas canvas = new PictureCanvas();
    private final Navigator navigator;
    private final Marking marking;
    private Optional<Cut> cut = Optional.empty();
    private Point grip = new Point();

    CutView(String name, Navigator navigator, Marking marking) {
        this.navigator = navigator;
        this.marking = marking;
        canvas.setName(name);
        canvas.addMouseListener(this);
        canvas.addMouseMotionListener(this);
    }

    /** Lets the wheel page through the slices, and with Ctrl, zoom. */
    CutView paging() {
        canvas.addMouseWheelListener(this);
        return this;
    }

    PictureCanvas canvas() {
        return canvas;
    }

    void clear() {
        cut = Optional.empty();
        canvas.show(Scene.empty(List.of(), ""));
    }

    void show(Cuts.Drawn drawn) {
        cut = Optional.of(drawn.cut());
        canvas.show(drawn.scene());
    }

    @Override
    public void mousePressed(MouseEvent event) {
        grip = event.getPoint();
        if (SwingUtilities.isLeftMouseButton(event)) {
            cut.flatMap(shown -> canvas.inPicture(grip).map(at -> shown.pointAt(at.getX(), at.getY())))
                    .ifPresent(point -> navigator.situation().ifPresent(situation -> choose(point, situation)));
        }
    }

    private void choose(Vector3 pointMm, Situation situation) {
        Anatomy anatomy = situation.anatomy();
        if (!anatomy.wall().volume().contains(pointMm) || marking.take(pointMm)) {
            return;
        }
        if (anatomy.wall().isOpen(pointMm) && !navigator.isTracking()) {
            Pose facing = anatomy.stationNear(pointMm).orElse(situation.tip());
            navigator.steer(facing.at(pointMm));
        } else {
            navigator.page(pointMm.minus(situation.tip().positionMm()).minus(situation.pagedMm()));
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (SwingUtilities.isRightMouseButton(event)) {
            navigator
                    .situation()
                    .map(Situation::greys)
                    .ifPresent(greys -> navigator.setGreys(new GreyScale(
                            greys.width() + UNITS_PER_PIXEL * (event.getX() - grip.x),
                            greys.level() + UNITS_PER_PIXEL * (event.getY() - grip.y))));
            grip = event.getPoint();
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        if (event.isControlDown()) {
            navigator.zoomBy(Math.pow(1.15, -event.getPreciseWheelRotation()));
        } else {
            cut.ifPresent(shown -> navigator.page(shown.plane().forward().times(-event.getWheelRotation())));
        }
    }
}
