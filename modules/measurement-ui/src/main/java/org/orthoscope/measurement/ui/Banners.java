package org.orthoscope.measurement.ui;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.records.Dossier;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Times;
import org.orthoscope.workbench.RegistryWatch;
import org.orthoscope.workbench.Tone;

/** The strips above the picture: whose frame it is, and why it may not be what it seems. */
final class Banners implements Consumer<RegistryWatch.Fleet> {
    private static final Color CALM_GROUND = new Color(0x10161B);

    private final Session session;
    private final Box strips = Box.createVerticalBox();
    private final Query<Standing> standingQuery =
            new Query<>(this::show, problem -> show(new Standing("", Optional.of(problem))));
    private Standing standing = new Standing("", Optional.empty());
    private List<Object> shown = List.of();
    private String stamp = "";

    /** What can change in the registry while the window is open. */
    private record Standing(String patient, Optional<String> alarm) {}

    Banners(Session session) {
        this.session = session;
        session.follow(this::refresh);
    }

    /** A caution about the whole study stays in view at every step. */
    static boolean shows(Note note) {
        return note.part() == Part.STENOSIS && note.kind() == Note.Kind.CAUTION;
    }

    JComponent component() {
        return strips;
    }

    @Override
    public void accept(RegistryWatch.Fleet fleet) {
        if (!fleet.stamp().equals(stamp)) {
            stamp = fleet.stamp();
            standingQuery.ask(progress -> read(session.dossier()));
        }
    }

    private static Standing read(Dossier dossier) throws UnusableInput {
        return new Standing(Labels.patient(dossier.procedure()) + " · ", dossier.revocation());
    }

    private void show(Standing next) {
        standing = next;
        refresh();
    }

    private void refresh() {
        View view = session.view();
        String what = view.part().title() + (view.pulledBack() ? ", pulled back" : "");
        String headline = session.isEditable()
                ? "CORRECTED · " + standing.patient()
                        + Times.day(session.dossier().snapshot().takenAt()) + " · " + what
                : "No frame is chosen for the normal section.";
        List<String> cautions = session.results().notes().stream()
                .filter(Banners::shows)
                .map(Note::text)
                .toList();
        List<Object> now = List.of(headline, standing, cautions, session.saved());
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        strips.removeAll();
        add(headline, Tone.PASS);
        if (session.dossier().snapshot().simulated()) {
            add("SIMULATED · Not from a real scope.", Tone.SIMULATED);
        }
        standing.alarm().ifPresent(alarm -> add(alarm, Tone.FAIL));
        if (session.saved().filter(Measurement::superseded).isPresent()) {
            add("A later measurement has replaced this one. An edit is saved as a separate measurement.", Tone.WARN);
        }
        if (!cautions.isEmpty()) {
            add(String.join(" ", cautions), Tone.WARN);
        }
        strips.revalidate();
    }

    private void add(String text, Tone tone) {
        JTextArea strip = Controls.text("measure.banner", text, tone);
        strip.setOpaque(true);
        strip.setBackground(tone == Tone.PASS ? CALM_GROUND : tone.colour());
        strip.setForeground(tone == Tone.PASS ? tone.colour() : Color.BLACK);
        strip.setBorder(BorderFactory.createEmptyBorder(3, 10, 3, 10));
        strips.add(strip);
    }
}
