package org.orthoscope.measurement.ui;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.orthoscope.measurement.export.MarkPainter;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.workbench.Tone;

/** The corrected frame with its marks and their handles, a zoom and a magnifier. */
final class MeasureCanvas extends JPanel implements Surface {
    private static final long serialVersionUID = 1L;
    private static final int MAGNIFIER_PX = 170;
    private static final double MAGNIFICATION = 4;
    private static final double ZOOM_STEP = 1.25;
    private static final double HANDLE_GAP_PX = 22;

    private final transient Session session;
    private final transient Viewport viewport;
    private final transient Sketch sketch;
    private final transient Grip grip;
    private final transient RimPicker rims;
    private transient Optional<Point> mouse = Optional.empty();
    private transient List<Object> shown = List.of();

    MeasureCanvas(Session session, RimPicker rims) {
        this.session = session;
        this.rims = rims;
        viewport = new Viewport(session.frames().framing().size());
        sketch = new Sketch(session, this, rims::snap);
        grip = new Grip(session, this);
        setName("measure.picture");
        setBackground(Color.BLACK);
        setFocusable(true);
        var listener = new Mouse();
        addMouseListener(listener);
        addMouseMotionListener(listener);
        addMouseWheelListener(listener);
        bindKeys();
        session.follow(this::follow);
        rims.follow(this::repaint);
    }

    @Override
    public RawPoint toRaw(Point2D screen) {
        Point2D at = viewport.toPicture(screen, getSize());
        return session.calibration().lens().distort(session.frames().framing().at(at.getX(), at.getY()));
    }

    @Override
    public Point2D toScreen(RawPoint raw) {
        return viewport.toScreen(getSize()).transform(painter(1).place(raw), null);
    }

    @Override
    public void pan(Point2D from, Point2D to) {
        double scale = viewport.scale(getSize());
        viewport.moveBy((from.getX() - to.getX()) / scale, (from.getY() - to.getY()) / scale);
    }

    /** In steps, about the middle of the canvas. */
    void zoom(int steps) {
        viewport.zoom(Math.pow(ZOOM_STEP, steps), new Point(getWidth() / 2, getHeight() / 2), getSize());
        repaint();
    }

    void fit() {
        viewport.fit();
        repaint();
    }

    private void bindKeys() {
        for (Tool tool : Tool.values()) {
            bind(() -> session.use(tool), String.valueOf(tool.key()));
        }
        bind(this::enter, "ENTER");
        bind(() -> rims.pickNext(1), "TAB");
        bind(() -> rims.pickNext(-1), "shift TAB");
        bind(() -> session.use(Tool.EDIT), "ESCAPE");
        bind(this::delete, "DELETE", "BACK_SPACE");
        bind(() -> grip.nudge(-1, 0), "LEFT");
        bind(() -> grip.nudge(1, 0), "RIGHT");
        bind(() -> grip.nudge(0, -1), "UP");
        bind(() -> grip.nudge(0, 1), "DOWN");
        bind(() -> zoom(1), "typed +", "typed =");
        bind(() -> zoom(-1), "typed -");
        bind(this::fit, "typed 0");
    }

    private void bind(Runnable action, String... keys) {
        Keys.bind(this, WHEN_FOCUSED, () -> act(action), keys);
    }

    private void act(Runnable action) {
        if (session.isEditable()) {
            action.run();
            repaint();
        }
    }

    private void enter() {
        if (session.tool() == Tool.RIM) {
            rims.confirm();
        } else {
            sketch.finish();
        }
    }

    private void delete() {
        if (!sketch.takeBack()) {
            grip.deleteMark();
        }
    }

    private void follow() {
        View view = session.view();
        List<Object> now = List.of(
                session.step(),
                view.frame(),
                view.pulledBack(),
                session.tool(),
                view.slots().size());
        if (!now.equals(shown)) {
            shown = now;
            sketch.discard();
            grip.deselect();
            requestFocusInWindow();
        }
        setFocusTraversalKeysEnabled(session.tool() != Tool.RIM);
        setCursor(Cursor.getPredefinedCursor(
                session.tool() == Tool.EDIT ? Cursor.DEFAULT_CURSOR : Cursor.CROSSHAIR_CURSOR));
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (!session.isEditable()) {
            return;
        }
        paintScene(graphics, viewport.toScreen(getSize()));
        if (grip.isDragging()) {
            grip.selected().map(this::toScreen).ifPresent(held -> paintMagnifier(graphics, held));
        } else if (session.tool().draws().isPresent()) {
            mouse.ifPresent(at -> paintMagnifier(graphics, at));
        }
    }

