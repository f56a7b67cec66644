package org.orthoscope.measurement.ui;

import java.awt.Font;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import org.orthoscope.measurement.Interval;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Source;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** The results of the step on show. They are dimmed while they lag behind an edit. */
final class ResultsPanel {
    private final Session session;
    private final Column rows;
    private List<Object> shown = List.of();

    ResultsPanel(Session session, int width) {
        this.session = session;
        rows = new Column(width + 16);
        rows.setBorder(BorderFactory.createEmptyBorder());
    }

    JComponent component() {
        return rows;
    }

    void refresh() {
        Results results = session.results();
        Part step = session.step();
        List<Object> now = List.of(results, step);
        if (!now.equals(shown)) {
            shown = now;
            rows.clear();
            fill(results, step);
        }
        Stream.of(rows.getComponents()).forEach(each -> each.setEnabled(session.resultsAreCurrent()));
    }

    private void fill(Results results, Part step) {
        if (step == Part.STENOSIS) {
            results.grading().ifPresent(grading -> {
                rows.heading(grading.text()).setName("measure.grade");
                grading.doubt().ifPresent(doubt -> rows.row(Controls.text("measure.doubt", doubt, Tone.WARN)));
            });
        }
        addNotes(results, step, Note.Kind.REFUSED);
        List<Reading> readings = results.readings(step);
        for (Reading reading : readings) {
            JLabel value = PlainText.label(reading.text());
            value.setName("measure." + reading.title());
            value.setToolTipText("Uncertainty: " + budget(reading.interval()));
            value.setFont(value.getFont().deriveFont(reading.equals(readings.get(0)) ? Font.BOLD : Font.PLAIN));
            rows.field(reading.title(), value);
        }
        addNotes(results, step, Note.Kind.CAUTION);
        addNotes(results, step, Note.Kind.MISSING);
        if (!readings.isEmpty()) {
            rows.row(explanation(readings));
        }
        if (step == Part.STENOSIS) {
            rows.heading("Diameters and length for sizing");
            Wording.sizing(results).forEach((name, value) -> rows.field(name, PlainText.label(value)));
            rows.row(Controls.text("measure.sizing", Wording.NO_RECOMMENDATION, Tone.NEUTRAL));
        }
    }

    /** The grade rests on both sections, so their notes are repeated beside it. */
    private void addNotes(Results results, Part step, Note.Kind kind) {
        results.notes().stream()
                .filter(note -> note.kind() == kind && (note.part() == step || step == Part.STENOSIS))
                .filter(note -> !Banners.shows(note))
                .map(note -> Controls.text(
                        "measure.note", note.part() == step ? note.text() : Wording.note(note), toneOf(note)))
                .forEach(rows::row);
    }

    /** The first value's whole budget, and any other value that a different source dominates. */
    private static JTextArea explanation(List<Reading> readings) {
        Reading first = readings.get(0);
        String others = readings.stream()
                .filter(reading ->
                        reading.interval().dominant() != first.interval().dominant())
                .map(reading -> " " + reading.title() + ": mostly "
                        + reading.interval().dominant().words() + ".")
                .collect(Collectors.joining());
        return Controls.text(
                "measure.budget",
                "Brackets hold 95% intervals. Uncertainty of " + first.title().toLowerCase(Locale.ROOT) + ": "
                        + budget(first.interval()) + "." + others,
                Tone.NEUTRAL);
    }

    private static String budget(Interval interval) {
        return Stream.of(Source.values())
                .filter(source -> interval.shareOf(source) >= 0.005)
                .sorted(Comparator.comparingDouble(interval::shareOf).reversed())
                .map(source -> String.format(Locale.ROOT, "%s %.0f%%", source.words(), 100 * interval.shareOf(source)))
                .collect(Collectors.joining(", "));
    }

    private static Tone toneOf(Note note) {
        return switch (note.kind()) {
            case REFUSED -> Tone.FAIL;
            case CAUTION -> Tone.WARN;
            case MISSING -> Tone.NEUTRAL;
        };
    }
}
