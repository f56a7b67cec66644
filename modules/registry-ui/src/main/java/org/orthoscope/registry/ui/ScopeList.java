package org.orthoscope.registry.ui;

import java.util.List;
import java.util.Optional;
import javax.swing.JList;
import javax.swing.ListSelectionModel;
import org.openide.util.Lookup;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.SelectedScope;

/** The scopes. Its highlighted row and the station's selected scope follow each other. */
final class ScopeList extends JList<Scope> {
    private static final long serialVersionUID = 1L;

    private final transient SelectedScope selection;
    private final transient Lookup.Result<Scope> selected;
    private transient List<Scope> scopes = List.of();
    private boolean following;

    ScopeList(SelectedScope selection) {
        this.selection = selection;
        var renderer = new ScopeRenderer();
        setName("scopes");
        setCellRenderer(renderer);
        // With both fixed, the list need not measure every row, and it takes its width from the window.
        setFixedCellHeight(renderer.rowHeight());
        setFixedCellWidth(1);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        addListSelectionListener(event -> {
            if (!following && !event.getValueIsAdjusting()) {
                Optional.ofNullable(getSelectedValue()).ifPresentOrElse(selection::select, this::followSelection);
            }
        });
        selected = selection.getLookup().lookupResult(Scope.class);
        selected.addLookupListener(event -> followSelection());
        // A result reports changes only once it has been asked for its contents.
        selected.allItems();
    }

    void show(List<Scope> next) {
        if (!next.equals(scopes)) {
            scopes = next;
            following = true;
            setListData(next.toArray(Scope[]::new));
            followSelection();
        }
    }

    private void followSelection() {
        String serial = selection.get().map(Scope::serial).orElse("");
        following = true;
        scopes.stream()
                .filter(scope -> scope.serial().equals(serial))
                .findFirst()
                .ifPresentOrElse(scope -> setSelectedValue(scope, true), this::clearSelection);
        following = false;
    }
}
