package org.orthoscope.registry.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.event.ChangeListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeField;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.RegistryWatch;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.Tone;

/**
 * The whole fleet, with one scope's details and history. Browsing here leaves the station's scope alone, since live
 * video would otherwise be corrected for whichever row was last clicked.
 */
@TopComponent.Description(preferredID = FleetWindow.ID, persistenceType = TopComponent.PERSISTENCE_NEVER)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 800)
@TopComponent.OpenActionRegistration(displayName = "&Fleet", preferredID = FleetWindow.ID)
@ActionID(category = "Window", id = "org.orthoscope.registry.ui.FleetWindow")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 110),
    @ActionReference(path = "Menu/Registry", position = 100)
})
public final class FleetWindow extends TopComponent {
    static final String ID = "FleetWindow";
    private static final long serialVersionUID = 1L;
    private static final String FIRST_STEPS = """
            No scopes yet.

            Press "Add scope…" for one scope. For many, save your inventory from a spreadsheet as CSV, with at least \
            the columns serial and model, and press "Import…".

            To share the scopes of other rooms, choose "Location…" in the Registry menu.""";

    private final transient SelectedScope station = SelectedScope.getDefault();
    private final transient Consumer<RegistryWatch.Fleet> onFleet = this::follow;
    private final transient ChangeListener onStation = event -> followStation();
    private final JTextField search =
            Panes.searchField("fleet.search", "Search serial, model, location, notes", this::narrowAnew);
    private final StandingFilter filter = new StandingFilter(this::narrowAnew);
    private final JTextArea notice = Panes.notice("fleet.notice");
    private final FleetView view = new FleetView(this::choose);
    private final ScopePane pane = new ScopePane();
    private final JSplitPane split = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, view, pane);
    private transient List<FleetRow> rows = List.of();
    private transient Optional<String> problem = Optional.empty();
    private String stamp = "";
    private String serial = "";
    private String stationSerial = "";

    public FleetWindow() {
        setName("Fleet");
        var top = new JPanel(new BorderLayout());
        top.add(
                Panes.bar(
                        search,
                        Column.button("Add scope…", () -> ScopeDialog.add(this::choose)),
                        Column.button("Import…", ImportAction::ask),
                        Column.button("Export…", ExportAction::ask)),
                BorderLayout.NORTH);
        top.add(filter, BorderLayout.CENTER);
        top.add(notice, BorderLayout.SOUTH);
        for (JComponent half : List.of(view, pane)) {
            half.setMinimumSize(new Dimension(0, 80));
            half.setPreferredSize(new Dimension(0, 80));
        }
        split.setResizeWeight(0.33);
        setLayout(new BorderLayout());
        add(top, BorderLayout.NORTH);
        add(split, BorderLayout.CENTER);
    }

    @Override
    protected void componentShowing() {
        RegistryWatch.getDefault().addListener(onFleet);
        station.changes().addChangeListener(onStation);
    }

    @Override
    protected void componentHidden() {
        RegistryWatch.getDefault().removeListener(onFleet);
        station.changes().removeChangeListener(onStation);
    }

    private void follow(RegistryWatch.Fleet fleet) {
        rows = FleetRow.of(fleet.scopes(), Instant.now());
        problem = fleet.problem();
        stamp = fleet.stamp();
        followStation();
    }

    private void followStation() {
        String selected = station.get().map(Scope::serial).orElse("");
        if (!selected.equals(stationSerial)) {
            stationSerial = selected;
            serial = selected;
        }
        narrow();
    }

    private void choose(Scope scope) {
        serial = scope.serial();
        showChosen();
    }

    private void narrowAnew() {
        view.scrollToTop();
        narrow();
    }

    private void narrow() {
        Predicate<Scope> matches = ScopeField.search(search.getText());
        List<FleetRow> found =
                rows.stream().filter(row -> matches.test(row.scope())).toList();
        List<FleetRow> shown = found.stream().filter(filter::accepts).toList();
        filter.count(found);
        filter.setVisible(!rows.isEmpty());
        split.setVisible(!rows.isEmpty());
        view.show(shown, serial);
        showChosen();
        if (problem.isPresent()) {
            Panes.say(
                    notice, Tone.FAIL, problem.get() + (rows.isEmpty() ? "" : " These are the scopes as last known."));
        } else {
            Panes.say(notice, Tone.NEUTRAL, rows.isEmpty() ? FIRST_STEPS : shown.isEmpty() ? "No scope matches." : "");
        }
    }

    private void showChosen() {
        pane.show(
                rows.stream().filter(row -> row.scope().serial().equals(serial)).findFirst(), stamp);
    }
}
