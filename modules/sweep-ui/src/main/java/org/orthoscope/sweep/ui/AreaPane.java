package org.orthoscope.sweep.ui;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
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
            listen(x -> showFrameNear(moving, x), x -> showFrameNear(moving, x));
        } else {
            session.follow(this::showAreas);
            listen(
                    x -> grab(alongAt(x)),
                    x -> session.editAndShow(session.study().withSectionNear(held, alongAt(x)), held));
            listenForKeys();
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

    /** Both take a place on the horizontal axis. */
    private void listen(DoubleConsumer pressed, DoubleConsumer dragged) {
        JComponent component = chart.component();
        component.setCursor(Cursor.getPredefinedCursor(Cursor.E_RESIZE_CURSOR));
        var hand = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                component.requestFocusInWindow();
                pressed.accept(chart.xAt(event.getX()));
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                dragged.accept(chart.xAt(event.getX()));
            }
        };
        component.addMouseListener(hand);
        component.addMouseMotionListener(hand);
    }

    private void listenForKeys() {
        JComponent component = chart.component();
        component.setFocusable(true);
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

    private double alongAt(double x) {
        return new SweepChart(session.study()).alongAt(x);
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
        chart.mark(secondsOf(moving, session.frame()), Color.WHITE, "Frame on show ↔", 0);
    }

    private void showFrameNear(MovingWall moving, double seconds) {
        IntStream.range(0, session.filed().frames().size())
                .boxed()
                .min(Comparator.comparingDouble(frame -> Math.abs(secondsOf(moving, frame) - seconds)))
                .ifPresent(session::showFrame);
    }

    private double secondsOf(MovingWall moving, int frame) {
        return moving.path().get(session.filed().frames().get(frame).view()).seconds();
    }
}
