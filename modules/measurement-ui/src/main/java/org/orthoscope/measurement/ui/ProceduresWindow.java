package org.orthoscope.measurement.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.windows.TopComponent;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Visit;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Times;
import org.orthoscope.room.Query;
import org.orthoscope.room.Widgets;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.RegistryWatch;
import org.orthoscope.workbench.Tone;

/** Finds procedures, with their snapshots, recordings and measurements. */
@TopComponent.Description(preferredID = ProceduresWindow.ID, persistenceType = TopComponent.PERSISTENCE_NEVER)
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 700)
@TopComponent.OpenActionRegistration(displayName = "P&rocedures", preferredID = ProceduresWindow.ID)
@ActionID(category = "Window", id = "org.orthoscope.measurement.ui.ProceduresWindow")
@ActionReferences({
    @ActionReference(path = "Menu/Window", position = 350),
    @ActionReference(path = "Menu/Measure", position = 300, separatorBefore = 250)
})
public final class ProceduresWindow extends TopComponent {
    static final String ID = "ProceduresWindow";
    private static final long serialVersionUID = 1L;
    private static final int WIDTH = 290;

    private final transient Consumer<RegistryWatch.Fleet> onFleet = this::follow;
    private final transient Query<Listing> query = new Query<>(this::show, this::showProblem);
    private final transient ProcedurePane pane = new ProcedurePane();
    private final JTextField search = new JTextField();
    private final JCheckBox onlyFlagged = new JCheckBox("Only revoked calibrations");
    private final JTextArea notice = Controls.text("procedures.notice", "", Tone.NEUTRAL);
    private final JList<Visit> list =
            TwoLines.list("procedures", this::title, ProceduresWindow::detail, this::isFlagged);
    private transient Listing listing = new Listing(List.of(), Set.of());
    private String stamp = "";
    private boolean filling;

    /** The flagged ones have a measurement whose calibration is revoked. */
    private record Listing(List<Visit> all, Set<Long> flagged) {}

    public ProceduresWindow() {
        setName("Procedures");
        search.setName("procedures.search");
        search.putClientProperty("JTextField.placeholderText", "Search patient, date, operator");
        Widgets.onTyping(search, this::narrow);
        onlyFlagged.addActionListener(event -> narrow());
        list.addListSelectionListener(event -> {
            if (!filling) {
                pane.show(Optional.ofNullable(list.getSelectedValue()), stamp);
            }
        });
        var filters = new Column(WIDTH);
        filters.row(search);
        filters.row(onlyFlagged);
        filters.row(notice);
        var left = new JPanel(new BorderLayout());
        left.add(filters, BorderLayout.NORTH);
        left.add(new JScrollPane(list), BorderLayout.CENTER);
        left.setPreferredSize(new Dimension(WIDTH, 0));
        setLayout(new BorderLayout());
        add(pane.band(), BorderLayout.NORTH);
        add(left, BorderLayout.WEST);
        add(pane.component(), BorderLayout.CENTER);
    }

    @Override
    protected void componentShowing() {
        RegistryWatch.getDefault().addListener(onFleet);
    }

    @Override
    protected void componentHidden() {
        RegistryWatch.getDefault().removeListener(onFleet);
    }

    private void follow(RegistryWatch.Fleet fleet) {
        String now = fleet.address() + " " + fleet.stamp();
        if (!now.equals(stamp)) {
            stamp = now;
            Procedures procedures = Procedures.getDefault();
            query.ask(progress -> new Listing(Casebook.getDefault().visits(), procedures.withRevokedCalibration()));
        }
    }

    private void show(Listing next) {
        listing = next;
        narrow();
    }

    private void showProblem(String problem) {
        show(new Listing(List.of(), Set.of()));
        notice.setText(problem);
    }

    private void narrow() {
        String wanted = Names.key(search.getText());
        List<Visit> found = listing.all().stream()
                .filter(procedure -> !onlyFlagged.isSelected() || isFlagged(procedure))
                .filter(procedure -> wanted.isEmpty()
                        || Names.key(procedure.patient().words() + "\n" + detail(procedure))
                                .contains(wanted))
                .toList();
        Optional<Long> before = Optional.ofNullable(list.getSelectedValue()).map(Visit::number);
        Optional<Visit> chosen = found.stream()
                .filter(procedure -> before.equals(Optional.of(procedure.number())))
                .findFirst()
                .or(() -> found.stream().findFirst());
        filling = true;
        list.setListData(found.toArray(Visit[]::new));
        chosen.ifPresent(procedure -> list.setSelectedValue(procedure, true));
        filling = false;
        notice.setText(
                listing.all().isEmpty()
                        ? "No procedures yet. Start one in the Live window."
                        : found.size() + " of " + listing.all().size() + " procedures");
        pane.show(chosen, stamp);
    }

    private boolean isFlagged(Visit procedure) {
        return listing.flagged().contains(procedure.number());
    }

    private String title(Visit procedure) {
        return (isFlagged(procedure) ? "REVOKED: " : "") + procedure.patient().words();
    }

    private static String detail(Visit procedure) {
        return Times.minute(procedure.opening().startedAt()) + ", no. " + procedure.number() + ", "
                + procedure.opening().operator();
    }
}
