package org.orthoscope.calibration.ui;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.List;
import javax.swing.JPanel;
import org.orthoscope.calibration.QuickCheck;
import org.orthoscope.calibration.View;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/** What a quick check found. */
final class CheckPanel extends JPanel {
    private static final long serialVersionUID = 1L;

    CheckPanel(Scope scope, View view, QuickCheck check, Runnable onAgain, Runnable onDone) {
        super(new BorderLayout());
        Banner finding = switch (check.finding()) {
            case HOLDS -> new Banner(Tone.PASS, "HOLDS", check.message());
            case CHANGED -> new Banner(Tone.FAIL, "CHANGED", check.message());
            case UNCLEAR -> new Banner(Tone.WARN, "UNCLEAR", check.message());
        };
        Scene scene = Scene.of(
                view.picture(),
                List.of(finding, new Banner(Tone.NEUTRAL, "UNCORRECTED", "The last view that was checked.")),
                Overlay.NONE);
        PictureCanvas canvas = new PictureCanvas();
        canvas.setName("check.result");
        canvas.show(scope.simulated() ? scene.with(Banner.SIMULATED) : scene);

        JPanel actions = new JPanel(new FlowLayout(FlowLayout.TRAILING, 8, 8));
        actions.add(Column.button("Check again", onAgain));
        actions.add(
                check.finding() == QuickCheck.Finding.CHANGED
                        ? Column.mainButton("Calibrate now", () -> CalibrationWindow.start(scope, Purpose.CALIBRATE))
                        : Column.mainButton("Go to Live", onDone));
        add(canvas);
        add(actions, BorderLayout.SOUTH);
    }
}
