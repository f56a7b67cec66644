package org.orthoscope.live.ui;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.orthoscope.capture.Playback;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.PlainText;

/** Pause, frame step and seek. It shows only while the source is a video file or a folder. */
final class PlaybackBar extends JPanel {
    private static final long serialVersionUID = 1L;

    private final JButton pause = Column.button("Pause", () -> control(it -> it.setPaused(!it.paused())));
    private final JSlider slider = new JSlider(0, 0);
    private final JLabel time = PlainText.label(" ");
    private transient Optional<Playback> playback = Optional.empty();
    private final transient Runnable onUse;
    private boolean following;

    PlaybackBar(Runnable onUse) {
        super(new BorderLayout(8, 0));
        this.onUse = onUse;
        setBorder(BorderFactory.createEmptyBorder(6, 12, 0, 0));
        var buttons = new JPanel(new GridLayout(1, 0, 6, 0));
        buttons.add(Column.button("‹ Frame", () -> control(it -> it.step(-1))));
        buttons.add(pause);
        buttons.add(Column.button("Frame ›", () -> control(it -> it.step(1))));
        add(buttons, BorderLayout.WEST);
        add(slider);
        add(time, BorderLayout.EAST);
        time.setName("live.time");
        slider.getAccessibleContext().setAccessibleName("Position");
        slider.addChangeListener(event -> {
            if (!following) {
                control(it -> it.seek(Duration.ofMillis(slider.getValue())));
            }
        });
        setVisible(false);
    }

    void show(Optional<Playback> next) {
        playback = next;
        setVisible(next.isPresent());
        next.ifPresent(it -> {
            pause.setText(it.paused() ? "Play" : "Pause");
            time.setText(clock(it.position()) + " / " + clock(it.length()));
            if (!slider.getValueIsAdjusting()) {
                following = true;
                slider.getModel()
                        .setRangeProperties(
                                (int) it.position().toMillis(),
                                0,
                                0,
                                (int) it.length().toMillis(),
                                false);
                following = false;
            }
        });
    }

    private void control(Consumer<Playback> change) {
        playback.ifPresent(change);
        onUse.run();
    }

    private static String clock(Duration time) {
        return String.format(
                Locale.ROOT, "%d:%02d.%02d", time.toMinutes(), time.toSecondsPart(), time.toMillisPart() / 10);
    }
}
