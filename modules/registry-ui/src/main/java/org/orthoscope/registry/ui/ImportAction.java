package org.orthoscope.registry.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JCheckBox;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.windows.WindowManager;
import org.orthoscope.registry.Inventory;
import org.orthoscope.registry.Registry;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Form;

/** Imports an inventory that a spreadsheet has saved. */
@ActionID(category = "Registry", id = "org.orthoscope.registry.ui.ImportAction")
@ActionRegistration(displayName = "&Import inventory…")
@ActionReference(path = "Menu/Registry", position = 200)
public final class ImportAction implements ActionListener {
    private static final String TITLE = "Import inventory";

    @Override
    public void actionPerformed(ActionEvent event) {
        ask();
    }

    static void ask() {
        FileDialogs.open(WindowManager.getDefault().getMainWindow(), TITLE, "CSV files", List.of("csv", "tsv", "txt"))
                .ifPresent(ImportAction::confirm);
    }

    private static void confirm(Path file) {
        var form = new Form(TITLE)
                .explain("Every row of " + file.getFileName() + " is imported, or none. If a row is refused, correct"
                        + " the file and press Import again.")
                .withRoomFor(9);
        JCheckBox update = form.field("Known scopes", "update", new JCheckBox("Let the file change their details"));
        form.open(
                "Import",
                () -> {
                    boolean allowed = update.isSelected();
                    return progress -> Inventory.importFrom(file, allowed, Registry.getDefault(), progress);
                },
                report -> Panes.report(TITLE, report.summary()));
    }
}
