package org.orthoscope.calibration.ui;

import java.awt.Component;
import java.util.Locale;
import java.util.prefs.Preferences;
import javax.swing.JComboBox;
import javax.swing.JOptionPane;
import org.openide.util.NbPreferences;
import org.orthoscope.base.Lengths;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.print.TargetSheet;
import org.orthoscope.optics.Target;
import org.orthoscope.print.Paper;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.Messages;

/** Which target is in use, remembered for the station, and the way to print it. */
final class TargetForm {
    private static final String PITCH = "pitchMm";
    private static final String PATTERN = "pattern";

    private final Preferences settings = NbPreferences.forModule(TargetForm.class);
    private final JComboBox<String> pattern = new JComboBox<>(new String[] {"Dots", "Chessboard"});
    private final JComboBox<String> pitch = new JComboBox<>(new String[] {"1", "2", "4", "6.35"});
    private volatile Target.Pattern chosen;

    TargetForm(Column column) {
        chosen = settings.getBoolean(PATTERN, false) ? Target.Pattern.CHESSBOARD : Target.Pattern.DOTS;
        pattern.setSelectedIndex(chosen == Target.Pattern.DOTS ? 0 : 1);
        pattern.addActionListener(event -> {
            chosen = pattern.getSelectedIndex() == 0 ? Target.Pattern.DOTS : Target.Pattern.CHESSBOARD;
            settings.putBoolean(PATTERN, chosen == Target.Pattern.CHESSBOARD);
        });
        pitch.setEditable(true);
        pitch.setSelectedItem(settings.get(PITCH, "2"));
        pitch.setToolTipText(
                "As printed on the target. 2 suits most scopes, 1 the thinnest, and 6.35 is the 13 x 19 grid.");
        pattern.setToolTipText("What to print, and what to look for first. Any other kind is recognised too.");
        column.field("Pattern", pattern);
        column.field("Pitch (mm)", pitch);
        column.row(Column.button("Save a target to print…", () -> print(column)));
    }

    /** Any thread may ask. */
    Target.Pattern pattern() {
        return chosen;
    }

    Target target() throws UnusableInput {
        String text = String.valueOf(pitch.getEditor().getItem());
        Target target = new Target(chosen, Lengths.parseMm(text, "The pitch"));
        settings.put(PITCH, text.strip());
        return target;
    }

    private void print(Component parent) {
        try {
            Target target = target();
            Paper[] papers = Paper.values();
            int paper = JOptionPane.showOptionDialog(
                    parent,
                    "Which paper will it be printed on?",
                    "Save a target",
                    JOptionPane.DEFAULT_OPTION,
                    JOptionPane.PLAIN_MESSAGE,
                    null,
                    new String[] {"A4", "Letter"},
                    Paper.of(Locale.getDefault()) == Paper.A4 ? "A4" : "Letter");
            if (paper != JOptionPane.CLOSED_OPTION) {
                FileDialogs.save(parent, "Save a target", "target-" + target.pitchMm() + "mm", "pdf")
                        .ifPresent(file -> Jobs.write(
                                "Saving the target", file, () -> TargetSheet.write(target, papers[paper], file)));
            }
        } catch (UnusableInput e) {
            Messages.show("Save a target", String.valueOf(e.getMessage()));
        }
    }
}
