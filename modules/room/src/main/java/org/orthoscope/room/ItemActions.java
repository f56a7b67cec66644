package org.orthoscope.room;

import java.awt.Component;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.openide.awt.StatusDisplayer;
import org.openide.util.Lookup;
import org.orthoscope.capture.Sources;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.procedure.PictureExport;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.SharedFeed;
import org.orthoscope.workbench.Windows;

/** What the user can do with an item of a procedure. For the event thread. */
public final class ItemActions {
    private ItemActions() {}

    /** A snapshot gets a window, a recording plays in Live, and a measurement opens in its feature. */
    public static void open(Item item) {
        switch (item.kind()) {
            case SNAPSHOT -> SnapshotWindow.show(item);
            case RECORDING -> play(item);
            case MEASUREMENT ->
                ItemViewer.of(item)
                        .ifPresentOrElse(
                                viewer -> viewer.open(item),
                                () -> Messages.show(
                                        item.title(), "The feature that opens it is not installed at this station."));
        }
    }

    /** Takes what has been moved or deleted off the screen. */
    public static void forget(List<Item> items) {
        SnapshotWindow.closeAllOf(items);
        Lookup.getDefault().lookupAll(ItemViewer.class).forEach(viewer -> viewer.forget(items));
    }

    static void label(Item item, String site) {
        Jobs.run(
                "Setting the site",
                progress -> {
                    Casebook.getDefault().label(item, site);
                    return site;
                },
                done -> {});
    }

    static void editSites(List<String> seen) {
        Form form = new Form("The clinic's sites")
                .explain(
                        "One on each line. The list is the same at every station, and labels that have been given keep their words.");
        var text = new JTextArea(String.join("\n", seen), 12, 0);
        text.setName("sites");
        var pane = new JScrollPane(text);
        pane.setMinimumSize(pane.getPreferredSize());
        form.row(pane).open("Save", () -> {
            List<String> sites = text.getText().lines().toList();
            return progress -> {
                Casebook.getDefault().setSites(seen, sites);
                return "The sites are saved";
            };
        });
    }

    static void export(Item item, Component parent) {
        FileDialogs.open(parent, "Export " + item.title(), "Folders", List.of())
                .ifPresent(folder -> Jobs.run(
                        "Exporting",
                        progress -> PictureExport.getDefault().write(item, folder, progress),
                        file -> StatusDisplayer.getDefault().setStatusText("Saved " + file)));
    }

    static void delete(Item item) {
        Jobs.run(
                "Deleting",
                progress -> Casebook.getDefault().restingOn(item),
                doomed -> new Form("Delete " + item.title())
                        .explain("Deletes " + titles(doomed)
                                + " for good. The audit trail notes it. Backups and exported files are not touched.")
                        .open(
                                "Delete",
                                () -> progress -> {
                                    Casebook.getDefault().delete(doomed);
                                    return doomed;
                                },
                                ItemActions::forget));
    }

    static String titles(List<Item> items) {
        return items.stream().map(item -> item.title().toLowerCase(Locale.ROOT)).collect(Collectors.joining(", "));
    }

    private static void play(Item item) {
        Jobs.run(
                "Opening the recording",
                progress -> Sources.video(
                        PictureExport.getDefault().videoOf(Casebook.getDefault().recording(item.number()))),
                source -> {
                    SharedFeed.getDefault().choose(source);
                    Windows.show(Windows.LIVE);
                });
    }
}
