package org.orthoscope.registry.ui;

import java.awt.Font;
import java.util.List;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Comparison;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/** What can be done with a stored calibration. */
final class CalibrationDialogs {
    private CalibrationDialogs() {}

    static void activate(CalibrationRecord record) {
        new Form("Activate calibration " + record.id())
                .explain("Every station will correct " + record.serial() + " at " + record.mode()
                        + " with this calibration of " + Times.day(record.savedAt()) + ". It keeps its due date, "
                        + Times.day(record.expiry().dueAt()) + "."
                        + (record.expiry().repaired()
                                ? "\n\nThe scope has been repaired since, so its optics may differ."
                                : ""))
                .open("Activate", () -> progress -> {
                    Registry.getDefault().activate(record);
                    return "Calibration " + record.id() + " is active.";
                });
    }

    static void revoke(CalibrationRecord record) {
        var form = new Form("Revoke calibration " + record.id())
                .explain("This cannot be undone. If it is the active calibration, " + record.serial()
                        + " is shown uncorrected at " + record.mode() + " until another is activated or made.");
        JTextField reason = form.line("Reason", "reason", "");
        form.open("Revoke", () -> {
            String typed = reason.getText();
            return progress -> {
                Registry.getDefault().revoke(record, typed);
                return "Calibration " + record.id() + " is revoked.";
            };
        });
    }

    static void compare(CalibrationRecord earlier, CalibrationRecord later) {
        Registry registry = Registry.getDefault();
        Jobs.run(
                "Comparing calibrations",
                progress -> Comparison.of(registry.load(earlier), registry.load(later)),
                result -> {
                    var facts = new Column(520);
                    facts.field("Earlier", PlainText.label(describe(earlier)));
                    facts.field("Later", PlainText.label(describe(later)));
                    result.facts().forEach((name, value) -> facts.field(name, PlainText.label(value)));
                    JTextArea conclusion = PlainText.paragraph(result.conclusion());
                    conclusion.setName("conclusion");
                    conclusion.setFont(conclusion.getFont().deriveFont(Font.BOLD));
                    facts.row(conclusion);
                    Panes.present("Compare calibrations", facts);
                });
    }

    static void pictures(CalibrationRecord record) {
        String title = "Pictures of calibration " + record.id();
        Jobs.run("Reading the pictures", progress -> Registry.getDefault().pictures(record), pictures -> {
            if (pictures.isEmpty()) {
                Messages.show(title, "This calibration was stored without pictures, as an imported one is.");
                return;
            }
            var tabs = new JTabbedPane(JTabbedPane.TOP, JTabbedPane.SCROLL_TAB_LAYOUT);
            for (Picture picture : pictures) {
                var canvas = new PictureCanvas();
                canvas.setName("source.picture");
                canvas.show(Scene.of(
                        picture, List.of(new Banner(Tone.NEUTRAL, "UNCORRECTED", describe(record))), Overlay.NONE));
                tabs.addTab("Picture " + (tabs.getTabCount() + 1), canvas);
            }
            Panes.present(title, tabs);
        });
    }

    private static String describe(CalibrationRecord record) {
        return "No. " + record.id() + " of " + Times.day(record.savedAt()) + ", " + record.mode();
    }
}
