package org.orthoscope.measurement.ui;

import java.awt.BorderLayout;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.openide.util.Lookup;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.registry.Instruments;
import org.orthoscope.registry.Instruments.Instrument;
import org.orthoscope.room.Widgets;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.DepthSource;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** The controls for the scale of the section on show. They hold no state: each edit goes to the study and comes back. */
final class ScalePanel {
    private final Session session;
    private final JComboBox<Way> ways = new JComboBox<>(Way.values());
    private final JComboBox<Instrument> instruments = new JComboBox<>();
    private final JCheckBox fromTip = new JCheckBox("From the scope's tip");
    private final JToggleButton showFar = new JToggleButton("Show it");
    private final LengthField length = new LengthField("measure.length", this::typeLength);
    private final JLabel depth = PlainText.label(" ");
    private boolean showing;

    ScalePanel(Session session) {
        this.session = session;
        ways.setName("measure.scale");
        if (sources().isEmpty() && !usesDepth(session.study())) {
            ways.removeItem(Way.DEPTH);
        }
        ways.addActionListener(event -> {
            Way way = ways.getItemAt(ways.getSelectedIndex());
            change(scale -> Way.of(scale) == way ? scale : way.blank());
            if (!showing) {
                (way == Way.OBJECT ? instruments : length.component()).requestFocusInWindow();
            }
        });
        instruments.setName("measure.instrument");
        instruments.setRenderer(Widgets.renderer(Instrument::name));
        instruments.setPrototypeDisplayValue(new Instrument("Any", 1));
        instruments.addActionListener(event -> {
            if (!showing && instruments.getSelectedItem() instanceof Instrument chosen) {
                chooseInstrument(chosen);
            }
        });
        fromTip.setToolTipText("Otherwise from the lens's projection centre, a little behind the tip");
        fromTip.addActionListener(event -> change(scale -> scale instanceof Scale.Distance distance
                ? new Scale.Distance(distance.mm(), fromTip.isSelected())
                : scale));
        Controls.compact(
                showFar,
                "Check the outline in the pulled-back frame",
                () -> session.show(session.step(), showFar.isSelected()));
        Jobs.run("Reading the instruments", progress -> Instruments.getDefault().list(), this::offer);
    }

    /** Adds the rows for the present way. */
    void layOut(Column column) {
        Way way = Way.of(scale());
        column.field("Scale", ways);
        if (way != Way.NONE) {
            column.row(hint(way));
        }
        if (way == Way.DISTANCE) {
            column.field("Distance", length.component());
            column.row(fromTip);
        } else if (way == Way.DEPTH) {
            column.field("Depth", depth);
            for (DepthSource source : sources()) {
                column.row(Column.button("Take it from " + source.name(), () -> takeDepth(source)));
            }
        } else if (way == Way.OBJECT) {
            column.field("Object", instruments);
            column.field("Size", length.component());
            column.row(
                    Controls.compact(
                            new JButton(Tool.OBJECT.title()),
                            "Key: " + Tool.OBJECT.key(),
                            () -> session.use(Tool.OBJECT)),
                    Controls.compact(
                            new JButton("Edit the list…"),
                            "The clinic's instruments",
                            () -> InstrumentsDialog.open(this::offer)));
        } else if (way == Way.PULL_BACK) {
            column.field("Withdrawn", length.component());
            column.row(
                    Controls.compact(new JButton("Second frame…"), "The frame after withdrawing", this::chooseFar),
                    showFar);
        }
    }