    /** In a top corner, away from the place that it shows. */
    private void paintMagnifier(Graphics graphics, Point2D at) {
        boolean inTheWay = at.getX() < MAGNIFIER_PX + 60 && at.getY() < MAGNIFIER_PX + 60;
        var box = new Rectangle(inTheWay ? getWidth() - MAGNIFIER_PX - 8 : 8, 8, MAGNIFIER_PX, MAGNIFIER_PX);
        var transform = AffineTransform.getTranslateInstance(box.getCenterX(), box.getCenterY());
        transform.scale(MAGNIFICATION, MAGNIFICATION);
        transform.translate(-at.getX(), -at.getY());
        transform.concatenate(viewport.toScreen(getSize()));
        Graphics g = graphics.create();
        g.clipRect(box.x, box.y, box.width, box.height);
        g.setColor(Color.BLACK);
        g.fillRect(box.x, box.y, box.width, box.height);
        paintScene(g, transform);
        g.setColor(Color.WHITE);
        g.drawRect(box.x, box.y, box.width - 1, box.height - 1);
        int x = (int) box.getCenterX();
        int y = (int) box.getCenterY();
        for (int side = -1; side <= 1; side += 2) {
            g.setColor(side < 0 ? Color.BLACK : Color.WHITE);
            g.drawLine(x + 6 * side, y, x + 22 * side, y);
            g.drawLine(x, y + 6 * side, x, y + 22 * side);
        }
        g.dispose();
    }

    private void paintScene(Graphics graphics, AffineTransform toScreen) {
        View view = session.view();
        Picture picture = session.frames().get(view.frame()).corrected();
        MarkPainter painter = painter(1 / toScreen.getScaleX());
        var g = (Graphics2D) graphics.create();
        g.transform(toScreen);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(picture.asImage(), AffineTransform.getTranslateInstance(-0.5, -0.5), null);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setColor(Color.BLACK);
        view.study().masks().forEach(mask -> g.fill(painter.shapeOf(mask)));
        painter.paintTrustedArea(g);
        rims.offered().forEach(rim -> painter.paintDashed(g, rim, Color.WHITE, 1));
        rims.proposal().ifPresent(rim -> painter.paintDashed(g, rim, Tone.WARN.colour(), 2.2));
        if (view.pulledBack()) {
            painter.paintPulledBack(g, view.section());
        } else {
            painter.paint(g, view.section());
        }
        mouse.flatMap(sketch::preview).ifPresent(mark -> painter.paint(g, mark, Color.WHITE, ""));
        paintHandles(g, painter, sketch.points(), 3);
        if (session.tool() == Tool.EDIT) {
            view.slots()
                    .forEach(slot -> paintHandles(g, painter, spaced(slot.mark().points(), painter), 3.5));
            paintHandles(g, painter, grip.selected().stream().toList(), 5.5);
        }
        g.dispose();
    }

    /** A curve's handles would hide it, so only some are drawn. All of them can be dragged. */
    private static List<RawPoint> spaced(List<RawPoint> handles, MarkPainter painter) {
        double apartPx = painter.place(handles.get(0)).distance(painter.place(handles.get(1))) / painter.unit();
        int step =
                handles.size() < Handles.CURVE ? 1 : (int) Math.min(handles.size() / 8.0, 1 + HANDLE_GAP_PX / apartPx);
        return IntStream.iterate(0, i -> i <= handles.size() - step, i -> i + step)
                .mapToObj(handles::get)
                .toList();
    }

    /** Rings, so that the place itself stays visible. */
    private static void paintHandles(Graphics2D g, MarkPainter painter, List<RawPoint> points, double radiusPx) {
        double radius = radiusPx * painter.unit();
        g.setColor(Color.WHITE);
        g.setStroke(new BasicStroke((float) (1.2 * painter.unit())));
        points.stream()
                .map(painter::place)
                .forEach(at ->
                        g.draw(new Ellipse2D.Double(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius)));
    }

    private MarkPainter painter(double unit) {
        return new MarkPainter(session.calibration(), session.frames().framing(), unit);
    }

    private final class Mouse extends MouseAdapter {
        /** Fixed at the press, since finishing a mark changes the tool while the button is still down. */
        private Optional<Tool> held = Optional.empty();

        @Override
        public void mousePressed(MouseEvent event) {
            requestFocusInWindow();
            held = Optional.of(session.tool()).filter(any -> SwingUtilities.isLeftMouseButton(event));
            act(() -> {
                if (held.isEmpty()) {
                    if (SwingUtilities.isRightMouseButton(event) && session.tool() == Tool.EDIT) {
                        grip.deletePoint(event.getPoint());
                    }
                } else if (session.tool() == Tool.EDIT) {
                    grip.press(event.getPoint(), event.getClickCount());
                } else if (session.tool() == Tool.RIM) {
                    rims.click(toRaw(event.getPoint()));
                } else {
                    sketch.press(event.getPoint(), event.getClickCount(), event.isShiftDown());
                }
            });
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (held.isEmpty()) {
                mouse.ifPresent(from -> pan(from, event.getPoint()));
            } else if (held.get() == Tool.EDIT) {
                act(() -> grip.drag(event.getPoint(), event.isShiftDown()));
            } else {
                act(() -> sketch.drag(event.getPoint()));
            }
            mouseMoved(event);
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            grip.release();
            if (held.isPresent()) {
                act(() -> sketch.release(event.getPoint()));
            }
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            mouse = Optional.of(event.getPoint());
            repaint();
        }

        @Override
        public void mouseExited(MouseEvent event) {
            mouse = Optional.empty();
            repaint();
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            viewport.zoom(Math.pow(ZOOM_STEP, -event.getPreciseWheelRotation()), event.getPoint(), getSize());
            repaint();
        }
    }
}
