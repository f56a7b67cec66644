package org.orthoscope.calibration.ui;

import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.JLabel;
import org.orthoscope.calibration.Aim;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.PlainText;

/** The live figures that guide the hand. They are rough, and are shown no finer than they are good for. */
final class Meters {
    private final JLabel marks = PlainText.label("");
    private final JLabel coverage = PlainText.label("");
    private final JLabel focus = PlainText.label("");
    private final JLabel glare = PlainText.label("");
    private final JLabel tilt = PlainText.label("");

    Meters(Column column) {
        marks.setName("aim.marks");
        column.field("Points found", marks);
        column.field("Coverage", coverage);
        column.field("Focus", focus);
        column.field("Glare", glare);
        column.field("Tilt", tilt);
        clear();
    }

    void clear() {
        Stream.of(marks, coverage, focus, glare, tilt).forEach(label -> label.setText("–"));
    }

    void show(Aim aim) {
        clear();
        marks.setText(Integer.toString(aim.marks().size()));
        glare.setText(aim.glare() < 0.005 ? "none" : Math.round(100 * aim.glare()) + "% of the view");
        if (!aim.marks().isEmpty()) {
            coverage.setText("about " + 5 * Math.round(20 * aim.coverage()) + "%");
            focus.setText(
                    aim.blurPx() == 0 ? "too blurred" : String.format(Locale.ROOT, "blur about %.1f px", aim.blurPx()));
            tilt.setText("about " + 5 * Math.round(aim.tiltDeg() / 5) + "°");
        }
    }
}
