package org.orthoscope.registry.ui;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.Windows;

/** All about one scope. Only the tab in front reads the registry. */
final class ScopePane extends JPanel {
    private static final long serialVersionUID = 1L;

    /** A tab's content. */
    interface Tab {
        JComponent component();

        /** Called again whenever the scope or anything else in the registry has changed. */
        void show(FleetRow row);
    }

    private final transient List<Tab> contents =
            List.of(new DetailsTab(), new HistoryTab(), new DriftTab(), new AuditView());
    private final JTabbedPane tabs = new JTabbedPane();
    private final JLabel title = PlainText.label("");
    private final JButton use = Column.button("Use at this station", () -> withScope(ScopePane::use));
    private final JButton edit = Column.button("Edit…", () -> withScope(ScopeDialog::edit));
    private transient Optional<FleetRow> row = Optional.empty();
    private String stamp = "";

    ScopePane() {
        super(new BorderLayout());
        List<String> names = List.of("Details", "History", "Drift", "Audit trail");
        IntStream.range(0, names.size())
                .forEach(i -> tabs.addTab(names.get(i), contents.get(i).component()));
        tabs.setName("scope.tabs");
        tabs.addChangeListener(event -> fill());
        title.setName("scope.title");
        title.setFont(title.getFont().deriveFont(Font.BOLD, title.getFont().getSize2D() * 1.15f));
        add(Panes.bar(title, use, edit), BorderLayout.NORTH);
        add(tabs, BorderLayout.CENTER);
        fill();
    }

    /** @param nextStamp see {@link RegistryWatch.Fleet#stamp} */
    void show(Optional<FleetRow> next, String nextStamp) {
        if (!next.equals(row) || !nextStamp.equals(stamp)) {
            row = next;
            stamp = nextStamp;
            fill();
        }
    }

    private void fill() {
        title.setText(row.map(FleetRow::title).orElse("Click a scope to see its details and history."));
        Stream.of(tabs, use, edit).forEach(part -> part.setVisible(row.isPresent()));
        row.ifPresent(contents.get(tabs.getSelectedIndex())::show);
    }

    private void withScope(Consumer<Scope> action) {
        row.map(FleetRow::scope).ifPresent(action);
    }

    private static void use(Scope scope) {
        SelectedScope.getDefault().select(scope);
        Windows.show(Windows.LIVE);
    }
}
