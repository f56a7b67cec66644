package org.orthoscope.room.tube;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import org.orthoscope.workbench.Tone;

/** Shows a tube cut lengthwise, and its wall unrolled. A drag or the arrow keys turn the cut. What is not known stays blank. */
public final class TubeView extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int MARGIN = 8;
    private static final Color LUMEN = new Color(0x27404A);
    private static final Color WALL = new Color(0xF0A79A);
    private static final double KEY_TURN = 1 / 24.0;

    /** A line across both pictures. */
    public record Marker(double along, Color colour) {}

    private final String wallCaption;
    private transient Optional<Tube> tube = Optional.empty();
    private transient List<Marker> markers = List.of();
    private double widest = 1;
    private double turn = 0.25;

    /** @param wallCaption says where the unrolled wall's colours come from */
    public TubeView(String wallCaption) {
        this.wallCaption = wallCaption;
        setBackground(Color.BLACK);
        setFocusable(true);
        setToolTipText("Drag up or down to turn the cut. It runs along the two dashed lines.");
        addMouseMotionListener(new MouseAdapter() {
            @Override
            public void mouseDragged(MouseEvent event) {
                requestFocusInWindow();
                turnTo((event.getY() - wallArea().getY())
                        / Math.max(1, wallArea().getHeight()));
            }
        });
        addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                if (event.getKeyCode() == KeyEvent.VK_UP || event.getKeyCode() == KeyEvent.VK_DOWN) {
                    turnTo(turn + (event.getKeyCode() == KeyEvent.VK_UP ? -KEY_TURN : KEY_TURN));
                }
            }
        });
    }

    public void show(Optional<Tube> next) {
        tube = next;
        widest = next.map(Tube::widest).orElse(1.0);
        getAccessibleContext()
                .setAccessibleDescription(
                        next.map(any -> "Cut lengthwise. " + wallCaption).orElse(""));
        repaint();
    }

    public void mark(List<Marker> next) {
        if (!next.equals(markers)) {
            markers = List.copyOf(next);
            repaint();
        }
    }

    private void turnTo(double share) {
        turn = share - Math.floor(share);
        repaint();
    }

    private int captionHeight() {
        return getFontMetrics(getFont()).getHeight() + 4;
    }

    private Rectangle cutArea() {
        return area(0);
    }

    private Rectangle wallArea() {
        return area(1);
    }

    /** One above the other, or side by side in a low, wide pane. */
    private Rectangle area(int place) {
        boolean wide = getWidth() > 3 * getHeight();
        var half = wide
                ? new Rectangle(place * getWidth() / 2, 0, getWidth() / 2, getHeight())
                : new Rectangle(0, place * getHeight() / 2, getWidth(), getHeight() / 2);
        return new Rectangle(
                half.x + MARGIN,
                half.y + captionHeight(),
                half.width - 2 * MARGIN,
                half.height - captionHeight() - MARGIN / 2);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (tube.isPresent() && !wallArea().isEmpty()) {
            var g = (Graphics2D) graphics.create();
            g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            paintTube(g, tube.get());
            g.dispose();
        }
    }

    private void paintTube(Graphics2D g, Tube shown) {
        Rectangle cut = cutArea();
        Rectangle wall = wallArea();
        // One scale both ways, so that the cut has the airway's true proportions.
        double scale = Math.min(cut.width / shown.length(), (cut.height - 4) / (2 * widest));
        int width = (int) Math.round(scale * shown.length());
        int indent = (cut.width - width) / 2;
        int left = wall.x + indent;
        g.setColor(Tone.NEUTRAL.colour());
        g.drawString("Cut lengthwise, mouth on the left", MARGIN, cut.y - 5);
        g.drawString(wallCaption, wall.x, wall.y - 5);
        g.drawImage(shown.wall().asImage(), left, wall.y, width, wall.height, null);
        Shape before = g.getClip();
        g.clip(cut);
        paintCut(
                g,
                shown,
                new AffineTransform(scale, 0, 0, scale, cut.x + indent - scale * shown.start(), cut.getCenterY()));
        g.setClip(before);
        g.setColor(new Color(255, 255, 255, 150));
        g.setStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 6}, 0));
        for (double side : List.of(turn, (turn + 0.5) % 1)) {
            int y = (int) (wall.y + side * wall.height);
            g.drawLine(left, y, left + width, y);
        }
        g.setStroke(new BasicStroke(1.5f));
        for (Marker marker : markers) {
            int x = (int) Math.round(indent + scale * (marker.along() - shown.start()));
            g.setColor(marker.colour());
            List.of(cut, wall).forEach(area -> g.drawLine(area.x + x, area.y, area.x + x, area.y + area.height));
        }
    }

    private void paintCut(Graphics2D g, Tube shown, AffineTransform toScreen) {
        var lumen = new Path2D.Double();
        var edge = new Path2D.Double();
        for (int i = 1; i < shown.rings().size(); i++) {
            Tube.Ring near = shown.rings().get(i - 1);
            Tube.Ring far = shown.rings().get(i);
            for (int side : new int[] {1, -1}) {
                double spoke = side > 0 ? turn : turn + 0.5;
                var line = new Line2D.Double(
                        near.along(), side * near.radius(spoke), far.along(), side * far.radius(spoke));
                if (!Double.isNaN(line.y1 + line.y2)) {
                    edge.append(line, false);
                    lumen.moveTo(near.along(), 0);
                    lumen.append(line, true);
                    lumen.lineTo(far.along(), 0);
                    lumen.closePath();
                }
            }
        }
        g.setColor(LUMEN);
        g.fill(toScreen.createTransformedShape(lumen));
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(WALL);
        g.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(toScreen.createTransformedShape(edge));
    }
}
