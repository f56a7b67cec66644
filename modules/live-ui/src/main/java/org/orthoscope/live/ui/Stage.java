package org.orthoscope.live.ui;

import java.awt.GridLayout;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import javax.swing.JPanel;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.Scene;

/** The one or two canvases. The wheel zooms them, and a drag moves the zoomed picture or the wipe's line. */
final class Stage extends JPanel {
    private static final long serialVersionUID = 1L;

    private final PictureCanvas[] canvases = {new PictureCanvas(), new PictureCanvas()};
    private final transient Look look;
    private boolean wiping;

    Stage(Look look) {
        super(new GridLayout(1, 0, 4, 0));
        this.look = look;
        var hand = new Hand();
        for (int i = 0; i < canvases.length; i++) {
            int index = i;
            canvases[i].setName("live.picture");
            canvases[i].reportRoomTo(room -> look.setRoom(index, room));
            canvases[i].addMouseListener(hand);
            canvases[i].addMouseMotionListener(hand);
            canvases[i].addMouseWheelListener(hand);
        }
        add(canvases[0]);
    }

    void show(List<Scene> scenes, Mode mode) {
        wiping = mode == Mode.WIPE;
        if (getComponentCount() != scenes.size()) {
            if (scenes.size() == 2) {
                add(canvases[1]);
            } else {
                remove(canvases[1]);
            }
            revalidate();
        }
        for (int i = 0; i < scenes.size(); i++) {
            canvases[i].show(scenes.get(i));
        }
    }

    private final class Hand extends MouseAdapter {
        private Point last = new Point();

        @Override
        public void mousePressed(MouseEvent event) {
            last = event.getPoint();
            mouseDragged(event);
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            double width = event.getComponent().getWidth();
            double height = event.getComponent().getHeight();
            if (wiping) {
                look.setWipe(event.getX() / width);
            } else {
                look.setZoom(look.zoom().dragged((event.getX() - last.x) / width, (event.getY() - last.y) / height));
            }
            last = event.getPoint();
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            look.setZoom(look.zoom()
                    .times(
                            Math.pow(Zoom.STEP, -event.getPreciseWheelRotation()),
                            (double) event.getX() / event.getComponent().getWidth() - 0.5,
                            (double) event.getY() / event.getComponent().getHeight() - 0.5));
        }
    }
}
