package org.orthoscope.registry.ui;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JTextField;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Backups;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Jobs;

/** Puts a backup in the registry's place. It works on a damaged registry too. */
@ActionID(category = "Registry", id = "org.orthoscope.registry.ui.RestoreAction")
@ActionRegistration(displayName = "&Restore…")
@ActionReference(path = "Menu/Registry", position = 310, separatorAfter = 350)
public final class RestoreAction implements ActionListener {
    private static final String TITLE = "Restore a backup";

    @Override
    public void actionPerformed(ActionEvent event) {
        Jobs.run(TITLE, progress -> Backups.getDefault().automatic(), RestoreAction::ask);
    }

    private static void ask(List<Path> automatic) {
        var form = new Form(TITLE)
                .explain("The registry will hold what the backup holds, at every station that uses it. Later changes"
                        + " leave the registry, but a copy of it as it is now is kept first.");
        JTextField file = form.line(
                "Backup",
                "backup",
                automatic.stream().findFirst().map(Path::toString).orElse(""));
        if (!automatic.isEmpty()) {
            var kept = new JComboBox<>(automatic.stream().map(Path::getFileName).toArray(Path[]::new));
            kept.addActionListener(
                    event -> file.setText(automatic.get(kept.getSelectedIndex()).toString()));
            form.field("Automatic backups", "automatic", kept);
        }
        form.field(
                "Elsewhere",
                "browse",
                Column.button(
                        "Choose a file…",
                        () -> FileDialogs.open(file, TITLE, "Backups", List.of("zip"))
                                .ifPresent(chosen -> file.setText(chosen.toString()))));
        file.setEditable(false);
        form.open(
                "Restore",
                () -> {
                    String chosen = file.getText();
                    return progress -> restore(chosen, progress);
                },
                done -> Panes.report(TITLE, done));
    }

    private static String restore(String file, Progress progress) throws UnusableInput {
        if (file.isEmpty()) {
            throw new UnusableInput("No backup is chosen. Choose a file.");
        }
        Optional<Path> kept = Backups.getDefault().restore(Path.of(file), true, progress);
        return "Restored " + file + "."
                + kept.map(place -> " What it replaced is in " + place + ".").orElse("");
    }
}
