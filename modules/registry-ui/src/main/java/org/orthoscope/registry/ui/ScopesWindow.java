package org.orthoscope.registry.ui;

import java.awt.BorderLayout;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;
import org.orthoscope.registry.Barcode;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeField;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.RegistryWatch;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.Tone;
import org.orthoscope.workbench.Windows;

/** Where the scope in use is picked, with buttons for what can be done with it. */
@TopComponent.Description(preferredID = "ScopesWindow")
@TopComponent.Registration(mode = "explorer", openAtStartup = true, position = 100)
@TopComponent.OpenActionRegistration(displayName = "&Scopes", preferredID = "ScopesWindow")
@ActionID(category = "Window", id = "org.orthoscope.registry.ui.ScopesWindow")
@ActionReference(path = "Menu/Window", position = 100)
public final class ScopesWindow extends TopComponent {
    private static final long serialVersionUID = 1L;
    private static final String LAST_KNOWN =
            "Using the last known calibrations: the registry is unavailable. The Fleet window says why.";
    private static final String FIRST_STEPS = """
            No scopes yet.

            1. Add a scope by its serial number, or import a list in the Fleet window.

            2. Have it calibrated from a picture of the dot target.

            3. Choose its video source in the Live window.""";

    private final transient SelectedScope selection = SelectedScope.getDefault();
    private final JTextField search = Panes.searchField("scopes.search", "Search or scan", this::narrow);
    private final JTextArea notice = Panes.notice("scopes.notice");
    private final ScopeList list = new ScopeList(selection);
    private transient List<FleetRow> rows = List.of();
    private transient Optional<String> problem = Optional.empty();

    public ScopesWindow() {
        setName("Scopes");
        putClientProperty(PROP_CLOSING_DISABLED, true);
        associateLookup(selection.getLookup());

        Panes.say(notice, Tone.NEUTRAL, "Reading the registry…");
        search.addActionListener(event -> selectTyped());
        search.addFocusListener(new FocusAdapter() {
            /** As the first control it gets the focus unasked, and would then swallow the Live window's keys. */
            @Override
            public void focusGained(FocusEvent event) {
                if (event.getCause() == FocusEvent.Cause.ACTIVATION
                        && search.getText().isEmpty()) {
                    list.requestFocusInWindow();
                }
            }
        });
        var top = new JPanel(new BorderLayout());
        top.add(Panes.bar(search, Column.button("Fleet", () -> Windows.show(FleetWindow.ID))), BorderLayout.NORTH);
        top.add(notice, BorderLayout.CENTER);
        setLayout(new BorderLayout());
        add(top, BorderLayout.NORTH);
        add(Panes.scrolling(list), BorderLayout.CENTER);
        add(ActionButtons.panel(selection.getLookup()), BorderLayout.SOUTH);
        RegistryWatch.getDefault().addListener(fleet -> {
            rows = FleetRow.of(fleet.scopes(), Instant.now());
            problem = fleet.problem();
            narrow();
        });
    }

    /** Retired scopes show only in a search. The scope in use always shows. */
    private void narrow() {
        Predicate<Scope> wanted = search.getText().isBlank()
                ? scope -> scope.status() != Scope.Status.RETIRED
                : ScopeField.search(search.getText());
        String inUse = selection.get().map(Scope::serial).orElse("");
        list.show(rows.stream()
                .filter(row -> row.scope().serial().equals(inUse) || wanted.test(row.scope()))
                .toList());
        if (problem.isPresent()) {
            Panes.say(notice, Tone.FAIL, rows.isEmpty() ? problem.get() : LAST_KNOWN);
        } else if (rows.isEmpty()) {
            Panes.say(notice, Tone.NEUTRAL, FIRST_STEPS);
        } else {
            boolean none = !search.getText().isBlank()
                    && rows.stream().map(FleetRow::scope).noneMatch(wanted);
            Panes.say(notice, Tone.WARN, none ? "No scope matches." : "");
        }
    }

    /** Only a whole serial or identifier will do: part of one may belong to a scope that was never added. */
    private void selectTyped() {
        Barcode.find(search.getText(), RegistryWatch.getDefault().scopes()).ifPresent(scope -> {
            selection.select(scope);
            search.setText("");
            list.requestFocusInWindow();
        });
    }
}
