package org.orthoscope.registry.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.time.Instant;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.windows.WindowManager;
import org.orthoscope.registry.Inventory;
import org.orthoscope.registry.Registry;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Jobs;

/** Writes the inventory for a spreadsheet. */
@ActionID(category = "Registry", id = "org.orthoscope.registry.ui.ExportAction")
@ActionRegistration(displayName = "&Export inventory…")
@ActionReference(path = "Menu/Registry", position = 210, separatorAfter = 250)
public final class ExportAction implements ActionListener {
    @Override
    public void actionPerformed(ActionEvent event) {
        ask();
    }

    static void ask() {
        FileDialogs.save(WindowManager.getDefault().getMainWindow(), "Export inventory", "scopes", "csv")
                .ifPresent(file -> Jobs.write(
                        "Exporting the inventory",
                        file,
                        () -> Inventory.export(Registry.getDefault().scopes(), Instant.now(), file)));
    }
}
