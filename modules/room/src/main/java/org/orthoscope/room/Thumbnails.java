package org.orthoscope.room;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Item;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.Procedures;
import org.orthoscope.workbench.Tone;

/** Small pictures of items. A recording gets a sign, and a picture that is not corrected says so. */
final class Thumbnails {
    static final FrameSize SIZE = new FrameSize(72, 60);

    /** Correction interpolates between four pixels, so it works larger than the result, which is then averaged down. */
    private static final FrameSize WORKING = new FrameSize(4 * SIZE.width(), 4 * SIZE.height());

    private Thumbnails() {}

    static Icon blank(Item item) {
        return draw(g -> {
            if (item.kind() == Item.Kind.RECORDING) {
                g.setColor(Tone.NEUTRAL.colour());
                g.fillPolygon(new int[] {28, 28, 48}, new int[] {18, 42, 30}, 3);
            }
        });
    }

    /** Not for the event thread. */
    static Icon ofSnapshot(long number) throws UnusableInput {
        AssessedFrame frame =
                StillFrames.getDefault().of(Procedures.getDefault().snapshot(number));
        FrameSize raw = frame.raw().size();
        LookupTable table = frame.calibration()
                .map(it -> LookupTable.of(it, Framing.filling(it, WORKING)))
                .orElseGet(() -> LookupTable.uncorrected(raw, Framing.uncorrected(raw, WORKING, true)));
        Image small = new ImageIcon(table.correct(frame.raw())
                        .asImage()
                        .getScaledInstance(SIZE.width(), SIZE.height(), Image.SCALE_AREA_AVERAGING))
                .getImage();
        return draw(g -> {
            g.drawImage(small, 0, 0, null);
            if (frame.calibration().isEmpty()) {
                g.setColor(Tone.WARN.colour());
                g.fillRect(0, 0, SIZE.width(), 13);
                g.setColor(Color.BLACK);
                g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 10));
                g.drawString("uncorrected", 4, 10);
            }
        });
    }

    private static Icon draw(Consumer<Graphics2D> drawing) {
        var image = new BufferedImage(SIZE.width(), SIZE.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        drawing.accept(g);
        g.dispose();
        return new ImageIcon(image);
    }
}
