package org.orthoscope.sweep.ui;

import java.awt.Color;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import org.orthoscope.measurement.Part;
import org.orthoscope.sweep.MovingWall;
import org.orthoscope.sweep.SweepMeasures;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.record.SweepStudy;

/** The area along the airway, in which the two sections are dragged; or, if the wall moves, over the breath. */
final class AreaPane {
    private final SweepSession session;
    private final BandChart chart = new BandChart();
    private Part held = Part.NARROWING;

    /** What the horizontal axis counts, for each of the sweep's units. It must not change under a drag. */
    private double perUnit = 1;

    AreaPane(SweepSession session) {
        this.session = session;
        if (session.study().outcome() instanceof MovingWall moving) {
            session.follow(() -> showBreath(moving));
        } else {
            session.follow(this::showAreas);
            listen();
        }
    }

    JComponent component() {
        return chart.component();
    }

    private SweptAirway airway() {
        return session.study().measures().orElseThrow().airway();
    }

    private double alongOf(int section) {
        return airway().sections().get(section).along();
    }

    private double origin() {
        return alongOf(airway().proposed().narrowest());
    }

    private void listen() {
        JComponent component = chart.component();
        component.setFocusable(true);
        var hand = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                component.requestFocusInWindow();
                grab(alongAt(event));
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                session.editAndShow(session.study().withSectionNear(held, alongAt(event)), held);
            }
        };
        component.addMouseListener(hand);
        component.addMouseMotionListener(hand);
        component.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                switch (event.getKeyCode()) {
                    case KeyEvent.VK_LEFT -> session.editAndShow(session.study().withSectionStepped(held, -1), held);
                    case KeyEvent.VK_RIGHT ->
                        session.editAndShow(session.study().withSectionStepped(held, 1), held);
                    case KeyEvent.VK_SPACE -> {
                        held = held == Part.NORMAL ? Part.NARROWING : Part.NORMAL;
                        session.editAndShow(session.study(), held);
                    }
                    default -> {}
                }
            }
        });
    }

    private double alongAt(MouseEvent event) {
        return origin() + chart.xAt(event.getX()) / perUnit;
    }

    /** Takes the nearer marker. If there is no normal one, a drag that starts away from the narrowest makes it. */
    private void grab(double along) {
        SweptAirway.Choice choice = session.study().choice().orElseThrow();
        double toNormal = choice.normal().isPresent()
                ? Math.abs(along - alongOf(choice.normal().getAsInt()))
                : (alongOf(airway().sections().size() - 1) - alongOf(0)) / 20;
        held = Math.abs(along - alongOf(choice.narrowest())) <= toNormal ? Part.NARROWING : Part.NORMAL;
        session.editAndShow(session.study(), held);
    }

    private void showAreas() {
        SweepStudy study = session.study();
        SweepMeasures measures = study.measures().orElseThrow();
        SweptAirway.Choice proposed = airway().proposed();
        double area = airway().sections()
                .get(proposed.normal().orElse(proposed.narrowest()))
                .size()
                .orElseThrow()
                .area();
        perUnit = study.scale().map(scale -> scale.mmPerUnit().value()).orElse(0.5 / Math.sqrt(area / Math.PI));
        boolean scaled = study.scale().isPresent();
        chart.show(
                "Along the airway, away from the mouth (" + (scaled ? "mm" : "in diameters")
                        + "). The band is the 95% interval",
                scaled
                        ? "Area (mm²)"
                        : measures.choice().normal().isPresent() ? "Area (% of normal)" : "Area (% of narrowest)",
                IntStream.range(0, airway().sections().size())
                        .mapToObj(i -> new BandChart.Sample(xOf(i), measures.area(i)))
                        .toList());
        study.section(Part.NARROWING)
                .ifPresent(i -> chart.mark(xOf(i), SweepSession.colourOf(Part.NARROWING), "Narrowest ↔", 0));
        study.section(Part.NORMAL)
                .ifPresent(i -> chart.mark(xOf(i), SweepSession.colourOf(Part.NORMAL), "Normal ↔", 1));
    }

    private double xOf(int section) {
        return (alongOf(section) - origin()) * perUnit;
    }

    private void showBreath(MovingWall moving) {
        chart.show(
                "Time (s). The band is the 95% interval",
                "Lumen (% of widest)",
                moving.breath().stream()
                        .map(moment -> new BandChart.Sample(moment.seconds(), Optional.of(moment.areaPercent())))
                        .toList());
        chart.mark(
                moving.path()
                        .get(session.filed().frames().get(session.frame()).view())
                        .seconds(),
                Color.WHITE,
                "Frame on show",
                0);
    }
}
