package org.orthoscope.workbench;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.TextAttribute;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.text.AttributedString;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/**
 * Shows a {@link Scene}. Banners take their room from the picture and never cover it. The picture is scaled once,
 * straight to the device's pixels, so it stays sharp on HiDPI screens.
 */
public final class PictureCanvas extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int HINT_MARGIN = 24;

    private transient Scene scene = Scene.empty(List.of(), "");

    private transient Consumer<FrameSize> onRoom = room -> {};
    private transient Optional<FrameSize> room = Optional.empty();

    private transient Optional<Fit> painted = Optional.empty();

    public PictureCanvas() {
        setBackground(Color.BLACK);
        setPreferredSize(new Dimension(640, 480));
    }

    /** Reports the room below the banners, in the device's pixels. A picture of just that size is copied, not scaled. */
    public void reportRoomTo(Consumer<FrameSize> listener) {
        onRoom = listener;
    }

    /** The place in the picture under a point of the canvas. Empty beside the picture. */
    public Optional<Point2D> inPicture(Point2D onCanvas) {
        return scene.picture()
                .flatMap(picture -> painted.map(fit -> fit.toPicture(onCanvas))
                        .filter(new Rectangle2D.Double(
                                -0.5,
                                -0.5,
                                picture.size().width(),
                                picture.size().height())::contains));
    }

    public void show(Scene next) {
        scene = next;
        getAccessibleContext()
                .setAccessibleDescription(next.banners().stream()
                        .map(banner -> banner.headline() + " " + banner.detail())
                        .collect(Collectors.joining(" ", "", next.hint())));
        repaint();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        var g = (Graphics2D) graphics.create();
        try {
            g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            int top = new BannerStrip(g, getFont(), getWidth()).paint(scene.banners());
            var area = new Rectangle(0, top, getWidth(), getHeight() - top);
            if (!area.isEmpty()) {
                noteRoom(area, g.getTransform().getScaleX());
                scene.picture().ifPresentOrElse(picture -> paintPicture(g, picture, area), () -> paintHint(g, area));
            }
        } finally {
            g.dispose();
        }
    }

    private void noteRoom(Rectangle area, double density) {
        var now = new FrameSize(Math.max(1, (int) (area.width * density)), Math.max(1, (int) (area.height * density)));
        if (!room.equals(Optional.of(now))) {
            room = Optional.of(now);
            onRoom.accept(now);
        }
    }

    private void paintHint(Graphics2D g, Rectangle area) {
        if (!scene.hint().isEmpty()) {
            var text = new AttributedString(scene.hint());
            text.addAttribute(TextAttribute.FONT, getFont().deriveFont(getFont().getSize2D() * 1.3f));
            g.setColor(Tone.NEUTRAL.colour());
            new CentredText(g, text, getWidth() - 2 * HINT_MARGIN).paint(getWidth() / 2f, area.y + area.height * 2 / 5);
        }
    }

    private void paintPicture(Graphics2D g, Picture picture, Rectangle area) {
        FrameSize size = picture.size();
        Fit fit = Fit.of(size, area);
        painted = Optional.of(fit);
        g.transform(fit.transform());
        AffineTransform toDevice = g.getTransform();
        if (Math.abs(toDevice.getScaleX() - 1) * Math.min(size.width(), size.height()) < 1) {
            g.setTransform(AffineTransform.getTranslateInstance(
                    Math.floor(toDevice.getTranslateX()) + 0.5, Math.floor(toDevice.getTranslateY()) + 0.5));
        } else {
            g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        }
        g.drawImage(picture.asImage(), AffineTransform.getTranslateInstance(-0.5, -0.5), null);

        g.clip(new Rectangle2D.Double(-0.5, -0.5, size.width(), size.height()));
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        scene.overlay().paint(g, (float) (1 / fit.scale()));
    }
}
