package org.orthoscope.workbench;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.text.AttributedString;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/**
 * Shows a {@link Scene}. Banners take their room from the picture and never cover it. The picture is scaled once,
 * straight to the device's pixels, so it stays sharp on HiDPI screens.
 */
public final class PictureCanvas extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int MARGIN_X = 12;
    private static final int MARGIN_Y = 5;
    private static final Color CALM_GROUND = new Color(0x10161B);

    private transient Scene scene = Scene.empty(List.of(), "");

    public PictureCanvas() {
        setBackground(Color.BLACK);
        setPreferredSize(new Dimension(640, 480));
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
            int top = 0;
            for (Banner banner : scene.banners()) {
                top += paintBanner(g, banner, top);
            }
            var area = new Rectangle(0, top, getWidth(), getHeight() - top);
            if (!area.isEmpty()) {
                scene.picture().ifPresentOrElse(picture -> paintPicture(g, picture, area), () -> paintHint(g, area));
            }
        } finally {
            g.dispose();
        }
    }

    /** Returns the height that it took. */
    private int paintBanner(Graphics2D g, Banner banner, int top) {
        var text = new AttributedString(banner.headline() + "   " + banner.detail());
        text.addAttribute(TextAttribute.FONT, getFont());
        Font bold = getFont().deriveFont(Font.BOLD, getFont().getSize2D() * 1.2f);
        text.addAttribute(TextAttribute.FONT, bold, 0, banner.headline().length());
        List<TextLayout> lines = wrap(g, text);
        int height =
                2 * MARGIN_Y + lines.stream().mapToInt(PictureCanvas::heightOf).sum();
        // Only what needs attention is bright: the room is dim, and good news is on show for a whole procedure.
        boolean calm = banner.tone() == Tone.PASS || banner.tone() == Tone.NEUTRAL;
        g.setColor(calm ? CALM_GROUND : banner.tone().colour());
        g.fillRect(0, top, getWidth(), height);
        g.setColor(calm ? banner.tone().colour() : Color.BLACK);
        paintCentred(g, lines, top + MARGIN_Y);
        return height;
    }

    private void paintHint(Graphics2D g, Rectangle area) {
        if (!scene.hint().isEmpty()) {
            var text = new AttributedString(scene.hint());
            text.addAttribute(TextAttribute.FONT, getFont().deriveFont(getFont().getSize2D() * 1.3f));
            g.setColor(Tone.NEUTRAL.colour());
            paintCentred(g, wrap(g, text), area.y + area.height * 2 / 5);
        }
    }

    private void paintPicture(Graphics2D g, Picture picture, Rectangle area) {
        FrameSize size = picture.size();
        Fit fit = Fit.of(size, area);
        g.transform(fit.transform());
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(picture.asImage(), AffineTransform.getTranslateInstance(-0.5, -0.5), null);

        g.clip(new Rectangle2D.Double(-0.5, -0.5, size.width(), size.height()));
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        scene.overlay().paint(g, (float) (1 / fit.scale()));
    }

    private List<TextLayout> wrap(Graphics2D g, AttributedString text) {
        var measurer = new LineBreakMeasurer(text.getIterator(), g.getFontRenderContext());
        float width = Math.max(1, getWidth() - 2 * MARGIN_X);
        return Stream.generate(() -> measurer.nextLayout(width))
                .takeWhile(Objects::nonNull)
                .toList();
    }

    private void paintCentred(Graphics2D g, List<TextLayout> lines, int top) {
        int y = top;
        for (TextLayout line : lines) {
            line.draw(g, (getWidth() - line.getVisibleAdvance()) / 2, y + line.getAscent());
            y += heightOf(line);
        }
    }

    private static int heightOf(TextLayout line) {
        return (int) Math.ceil(line.getAscent() + line.getDescent() + line.getLeading());
    }
}
