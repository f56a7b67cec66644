package org.orthoscope.measurement.ui;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Times;
import org.orthoscope.room.Query;
import org.orthoscope.room.WhileShown;
import org.orthoscope.workbench.Tone;

/** The strips above the picture: which frame it is, and why it may not be what it seems. */
final class Banners {
    private static final Color CALM_GROUND = new Color(0x10161B);

    private final Session session;
    private final Box strips = Box.createVerticalBox();
    private final Query<Optional<String>> alarmQuery = new Query<>(this::show, problem -> show(Optional.of(problem)));
    /** What has happened in the registry since the window opened. */
    private Optional<String> alarm = Optional.empty();

    private List<Object> shown = List.of();

    Banners(Session session) {
        this.session = session;
        session.follow(this::refresh);
        WhileShown.followRegistry(
                strips, () -> alarmQuery.ask(progress -> session.procedure().revocation()));
    }

    /** A caution about the whole study stays in view at every step. */
    static boolean shows(Note note) {
        return note.part() == Part.STENOSIS && note.kind() == Note.Kind.CAUTION;
    }

    JComponent component() {
        return strips;
    }

    private void show(Optional<String> next) {
        alarm = next;
        refresh();
    }

    private void refresh() {
        View view = session.view();
        String what = view.part().title() + (view.pulledBack() ? ", pulled back" : "");
        String headline = session.isEditable()
                ? "CORRECTED · " + Times.minute(session.procedure().snapshot().takenAt()) + " · " + what
                : "No frame is chosen for the normal section.";
        List<String> cautions = session.results().notes().stream()
                .filter(Banners::shows)
                .map(Note::text)
                .toList();
        Optional<String> unheeded =
                ProcedureFrames.unheeded(session.study(), session.frames().assessed());
        List<Object> now = List.of(headline, alarm, unheeded, cautions, session.saved());
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        strips.removeAll();
        add(headline, Tone.PASS);
        if (session.procedure().snapshot().simulated()) {
            add("SIMULATED · Not from a real scope.", Tone.SIMULATED);
        }
        Stream.concat(alarm.stream(), unheeded.stream()).forEach(text -> add(text, Tone.FAIL));
        if (session.saved().filter(Measurement::superseded).isPresent()) {
            add("A later measurement has replaced this one. An edit is saved as a separate measurement.", Tone.WARN);
        }
        if (!cautions.isEmpty()) {
            add(String.join(" ", cautions), session.study().stops().movedIn().isEmpty() ? Tone.WARN : Tone.FAIL);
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
