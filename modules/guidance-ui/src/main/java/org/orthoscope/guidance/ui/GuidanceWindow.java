package org.orthoscope.guidance.ui;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.Lookup;
import org.openide.windows.TopComponent;
import org.orthoscope.room.RoomBand;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.SimulatedPatient;
import org.orthoscope.workbench.SourceChooser;
import org.orthoscope.workbench.Tone;

/** Shows a CT beside the corrected video, and where in it the scope is. */
@TopComponent.Description(preferredID = "GuidanceWindow")
@TopComponent.Registration(mode = "editor", openAtStartup = false, position = 500)
@TopComponent.OpenActionRegistration(displayName = "&Guidance", preferredID = "GuidanceWindow")
@ActionID(category = "Window", id = "org.orthoscope.guidance.ui.GuidanceWindow")
@ActionReference(path = "Menu/Window", position = 380)
public final class GuidanceWindow extends TopComponent {
    private static final long serialVersionUID = 1L;
    private static final int CLOCK_MILLIS = 100;
    private static final int WELCOME_WIDTH = 520;

    private final transient Navigator navigator = new Navigator();
    private final transient CtOpening opening = new CtOpening(navigator);
    private final transient RoomBand band = new RoomBand();
    private final transient VideoView video = new VideoView(navigator, band);
    private final transient Flight flight;
    private final Timer clock = new Timer(CLOCK_MILLIS, event -> navigator.tick());
    private final CardLayout cards = new CardLayout();
    private final JPanel pages = new JPanel(cards);
    private final JPanel work = new JPanel(new BorderLayout());
    private final PictureCanvas standing = new PictureCanvas();
    private final JLabel patient = PlainText.label("");
    private final JButton warnings = Column.button("", this::showWarnings);
    private final JButton match = Column.button("", this::matchOrResume);
    private final JButton track = Column.mainButton("", this::toggleTracking);
    private final JButton restart = Column.button("Restart", navigator::restart);
    private boolean inFront;
    private boolean trackWhenBack;

    public GuidanceWindow() {
        setName("Guidance");
        var branch = new BranchViews(navigator);
        flight = new Flight(navigator, branch);
        var slices = new SliceControls(navigator, opening::markTrachea);
        var views = new Views(navigator, video.canvas(), branch, slices.component(), slices.marking());

        work.add(header(), BorderLayout.NORTH);
        work.add(views.component());
        pages.add(welcome(), "welcome");
        pages.add(work, "work");
        setLayout(new BorderLayout());
        add(band.component(), BorderLayout.NORTH);
        add(pages);
        navigator.changes().addChangeListener(event -> refresh());
    }

    private JComponent welcome() {
        var column = new Column(WELCOME_WIDTH);
        column.heading("Virtual guidance");
        column.row(PlainText.paragraph("Open the patient's chest CT to fly through the airway, match the video to it,"
                + " and be guided to a target. The CT is taken to be rigid, and matching has been checked on a phantom"
                + " and on rendered video, never in a patient."));
        List<JComponent> buttons =
                new ArrayList<>(List.of(Column.mainButton("Open CT…", () -> opening.chooseExport(this))));
        for (SimulatedPatient phantom : Lookup.getDefault().lookupAll(SimulatedPatient.class)) {
            buttons.add(Column.button("Try the simulated phantom", () -> opening.rehearse(phantom)));
        }
        column.row(buttons.toArray(JComponent[]::new));
        column.setPreferredSize(new Dimension(WELCOME_WIDTH, column.getPreferredSize().height));
        var centred = new JPanel(new GridBagLayout());
        centred.add(column);
        return centred;
    }

