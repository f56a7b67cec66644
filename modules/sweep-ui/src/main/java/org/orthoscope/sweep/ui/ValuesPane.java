package org.orthoscope.sweep.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Insets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.orthoscope.measurement.Grading;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Results;
import org.orthoscope.sweep.record.Span;
import org.orthoscope.sweep.record.SweepStudy;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** The grade and the values, with the buttons that add to them and file them. */
final class ValuesPane {
    private static final int WIDTH = 350;

    private final SweepSession session;
    private final JPanel panel = new JPanel(new BorderLayout());
    private final Column rows = new Column(WIDTH);
    private final JButton distance = Column.button("", this::toggleDistance);
    private final JButton undo = Column.button("Remove last", this::removeDistance);
    private final JButton reset = Column.button("Put the sections back", this::resetSections);
    private final JButton save;
    private final JButton stl;
    private Optional<Results> shown = Optional.empty();

    ValuesPane(SweepSession session, SweepFiling filing) {
        this.session = session;
        save = Column.mainButton("Save", filing::save);
        save.setName("sweep.save");
        stl = Column.button("STL…", filing::shape);
        stl.setToolTipText("The wall that was seen, in millimetres. It needs a scale.");
        var buttons = new Column(WIDTH);
        if (session.mesh().isPresent()) {
            var scales = new ScaleMenu(session);
            var other = new JButton("Other scale ▾");
            other.addActionListener(event -> scales.drop(other));
            buttons.row(Column.button("Scale by travel…", scales::byTravel), other);
            buttons.row(distance, undo);
        }
        JComponent[] files = {save, Column.button("Report…", filing::report), Column.button("CSV…", filing::table), stl
        };
        Stream.of(files).forEach(button -> ((JButton) button).setMargin(new Insets(4, 2, 4, 2)));
        buttons.row(files);
        panel.add(rows.scrolling());
        panel.add(buttons, BorderLayout.SOUTH);
        panel.setPreferredSize(new Dimension(WIDTH, 0));
        session.follow(this::refresh);
    }

    JComponent component() {
        return panel;
    }

    private void toggleDistance() {
        session.pick(
                session.picking().isPresent()
                        ? Optional.empty()
                        : Optional.of(new SweepSession.Picking(
                                "Click on the wall, in any frame.",
                                Optional.empty(),
                                span -> session.edit(session.study()
                                        .withSpans(Stream.concat(session.study().spans().stream(), Stream.of(span))
                                                .toList())))));
    }

    private void removeDistance() {
        List<Span> spans = session.study().spans();
        session.edit(session.study().withSpans(spans.subList(0, spans.size() - 1)));
    }

    private void resetSections() {
        session.editAndShow(
                session.study()
                        .withChoice(session.study()
                                .measures()
                                .orElseThrow()
                                .airway()
                                .proposed()),
                Part.NARROWING);
    }

    private void refresh() {
        SweepStudy study = session.study();
        save.setText(session.isUnsaved() ? "Save" : "Saved");
        save.setEnabled(session.isUnsaved());
        stl.setEnabled(study.scale().isPresent());
        distance.setText(session.picking().isPresent() ? "Cancel the points" : "Add a distance");
        distance.setEnabled(session.picking().isPresent()
                || (study.scale().isPresent() && study.spans().size() < SweepStudy.MOST_SPANS));
        distance.setToolTipText("Between two points on the wall. It needs a scale.");
        undo.setEnabled(!study.spans().isEmpty());
        if (!shown.equals(Optional.of(session.results()))) {
            shown = Optional.of(session.results());
            rows.clear();
            fill(study, session.results());
        }
    }

    private void fill(SweepStudy study, Results results) {
        rows.heading(results.grading()
                        .map(Grading::text)
                        .orElse(study.choice().isPresent() ? "No grade" : "The wall moves"))
                .setName("sweep.grade");
        results.grading().flatMap(Grading::doubt).ifPresent(doubt -> say("sweep.doubt", doubt, Tone.WARN));
        results.readings(Part.STENOSIS).forEach(this::add);
        notes(results.notes(), Note.Kind.REFUSED, Tone.FAIL);
        notes(results.notes(), Note.Kind.CAUTION, Tone.WARN);
        notes(results.notes(Part.STENOSIS), Note.Kind.MISSING, Tone.NEUTRAL);
        if (study.measures()
                .filter(it -> !it.choice().equals(it.airway().proposed()))
                .isPresent()) {
            rows.row(reset);
        }
        for (Part part : List.of(Part.NARROWING, Part.NORMAL)) {
            if (!results.readings(part).isEmpty()) {
                rows.heading(part.title()).setForeground(SweepSession.colourOf(part));
                results.readings(part).forEach(this::add);
            }
        }
        study.scale().ifPresent(scale -> say("sweep.scale", "Scale from " + scale.basis() + ".", Tone.NEUTRAL));
        notes(results.notes(Part.NARROWING), Note.Kind.MISSING, Tone.NEUTRAL);
        if (!results.readings().isEmpty()) {
            say(
                    "sweep.legend",
                    "Brackets hold 95% intervals. Beside each is the largest source of its uncertainty.",
                    Tone.NEUTRAL);
        }
    }

    private void add(Reading reading) {
        JLabel value = PlainText.label(reading.text());
        value.setName("sweep." + reading.part().title() + "." + reading.title());
        value.setFont(value.getFont().deriveFont(reading.quantity() == Quantity.INDEX ? Font.BOLD : Font.PLAIN));
        JLabel source = PlainText.label(reading.interval().dominant().name().toLowerCase(Locale.ROOT));
        source.setForeground(Tone.NEUTRAL.colour());
        source.setFont(source.getFont().deriveFont(0.8f * source.getFont().getSize2D()));
        var cell = new JPanel(new BorderLayout(4, 0));
        cell.setToolTipText("Most of the uncertainty: " + reading.dominantText());
        cell.add(value, BorderLayout.WEST);
        cell.add(source, BorderLayout.EAST);
        rows.field(reading.title().replace(" diameter", " Ø"), cell);
    }

    private void notes(List<Note> notes, Note.Kind kind, Tone tone) {
        notes.stream().filter(note -> note.kind() == kind).forEach(note -> say("sweep.note", note.text(), tone));
    }

    private void say(String name, String words, Tone tone) {
        JTextArea text = PlainText.paragraph(words);
        text.setName(name);
        text.setForeground(tone.colour());
        rows.row(text);
    }
}
