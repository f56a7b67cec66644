package org.orthoscope.live.ui;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Corrector;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.frames.Correction;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/**
 * Draws a frame at the size of its canvases. Correcting and scaling are one step, so each pixel is interpolated once.
 * Every picture leaves here under a banner that says whether it is corrected.
 */
final class Renderer {
    private static final Banner RAW = new Banner(Tone.WARN, "UNCORRECTED", "");
    private static final Banner RAW_SIDE = new Banner(Tone.WARN, "UNCORRECTED", "Left of the line.");
    private static final Banner CORRECTED_SIDE = new Banner(Tone.PASS, "CORRECTED", "Right of the line.");

    private final Look look;
    private final Corrector corrector;
    private final Projection raw = new Projection(Projection.Kind.RAW);
    private final Projection rawToMatch = new Projection(Projection.Kind.RAW_TO_MATCH);
    private final Projection corrected = new Projection(Projection.Kind.CORRECTED);

    Renderer(Look look, Corrector corrector) {
        this.look = look;
        this.corrector = corrector;
    }

    /** A frame to which no calibration applies. */
    Scene asItIs(Picture frame, Banner reason, Sheets sheets) {
        return draw(raw, frame, Optional.empty(), 0, sheets).with(reason);
    }

    /** One or two scenes, from left to right. */
    List<Scene> scenes(Picture frame, Correction.Ready ready, Mode mode, Sheets sheets) {
        Optional<Correction.Ready> applied = Optional.of(ready);
        return switch (mode) {
            case CORRECTED -> List.of(draw(corrected, frame, applied, 0, sheets).with(trustIn(ready)));
            case RAW -> List.of(draw(raw, frame, applied, 0, sheets).with(RAW));
            case SIDE_BY_SIDE ->
                List.of(
                        draw(raw, frame, applied, 0, sheets).with(RAW),
                        draw(corrected, frame, applied, 1, sheets).with(trustIn(ready)));
            case WIPE -> List.of(wipe(frame, applied, sheets).with(RAW_SIDE).with(CORRECTED_SIDE));
        };
    }

    /** Of the corrected picture that was just drawn. */
    private Banner trustIn(Correction.Ready ready) {
        String trust =
                corrected.marks().allTrusted() ? "All that shows is trusted." : "Trusted inside the dashed line.";
        return new Banner(
                Tone.PASS, "CORRECTED", ready.calibration().trusted().isEmpty() ? "No part is trusted." : trust);
    }

    private Scene draw(
            Projection projection, Picture frame, Optional<Correction.Ready> ready, int canvas, Sheets sheets) {
        return draw(projection, frame, ready, sheets.get(canvas, look.room(canvas)));
    }

    private Scene draw(Projection projection, Picture frame, Optional<Correction.Ready> ready, Picture sheet) {
        Projection.Prepared prepared = projection.prepare(frame.size(), ready, sheet.size(), look);
        corrector.correct(prepared.table(), frame, sheet);
        return Scene.of(sheet, List.of(), prepared.marks().overlay(look.grid()));
    }

    private Scene wipe(Picture frame, Optional<Correction.Ready> ready, Sheets sheets) {
        FrameSize room = look.room(0);
        Picture both = sheets.get(0, room);
        Picture left = sheets.get(1, room);
        Overlay rightMarks = draw(corrected, frame, ready, both).overlay();
        Overlay leftMarks = draw(rawToMatch, frame, ready, left).overlay();
        int columns = (int) (look.wipe() * room.width());
        for (int row = 0; row < room.pixelCount(); row += room.width()) {
            System.arraycopy(left.pixels(), row, both.pixels(), row, columns);
        }
        double line = columns - 0.5;
        return Scene.of(both, List.of(), (graphics, screenPixel) -> {
            Shape all = graphics.getClip();
            graphics.clip(new Rectangle2D.Double(-0.5, -0.5, columns, room.height()));
            leftMarks.paint(graphics, screenPixel);
            graphics.setClip(all);
            graphics.clip(new Rectangle2D.Double(line, -0.5, room.width(), room.height()));
            rightMarks.paint(graphics, screenPixel);
            graphics.setClip(all);
            graphics.setColor(Color.WHITE);
            graphics.fill(new Rectangle2D.Double(line - screenPixel, -0.5, 2 * screenPixel, room.height()));
            graphics.fill(new Ellipse2D.Double(
                    line - 9 * screenPixel, room.height() / 2.0, 18 * screenPixel, 18 * screenPixel));
        });
    }
}
