package org.orthoscope.support.ui;

import java.awt.Dimension;
import java.awt.datatransfer.StringSelection;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.orthoscope.support.Doctor;
import org.orthoscope.support.Finding;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** Shows the doctor's report, ready to copy. */
@ActionID(category = "Help", id = "org.orthoscope.support.ui.DoctorAction")
@ActionRegistration(displayName = "&Doctor")
@ActionReference(path = "Menu/Help", position = 50)
public final class DoctorAction implements ActionListener {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 460;

    @Override
    public void actionPerformed(ActionEvent event) {
        Jobs.run("Examining this station", Doctor::examine, DoctorAction::show);
    }

    private static void show(List<Finding> findings) {
        var column = new Column(WIDTH);
        for (Finding finding : findings) {
            JTextArea fact = PlainText.paragraph(
                    switch (finding.health()) {
                        case OK -> finding.fact();
                        case NOTE -> "Note: " + finding.fact() + ". " + finding.remedy();
                        case FAULT -> "Fault: " + finding.fact() + ". " + finding.remedy();
                    });
            fact.setName("doctor." + finding.subject());
            if (finding.health() != Finding.Health.OK) {
                fact.setForeground((finding.health() == Finding.Health.NOTE ? Tone.WARN : Tone.FAIL).colour());
            }
            column.field(finding.subject(), fact);
        }
        var text = new StringSelection(findings.stream().map(Finding::text).collect(Collectors.joining("\n")));
        JButton copy = Column.button(
                "Copy", () -> column.getToolkit().getSystemClipboard().setContents(text, text));
        JScrollPane pane = column.scrolling();
        pane.setPreferredSize(new Dimension(WIDTH, Math.min(HEIGHT, column.getPreferredSize().height + 40)));
        var dialog = new DialogDescriptor(pane, "Doctor");
        dialog.setOptions(new Object[] {copy, NotifyDescriptor.OK_OPTION});
        dialog.setClosingOptions(new Object[] {NotifyDescriptor.OK_OPTION});
        DialogDisplayer.getDefault().notify(dialog);
    }
}
