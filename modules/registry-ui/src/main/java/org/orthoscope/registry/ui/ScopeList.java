package org.orthoscope.registry.ui;

import java.util.List;
import java.util.Optional;
import javax.swing.JList;
import javax.swing.ListSelectionModel;
import javax.swing.text.Position;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.SelectedScope;

/** The scopes. Its highlighted row and the station's selected scope follow each other. */
final class ScopeList extends JList<FleetRow> {
    private static final long serialVersionUID = 1L;

    private final transient SelectedScope selection;
    private transient List<FleetRow> rows = List.of();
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
                Optional.ofNullable(getSelectedValue())
                        .map(FleetRow::scope)
                        .ifPresentOrElse(selection::select, this::followSelection);
            }
        });
        selection.changes().addChangeListener(event -> followSelection());
    }

    void show(List<FleetRow> next) {
        if (!next.equals(rows)) {
            rows = next;
            following = true;
            setListData(next.toArray(FleetRow[]::new));
            followSelection();
        }
    }

    /** A stray letter must not change the scope in use. */
    @Override
    public int getNextMatch(String prefix, int start, Position.Bias bias) {
        return -1;
    }

    private void followSelection() {
        String serial = selection.get().map(Scope::serial).orElse("");
        following = true;
        rows.stream()
                .filter(row -> row.scope().serial().equals(serial))
                .findFirst()
                .ifPresentOrElse(row -> setSelectedValue(row, true), this::clearSelection);
        following = false;
    }
}
