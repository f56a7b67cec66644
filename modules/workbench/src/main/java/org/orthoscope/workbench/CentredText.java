package org.orthoscope.workbench;

import java.awt.Graphics2D;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Text wrapped to a width, with each line centred. */
final class CentredText {
    private final Graphics2D g;
    private final List<TextLayout> lines;

    CentredText(Graphics2D g, AttributedString text, int width) {
        this.g = g;
        var measurer = new LineBreakMeasurer(text.getIterator(), g.getFontRenderContext());
        lines = Stream.generate(() -> measurer.nextLayout(Math.max(1, width)))
                .takeWhile(Objects::nonNull)
                .toList();
    }

    int height() {
        return lines.stream().mapToInt(CentredText::heightOf).sum();
    }

    void paint(float middleX, int top) {
        int y = top;
        for (TextLayout line : lines) {
            line.draw(g, middleX - line.getVisibleAdvance() / 2, y + line.getAscent());
            y += heightOf(line);
        }
    }

    private static int heightOf(TextLayout line) {
        return (int) Math.ceil(line.getAscent() + line.getDescent() + line.getLeading());
    }
}
