package org.orthoscope.registry.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.time.Instant;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.windows.WindowManager;
import org.orthoscope.registry.Backups;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Jobs;

/** Writes a backup where the user wants it. */
@ActionID(category = "Registry", id = "org.orthoscope.registry.ui.BackupAction")
@ActionRegistration(displayName = "&Back up…")
@ActionReference(path = "Menu/Registry", position = 300)
public final class BackupAction implements ActionListener {
    private static final String TITLE = "Back up the registry";

    @Override
    public void actionPerformed(ActionEvent event) {
        FileDialogs.save(
                        WindowManager.getDefault().getMainWindow(),
                        TITLE,
                        "orthoscope-" + Times.day(Instant.now()),
                        "zip")
                .ifPresent(file -> Jobs.run(
                        TITLE,
                        progress -> {
                            Backups.getDefault().write(file, progress);
                            return "Saved " + file
                                    + ". It holds patients' data, so keep it as you would their records.";
                        },
                        done -> Panes.report(TITLE, done)));
    }
}
