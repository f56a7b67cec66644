package org.orthoscope.workbench;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.List;

/** Paints banners across the top of a canvas. Those that fit share a row, which leaves more room for the picture. */
final class BannerStrip {
    private static final int MARGIN_X = 12;
    private static final int MARGIN_Y = 5;
    private static final Color CALM_GROUND = new Color(0x10161B);

    private final Graphics2D g;
    private final Font font;
    private final int width;

    BannerStrip(Graphics2D g, Font font, int width) {
        this.g = g;
        this.font = font;
        this.width = width;
    }

    /** Returns the height that they took. */
    int paint(List<Banner> banners) {
        int[] needs = banners.stream()
                .mapToInt(banner -> 2 * MARGIN_X
                        + 2
                        + (int) new TextLayout(textOf(banner).getIterator(), g.getFontRenderContext()).getAdvance())
                .toArray();
        int top = 0;
        int next = 0;
        while (next < needs.length) {
            int first = next;
            int used = needs[next++];
            while (next < needs.length && used + needs[next] <= width) {
                used += needs[next++];
            }
            int left = 0;
            int height = 0;
            for (int i = first; i < next; i++) {
                int share = i == next - 1 ? width - left : needs[i] + (width - used) / (next - first);
                height = paint(banners.get(i), left, top, share);
                left += share;
            }
            top += height;
        }
        return top;
    }

    private int paint(Banner banner, int left, int top, int share) {
        var text = new CentredText(g, textOf(banner), share - 2 * MARGIN_X);
        int height = text.height() + 2 * MARGIN_Y;
        // Only what needs attention is bright: the room is dim, and good news is on show for a whole procedure.
        boolean calm = banner.tone() == Tone.PASS || banner.tone() == Tone.NEUTRAL;
        g.setColor(calm ? CALM_GROUND : banner.tone().colour());
        g.fillRect(left, top, share, height);
        g.setColor(calm ? banner.tone().colour() : Color.BLACK);
        text.paint(left + share / 2f, top + MARGIN_Y);
        return height;
    }

    private AttributedString textOf(Banner banner) {
        var text = new AttributedString((banner.headline() + "   " + banner.detail()).stripTrailing());
        text.addAttribute(TextAttribute.FONT, font);
        text.addAttribute(
                TextAttribute.FONT,
                font.deriveFont(Font.BOLD, font.getSize2D() * 1.2f),
                0,
                banner.headline().length());
        return text;
    }
}
