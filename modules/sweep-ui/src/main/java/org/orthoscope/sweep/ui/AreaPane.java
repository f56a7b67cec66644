package org.orthoscope.sweep.ui;

import java.awt.Color;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Profile;
import org.orthoscope.room.tube.BandChart;
import org.orthoscope.sweep.MovingWall;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.record.SweepChart;

/** The area along the airway, in which the two sections are dragged; or, if the wall moves, over the breath. */
final class AreaPane {
    private final SweepSession session;
    private final BandChart chart = new BandChart("sweep.chart", new Color(0xF0A79A));
    private Part held = Part.NARROWING;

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
        return new SweepChart(session.study()).alongAt(chart.xAt(event.getX()));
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
        showProfile()
                .marks()
                .forEach((part, x) -> chart.mark(
                        x,
                        SweepSession.colourOf(part),
                        part == Part.NORMAL ? "Normal ↔" : "Narrowest ↔",
                        part == Part.NORMAL ? 1 : 0));
    }

    private Profile showProfile() {
        Profile profile = new SweepChart(session.study()).profile();
        chart.show(
                profile.across() + ". The band is the 95% interval",
                profile.up(),
                profile.stretches().stream()
                        .map(stretch -> stretch.stream()
                                .map(it -> new BandChart.Point(it.x(), it.value(), it.low(), it.high()))
                                .toList())
                        .toList());
        chart.component().getAccessibleContext().setAccessibleDescription(profile.up() + ". " + profile.across());
        return profile;
    }

    private void showBreath(MovingWall moving) {
        showProfile();
        chart.mark(
                moving.path()
                        .get(session.filed().frames().get(session.frame()).view())
                        .seconds(),
                Color.WHITE,
                "Frame on show",
                0);
    }
}
