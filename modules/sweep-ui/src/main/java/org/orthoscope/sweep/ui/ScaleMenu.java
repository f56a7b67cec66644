package org.orthoscope.sweep.ui;

import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import org.openide.util.Lookup;
import org.orthoscope.base.Lengths;
import org.orthoscope.base.UnusableInput;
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
                "Click an end of a known length that lies against the wall.", Optional.empty(), ends -> {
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
                    // The same error in millimetres is a smaller share of a longer distance.
                    int section = IntStream.concat(
                                    IntStream.of(measures.choice().narrowest()), measures.choice().normal().stream())
                            .filter(it -> key.flatMap(view -> view.outline(it)).isPresent())
                            .max()
                            .orElseThrow(
                                    () -> new UnusableInput(
                                            "The sweep's snapshot shows neither section all round. Move the normal section to where it does, or give another length."));
                    WallView view = key.orElseThrow();
                    return new KnownLengths(measures)
                            .depth(
                                    section,
                                    view.pose(),
                                    source.depthMm(
                                            filed.procedure().snapshot(),
                                            view.outline(section).orElseThrow().points(),
                                            progress),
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
