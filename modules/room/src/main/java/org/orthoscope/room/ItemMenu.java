package org.orthoscope.room;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.PlainText;

/** An item's site, and what else can be done with it. */
public final class ItemMenu {
    private ItemMenu() {}

    /** A button that names the site, and drops the menu. */
    public static JButton button(Item item) {
        JButton button = PlainText.literal(new JButton());
        button.setText((item.site().isEmpty() ? "Site" : item.site()) + "  ▾");
        button.setName("menu." + item.title());
        button.setToolTipText("Label, move, export or delete " + item.title());
        button.addActionListener(event -> drop(item, button));
        return button;
    }

    /** Drops the menu from a component, once the clinic's sites have been read. */
    public static void drop(Item item, JComponent from) {
        Jobs.run("Reading the sites", progress -> Casebook.getDefault().sites(), sites -> {
            if (from.isShowing()) {
                menu(item, sites, from).show(from, 0, from.getHeight());
            }
        });
    }

    private static JPopupMenu menu(Item item, List<String> sites, JComponent parent) {
        var menu = new JPopupMenu();
        Stream.concat(sites.stream(), Stream.of(item.site(), "")).distinct().forEach(site -> {
            JMenuItem entry = PlainText.literal(new JRadioButtonMenuItem());
            entry.setText(site.isEmpty() ? "No site" : site);
            entry.setSelected(site.equals(item.site()));
            entry.addActionListener(event -> ItemActions.label(item, site));
            menu.add(entry);
        });
        menu.add("Edit the list of sites…").addActionListener(event -> ItemActions.editSites(sites));
        menu.addSeparator();
        if (item.kind() != Item.Kind.MEASUREMENT) {
            menu.add("Export to a folder…").addActionListener(event -> ItemActions.export(item, parent));
        }
        menu.add("Move to another procedure…").addActionListener(event -> MoveDialog.open(item));
        menu.add("Delete…").addActionListener(event -> ItemActions.delete(item));
        return menu;
    }
}