    void refresh() {
        showing = true;
        Scale scale = scale();
        ways.setSelectedItem(Way.of(scale));
        if (scale instanceof Scale.Distance distance) {
            length.showWithMargin(distance.mm());
            fromTip.setSelected(distance.fromTip());
        } else if (scale instanceof Scale.Depth taken) {
            depth.setText(taken.mm()
                    .filter(any -> taken.rim().equals(session.view().lumen()))
                    .map(mm -> Wording.typed(mm.value()) + " " + Wording.margin(mm))
                    .orElse("not taken for this outline"));
        } else if (scale instanceof Scale.KnownObject object) {
            length.showWithMargin(object.sizeMm());
            instruments.setSelectedIndex(-1);
            object.sizeMm().ifPresent(size -> instruments.setSelectedItem(new Instrument(object.name(), size.value())));
        } else if (scale instanceof Scale.PullBack pullBack) {
            length.showWithMargin(pullBack.mm());
            showFar.setEnabled(pullBack.frame().isPresent());
            showFar.setSelected(session.view().pulledBack());
        }
        showing = false;
    }

    private static Collection<? extends DepthSource> sources() {
        return Lookup.getDefault().lookupAll(DepthSource.class);
    }

    private static boolean usesDepth(Study study) {
        return Stream.of(Part.values())
                .flatMap(part -> study.section(part).stream())
                .anyMatch(section -> section.scale() instanceof Scale.Depth);
    }

    private static JComponent hint(Way way) {
        var words = Controls.text("measure.hint", way.hint(), Tone.NEUTRAL);
        words.setRows(3);
        words.setColumns(1);
        words.setSize(190, 60);
        var hint = new JPanel(new BorderLayout(10, 0));
        hint.add(new JLabel(new WayIcon(way)), BorderLayout.WEST);
        hint.add(words, BorderLayout.CENTER);
        return hint;
    }

    private void offer(List<Instrument> list) {
        showing = true;
        instruments.removeAllItems();
        list.forEach(instruments::addItem);
        refresh();
    }

    private void chooseInstrument(Instrument chosen) {
        if (scale() instanceof Scale.KnownObject object) {
            change(any -> new Scale.KnownObject(
                    chosen.name(), Optional.of(Scale.nominalSize(chosen.sizeMm())), object.ends()));
            if (object.ends().isEmpty()) {
                session.use(Tool.OBJECT);
            }
        }
    }

    private void typeLength(Optional<Double> mm) {
        Scale scale = scale();
        if (scale instanceof Scale.Distance distance) {
            scale = new Scale.Distance(mm.map(Scale::movedByHand), distance.fromTip());
        } else if (scale instanceof Scale.KnownObject object) {
            scale = new Scale.KnownObject("", mm.map(Scale::nominalSize), object.ends());
        } else if (scale instanceof Scale.PullBack pullBack) {
            scale = new Scale.PullBack(mm.map(Scale::movedByHand), pullBack.frame(), pullBack.lumen());
        }
        session.edit(session.view().withScale(scale), List.of(length, session.step()));
    }

    /** The second frame is shown at once, since its outline matters as much as the first. */
    private void chooseFar() {
        Part part = session.step();
        Optional<Long> near = Optional.of(session.view().section().frame());
        FramePicker.open(session, "The frame after the pull-back", near, frame -> {
            if (session.step() == part && scale() instanceof Scale.PullBack pullBack) {
                Scale scale = new Scale.PullBack(pullBack.mm(), Optional.of(frame.id()), Optional.empty());
                session.edit(session.view().withScale(scale));
                session.show(part, true);
            }
        });
    }

    private void takeDepth(DepthSource source) {
        View asked = session.view();
        List<RawPoint> rim = asked.section()
                .lumen()
                .map(outline -> outline.evenlyAlong(session.calibration().lens()))
                .orElse(List.of());
        Jobs.run(
                "Finding the distance",
                progress -> source.depthMm(session.procedure().companion(asked.frame()), rim, progress),
                mm -> {
                    if (session.view().equals(asked)) {
                        change(any -> new Scale.Depth(
                                source.name(), Optional.of(mm), asked.section().lumen()));
                    }
                });
    }

    private void change(UnaryOperator<Scale> edit) {
        if (!showing) {
            session.edit(session.view().withScale(edit.apply(scale())));
        }
    }

    private Scale scale() {
        return session.view().section().scale();
    }
}
