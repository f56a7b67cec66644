package org.orthoscope.measurement.ui;

import java.awt.BorderLayout;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.Tone;

/** The strip under the picture: what the tool wants next, and the button that confirms a proposed outline. */
final class HintBar {
    private HintBar() {}

    static JComponent of(Session session, RimPicker rims) {
        JTextArea hint = Controls.text("measure.tool", "", Tone.NEUTRAL);
        // A fixed height, so that the picture does not move under the mouse when the words change.
        hint.setRows(2);
        JButton confirm = Column.mainButton("Confirm outline", rims::confirm);
        confirm.setRequestFocusEnabled(false);
        confirm.setToolTipText("Key: Enter");
        var bar = new JPanel(new BorderLayout(10, 0));
        bar.setBorder(BorderFactory.createEmptyBorder(4, 10, 4, 10));
        bar.add(hint, BorderLayout.CENTER);
        bar.add(confirm, BorderLayout.EAST);
        rims.follow(() -> {
            hint.setText(
                    session.isEditable() ? rims.advice().orElse(session.tool().hint()) : " ");
            hint.setForeground((rims.advice().isPresent() ? Tone.WARN : Tone.NEUTRAL).colour());
            confirm.setVisible(rims.proposal().isPresent());
        });
        return bar;
    }
}