    private JComponent header() {
        patient.setName("guidance.patient");
        warnings.setName("guidance.warnings");
        warnings.setForeground(Tone.WARN.colour());
        match.setToolTipText("Match one frame, starting from the virtual scope");
        restart.setToolTipText("Search the whole airway for the scope, and track it from there");
        standing.setName("guidance.standing");
        standing.setPreferredSize(
                new Dimension(0, getFontMetrics(patient.getFont()).getHeight() * 6 / 5 + 11));

        var ct = new JPanel(new BorderLayout(6, 0));
        ct.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 0));
        ct.add(patient);
        ct.add(
                inLine(SliceControls.slim(warnings), SliceControls.slim(Column.button("Close CT", opening::close))),
                BorderLayout.EAST);
        var moves = new JPanel(new BorderLayout(12, 0));
        moves.setBorder(BorderFactory.createEmptyBorder(0, 0, 4, 6));
        moves.add(inLine(new SourceChooser(), track, restart, match), BorderLayout.WEST);
        moves.add(flight.component());
        var header = new JPanel(new BorderLayout());
        header.add(ct, BorderLayout.NORTH);
        header.add(moves);
        header.add(standing, BorderLayout.SOUTH);
        return header;
    }

    private static JPanel inLine(JComponent... components) {
        var line = new JPanel(new FlowLayout(FlowLayout.LEADING, 6, 0));
        List.of(components).forEach(line::add);
        return line;
    }

    @Override
    protected void componentShowing() {
        inFront = true;
        clock.start();
        refresh();
        if (trackWhenBack) {
            navigator.track();
        }
    }

    /** Nothing is tracked that nobody sees. */
    @Override
    protected void componentHidden() {
        inFront = false;
        clock.stop();
        flight.setFlying(false);
        trackWhenBack = navigator.isTracking();
        navigator.letGo();
    }

    @Override
    protected void componentClosed() {
        trackWhenBack = false;
        opening.close();
    }

    private void toggleTracking() {
        if (navigator.isTracking()) {
            navigator.letGo();
        } else {
            navigator.track();
        }
    }

    private void matchOrResume() {
        flight.setFlying(false);
        if (navigator.held().isPresent()) {
            navigator.letGo();
        } else {
            navigator.matchOnce();
        }
    }

    private void showWarnings() {
        navigator.situation().map(Situation::anatomy).ifPresent(CtOpening::showWarnings);
    }

    private void refresh() {
        Optional<Anatomy> anatomy = navigator.situation().map(Situation::anatomy);
        video.setWatching(inFront && anatomy.isPresent());
        if (anatomy.isPresent() != work.isVisible()) {
            cards.show(pages, anatomy.isPresent() ? "work" : "welcome");
        }
        anatomy.ifPresent(this::describe);
        track.setText(navigator.isTracking() ? "Stop" : "Track");
        track.setEnabled(navigator.isTracking() || navigator.hasVideo());
        restart.setEnabled(navigator.hasVideo());
        match.setText(navigator.held().isPresent() ? "Resume" : "Match");
        match.setEnabled(navigator.held().isPresent() || navigator.hasVideo());
        standing.show(Scene.empty(List.of(navigator.standing()), ""));
    }

    private void describe(Anatomy anatomy) {
        boolean simulated = anatomy.series().simulated();
        Optional<String> ownId = anatomy.series().patientId();
        Optional<String> procedureId =
                OpenCt.get().flatMap(ct -> ct.owner().patient().id());
        String check = procedureId.isEmpty()
                ? " (the procedure has no patient ID to check)"
                : procedureId.equals(ownId) ? "" : " (confirmed for " + procedureId.get() + ")";
        patient.setText((simulated ? "SIMULATED CT" : "CT of " + ownId.orElse("a patient with no ID") + check) + ": "
                + anatomy.series().description());
        patient.setForeground((simulated ? Tone.SIMULATED : check.isEmpty() ? Tone.NEUTRAL : Tone.WARN).colour());
        int count = anatomy.warnings().size();
        warnings.setVisible(count > 0);
        warnings.setText(count + (count == 1 ? " warning…" : " warnings…"));
    }
}
