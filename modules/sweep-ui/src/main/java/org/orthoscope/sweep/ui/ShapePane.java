package org.orthoscope.sweep.ui;

import java.awt.Color;
import java.awt.Point;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JTabbedPane;
import org.orthoscope.measurement.Part;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.room.tube.Tube;
import org.orthoscope.room.tube.TubeView;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.view.Solid;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/** The wall straightened, and as a shape that can be turned. */
final class ShapePane {
    private static final double RADIANS_A_PIXEL = 0.01;
    private static final int KEY_PIXELS = 15;

    private final SweepSession session;
    private final SweptAirway airway;
    private final Solid solid;
    private final JTabbedPane tabs = new JTabbedPane(JTabbedPane.BOTTOM);
    private final TubeView straight = new TubeView("Wall unrolled. Black was not seen");
    private final PictureCanvas canvas = new PictureCanvas();
    private final Easel<Scene> easel = new Easel<>(canvas::show);
    private Pose view = Solid.usualView();
    private FrameSize room = new FrameSize(400, 300);

    ShapePane(SweepSession session, SweptAirway airway) {
        this.session = session;
        this.airway = airway;
        solid = new Solid(airway, session.mesh().orElseThrow());
        straight.setName("sweep.straightened");
        straight.show(session.filed()
                .content()
                .wall()
                .filter(any -> airway.sections().size() > 1)
                .map(wall -> new Tube(
                        airway.sections().stream().map(ShapePane::ringOf).toList(), wall)));
        canvas.setName("sweep.shape");
        canvas.reportRoomTo(size -> {
            room = size;
            drawShape();
        });
        listenForTurns();
        tabs.setName("sweep.tabs");
        tabs.addTab("Straightened", straight);
        tabs.addTab("Shape", canvas);
        tabs.addChangeListener(event -> drawShape());
        session.follow(this::refresh);
    }

    JComponent component() {
        return tabs;
    }

    private static Tube.Ring ringOf(CrossSection section) {
        return new Tube.Ring(
                section.along(),
                IntStream.range(0, CrossSection.CORNERS)
                        .mapToObj(i ->
                                section.seen().get(i) ? section.wall().get(i).distanceTo(section.centre()) : Double.NaN)
                        .toList());
    }

    private void listenForTurns() {
        var hand = new MouseAdapter() {
            private Point last = new Point();

            @Override
            public void mousePressed(MouseEvent event) {
                canvas.requestFocusInWindow();
                last = event.getPoint();
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                turn(event.getX() - last.x, event.getY() - last.y);
                last = event.getPoint();
            }
        };
        canvas.addMouseListener(hand);
        canvas.addMouseMotionListener(hand);
        canvas.setFocusable(true);
        canvas.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                switch (event.getKeyCode()) {
                    case KeyEvent.VK_LEFT -> turn(-KEY_PIXELS, 0);
                    case KeyEvent.VK_RIGHT -> turn(KEY_PIXELS, 0);
                    case KeyEvent.VK_UP -> turn(0, -KEY_PIXELS);
                    case KeyEvent.VK_DOWN -> turn(0, KEY_PIXELS);
                    default -> {}
                }
            }
        });
    }

    private void turn(int right, int down) {
        view = view.moved(Vector3.ZERO, new Vector3(-down, right, 0).times(RADIANS_A_PIXEL));
        drawShape();
    }

    private Map<Integer, Color> marked() {
        Map<Integer, Color> marked = new HashMap<>();
        for (Part part : List.of(Part.NORMAL, Part.NARROWING)) {
            session.study().section(part).ifPresent(section -> marked.put(section, SweepSession.colourOf(part)));
        }
        return marked;
    }

    private void refresh() {
        straight.mark(marked().entrySet().stream()
                .map(mark ->
                        new TubeView.Marker(airway.sections().get(mark.getKey()).along(), mark.getValue()))
                .toList());
        drawShape();
    }

    private void drawShape() {
        if (canvas.equals(tabs.getSelectedComponent())) {
            Pose from = view;
            FrameSize size = room;
            Map<Integer, Color> marked = marked();
            easel.draw(() -> Scene.of(
                    solid.draw(from, marked, size),
                    List.of(new Banner(Tone.NEUTRAL, "DRAG TO TURN", "Gaps were not seen.")),
                    Overlay.NONE));
        }
    }
}
