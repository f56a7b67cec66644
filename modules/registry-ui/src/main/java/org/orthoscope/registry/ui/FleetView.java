package org.orthoscope.registry.ui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.beans.PropertyVetoException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.ListSelectionModel;
import javax.swing.table.TableColumn;
import org.netbeans.swing.outline.Outline;
import org.openide.explorer.ExplorerManager;
import org.openide.explorer.view.OutlineView;
import org.openide.explorer.view.Visualizer;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Tone;

/** The explorer view of the fleet. A click on a heading sorts it. */
final class FleetView extends JPanel implements ExplorerManager.Provider {
    private static final long serialVersionUID = 1L;
    private static final int SERIAL_WIDTH = 170;

    private final transient ExplorerManager manager = new ExplorerManager();
    private final OutlineView view = new OutlineView("Serial");
    private final Cells cells = new Cells();
    private transient List<FleetRow> rows = List.of();
    private transient List<ScopeNode> nodes = List.of();
    private boolean refilling;

    /** @param onChoice hears of each scope that the user highlights */
    FleetView(Consumer<Scope> onChoice) {
        super(new BorderLayout());
        ScopeNode.COLUMNS.forEach(column -> view.addPropertyColumn(column.name(), column.name()));
        view.setPopupAllowed(false);
        view.setQuickSearchAllowed(false);
        view.setDragSource(false);
        view.setDropTarget(false);
        view.setBorder(BorderFactory.createEmptyBorder());
        Outline outline = view.getOutline();
        outline.setName("fleet");
        outline.setRootVisible(false);
        outline.setColumnHidingAllowed(false);
        outline.setShowGrid(false);
        outline.setIntercellSpacing(new Dimension());
        outline.setRowHeight(Cells.rowHeight(outline));
        outline.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        outline.getTableHeader().setReorderingAllowed(false);
        for (int i = 0; i < outline.getColumnCount(); i++) {
            TableColumn column = outline.getColumnModel().getColumn(i);
            column.setPreferredWidth(
                    i == 0 ? SERIAL_WIDTH : ScopeNode.COLUMNS.get(i - 1).width());
            column.setCellRenderer((table, value, selected, focused, row, index) -> cell(row, index, selected));
        }
        manager.addPropertyChangeListener(event -> {
            if (!refilling && ExplorerManager.PROP_SELECTED_NODES.equals(event.getPropertyName())) {
                Stream.of(manager.getSelectedNodes())
                        .filter(ScopeNode.class::isInstance)
                        .forEach(
                                node -> onChoice.accept(((ScopeNode) node).row().scope()));
            }
        });
        add(view);
    }

    @Override
    public ExplorerManager getExplorerManager() {
        return manager;
    }

    /** Shows these rows, and highlights the one with a serial if it is among them. */
    void show(List<FleetRow> next, String serial) {
        refilling = true;
        try {
            if (!next.equals(rows)) {
                refill(next);
            }
            Node[] wanted = nodes.stream()
                    .filter(node -> node.row().scope().serial().equals(serial))
                    .toArray(Node[]::new);
            if (!Arrays.equals(wanted, manager.getSelectedNodes())) {
                manager.setSelectedNodes(wanted);
            }
        } catch (PropertyVetoException e) {
            throw new IllegalStateException("The view refused one of its own rows", e);
        } finally {
            refilling = false;
        }
    }

    void scrollToTop() {
        view.getVerticalScrollBar().setValue(0);
    }

    /** A new root costs one sort, where changing the old one's children would cost one for each gap in the list. */
    private void refill(List<FleetRow> next) {
        rows = next;
        nodes = next.stream().map(ScopeNode::new).toList();
        var children = new Children.Array();
        children.add(nodes.toArray(Node[]::new));
        manager.setRootContext(new AbstractNode(children));
    }

    /** The platform's own cells would take a serial that starts with an HTML tag for markup. */
    private Component cell(int row, int column, boolean selected) {
        Outline outline = view.getOutline();
        Object first = row < outline.getRowCount() ? outline.getValueAt(row, 0) : null;
        if (first == null || !(Visualizer.findNode(first) instanceof ScopeNode node)) {
            return cells.draw(outline, "", Optional.empty(), selected);
        }
        Object value = column == 0
                ? node.row().title()
                : ScopeNode.COLUMNS.get(column - 1).value().apply(node.row());
        Optional<Tone> tone = value instanceof Standing ? Optional.of(node.row().tone()) : Optional.empty();
        return cells.draw(outline, value.toString(), tone, selected);
    }
}
