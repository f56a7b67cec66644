package org.orthoscope.sweep.ui;

import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import org.openide.util.Lookup;
import org.orthoscope.base.Lengths;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Mark;
import org.orthoscope.sweep.SweepMeasures;
import org.orthoscope.sweep.SweepScale;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.record.FiledSweep;
import org.orthoscope.sweep.record.KnownLengths;
import org.orthoscope.sweep.view.WallView;
import org.orthoscope.workbench.DepthSource;
import org.orthoscope.workbench.Form;
import org.orthoscope.workbench.Jobs;

/** The ways to give a sweep its scale. Each asks for one known length. */
record ScaleMenu(SweepSession session) {
    @FunctionalInterface
    private interface FromLength {
        SweepScale of(double mm) throws UnusableInput;
    }

    void drop(JComponent under) {
        var menu = new JPopupMenu();
        add(menu, "An instrument against the wall…", this::byInstrument);
        for (DepthSource source : Lookup.getDefault().lookupAll(DepthSource.class)) {
            add(menu, "Match the frame to " + source.name(), () -> byDepth(source));
        }
        add(menu, "The normal diameter in the CT…", this::byDiameter);
        if (session.study().scale().isPresent()) {
            add(menu, "No scale", () -> session.edit(session.study().withScale(Optional.empty())));
        }
        menu.show(under, 0, under.getHeight());
    }

    void byTravel() {
        SweptAirway airway = measures().airway();
        ask(
                "Scale from the travel",
                "How far the scope went between the start of the sweep and its end, as read off its shaft.",
                mm -> SweepScale.ofTravel(airway, mm));
    }

    private void byInstrument() {
        session.pick(Optional.of(new SweepSession.Picking(
                "Click where the instrument touches the wall.", Optional.empty(), ends -> {
                    var lengths = new KnownLengths(measures());
                    ask(
                            "Scale from an instrument",
                            "The distance between the two points. Both must lie against the wall: a point that stands off it gives a wrong scale.",
                            mm -> lengths.instrument(ends, mm));
                })));
    }

    private void byDiameter() {
        ask(
                "Scale from the CT",
                "The airway's diameter at the normal section: that of a circle with its area. The CT must have been taken at a like point of the breath.",
                new KnownLengths(measures())::normalDiameter);
    }

    private void byDepth(DepthSource source) {
        SweepMeasures measures = measures();
        FiledSweep filed = session.filed();
        Optional<WallView> key = session.viewOf(filed.key());
        Jobs.run(
                "Scale from " + source.name(),
                progress -> {
                    Mark rim = key.flatMap(
                                    view -> view.outline(measures.choice().narrowest()))
                            .orElseThrow(
                                    () -> new UnusableInput(
                                            "The sweep's snapshot does not show the whole of the narrowest section. Give another length."));
                    return new KnownLengths(measures)
                            .depth(
                                    key.orElseThrow().pose(),
                                    source.depthMm(filed.procedure().snapshot(), rim.points(), progress),
                                    source.name());
                },
                this::use);
    }

    private void ask(String title, String explanation, FromLength scale) {
        Form form = new Form(title).explain(explanation);
        JTextField length = form.line("Length (mm)", "sweep.length", "");
        form.<SweepScale>open(
                "Set the scale",
                () -> {
                    String typed = length.getText();
                    return progress -> scale.of(Lengths.parseMm(typed, "The length"));
                },
                this::use);
    }

    private void use(SweepScale scale) {
        session.edit(session.study().withScale(Optional.of(scale)));
    }

    private SweepMeasures measures() {
        return session.study().measures().orElseThrow();
    }

    private static void add(JPopupMenu menu, String words, Runnable action) {
        JMenuItem item = menu.add(words);
        item.addActionListener(event -> action.run());
    }
}
