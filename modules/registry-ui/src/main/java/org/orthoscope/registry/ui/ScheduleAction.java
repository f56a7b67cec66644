package org.orthoscope.registry.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import javax.swing.JTextField;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Schedule;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Jobs;

/** Sets when calibrations fall due. */
@ActionID(category = "Registry", id = "org.orthoscope.registry.ui.ScheduleAction")
@ActionRegistration(displayName = "&Schedule…")
@ActionReference(path = "Menu/Registry", position = 400)
public final class ScheduleAction implements ActionListener {
    private static final String TITLE = "Calibration schedule";

    @Override
    public void actionPerformed(ActionEvent event) {
        Jobs.run(TITLE, progress -> Registry.getDefault().schedule(), ScheduleAction::ask);
    }

    private static void ask(Schedule present) {
        var form = new Form(TITLE)
                .explain("This holds at every station, and for past calibrations too. A calibration also falls due at"
                        + " once when its scope returns from repair.");
        JTextField interval = form.line("Days until due", "interval", Integer.toString(present.intervalDays()));
        JTextField grace = form.line("Further days until overdue", "grace", Integer.toString(present.graceDays()));
        form.open("Save", () -> {
            String intervalText = interval.getText();
            String graceText = grace.getText();
            return progress -> {
                Registry.getDefault().setSchedule(new Schedule(days(intervalText), days(graceText)));
                return "The schedule is saved.";
            };
        });
    }

    private static int days(String typed) throws UnusableInput {
        try {
            return Integer.parseInt(typed.strip());
        } catch (NumberFormatException e) {
            throw new UnusableInput("\"" + typed + "\" is not a number of days. Write a whole number, such as 180.", e);
        }
    }
}
