package org.orthoscope.measurement.ui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Study;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.Tone;

/** The three steps, each with its controls above its results, and the buttons that end the job. */
final class SidePanel {
    private static final int WIDTH = 372;

    private final Session session;
    private final JPanel panel = new JPanel(new BorderLayout());
    private final Map<Part, JToggleButton> steps = new EnumMap<>(Part.class);
    private final Column rows = new Column(WIDTH);
    private final ScalePanel scale;
    private final ResultsPanel results;
    private final JCheckBox occluded = new JCheckBox("There is no lumen at all (grade IV)");
    private final JCheckBox override = new JCheckBox("Give millimetres all the same");
    private final LengthField proximal = new LengthField("measure.proximal", any -> typeDepths());
    private final LengthField distal = new LengthField("measure.distal", any -> typeDepths());
    private final JButton save;
    private List<Object> laidOut = List.of();

    SidePanel(Session session, Filing filing) {
        this.session = session;
        scale = new ScalePanel(session);
        results = new ResultsPanel(session, WIDTH);
        save = Column.button("Save", filing::save);
        save.setName("measure.save");
        occluded.addActionListener(event -> session.edit(session.study().withOcclusion(occluded.isSelected())));
        override.setToolTipText(
                "The field stop has moved, so they may be far off. The report will say that you asked for them.");
        override.addActionListener(event ->
                session.edit(session.study().withStops(session.study().stops().withOverride(override.isSelected()))));
        Map.of(Part.NARROWING, "1 Narrowing", Part.NORMAL, "2 Normal", Part.STENOSIS, "3 Grade")
                .forEach((part, title) -> steps.put(
                        part,
                        Controls.compact(new JToggleButton(title), part.title(), () -> session.show(part, false))));
        var top = new Column(WIDTH);
        top.row(steps.values().toArray(JComponent[]::new));
        var bottom = new Column(WIDTH);
        bottom.row(save, Column.mainButton("Report…", filing::report));
        panel.add(top, BorderLayout.NORTH);
        panel.add(rows.scrolling(), BorderLayout.CENTER);
        panel.add(bottom, BorderLayout.SOUTH);
        panel.setPreferredSize(new Dimension(WIDTH, 0));
        session.follow(this::refresh);
    }

    JComponent component() {
        return panel;
    }

    private void refresh() {
        Study study = session.study();
        // Laying out takes the focus from a field, so it is done only when the rows change.
        List<Object> needed = List.of(
                session.step(),
                session.isEditable(),
                study.stops().movedIn().isEmpty(),
                Way.of(session.view().section().scale()));
        if (!needed.equals(laidOut)) {
            laidOut = needed;
            layOut();
        }
        steps.forEach((part, button) -> button.setSelected(part == session.step()));
        scale.refresh();
        results.refresh();
        occluded.setSelected(study.occluded());
        override.setSelected(study.stops().overridden());
        proximal.show(study.depths().proximalMm());
        distal.show(study.depths().distalMm());
        boolean kept = session.saved().isPresent() && !session.hasUnsavedEdits();
        save.setText(kept ? "Saved" : "Save");
        save.setEnabled(!kept);
    }

    private void layOut() {
        rows.clear();
        if (!session.isEditable()) {
            rows.row(Controls.text(
                    "measure.hint",
                    "The index compares the narrowing with a normal section. That lies at another distance, so it"
                            + " needs an outline and a scale of its own, even in the same frame.",
                    Tone.NEUTRAL));
            rows.row(Column.mainButton("Choose its frame…", this::chooseNormal));
            return;
        }
        if (session.step() == Part.STENOSIS) {
            rows.field("Inserted to its near end", proximal.component());
            rows.field("Inserted to its far end", distal.component());
            rows.row(occluded);
        } else {
            scale.layOut(rows);
        }
        rows.row(results.component());
        if (!session.study().stops().movedIn().isEmpty()) {
            rows.row(override);
        }
        if (session.step() == Part.NORMAL) {
            rows.row(Controls.compact(
                    new JButton("Remove this section"),
                    "To choose another frame",
                    () -> session.edit(session.study().withoutNormal())));
        }
    }

    /** Its rings are offered, but none is proposed: that would be the narrowing again. */
    private void chooseNormal() {
        FramePicker.open(session, "The frame with the normal section", Optional.empty(), frame -> {
            session.edit(session.study().with(Part.NORMAL, Section.on(frame.id())));
            session.show(Part.NORMAL, false);
            session.use(Tool.RIM);
        });
    }

    private void typeDepths() {
        session.edit(
                session.study().withDepths(new Study.Depths(proximal.value(), distal.value())), Study.Depths.class);
    }
}
