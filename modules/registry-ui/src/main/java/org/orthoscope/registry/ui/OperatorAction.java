package org.orthoscope.registry.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import javax.swing.JTextField;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.orthoscope.registry.Station;
import org.orthoscope.workbench.Form;

/** Asks who is working at this station. */
@ActionID(category = "Registry", id = "org.orthoscope.registry.ui.OperatorAction")
@ActionRegistration(displayName = "&Operator…")
@ActionReference(path = "Menu/Registry", position = 420)
public final class OperatorAction implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
        var form = new Form("Operator")
                .explain("This name goes on calibrations, measurements and the audit trail until the desktop closes.");
        JTextField name =
                form.line("Name or initials", "operator", Station.getDefault().operator());
        name.selectAll();
        form.open("Save", () -> {
            String typed = name.getText();
            return progress -> {
                Station.getDefault().setOperator(typed);
                return "The operator is " + Station.getDefault().operator() + ".";
            };
        });
    }
}
