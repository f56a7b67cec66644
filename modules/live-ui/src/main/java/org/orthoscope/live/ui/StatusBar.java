package org.orthoscope.live.ui;

import java.awt.Font;
import java.awt.GridLayout;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.orthoscope.workbench.PlainText;

/** The scope, its calibration's state and the frame rate, large enough to read from a step away. */
final class StatusBar extends JPanel {
    private static final long serialVersionUID = 1L;

    private final JLabel scope = label("live.scope", SwingConstants.LEADING);
    private final JLabel calibration = label("live.calibration", SwingConstants.CENTER);
    private final JLabel video = label("live.video", SwingConstants.TRAILING);

    StatusBar() {
        super(new GridLayout(1, 3, 12, 0));
        setBorder(BorderFactory.createEmptyBorder(8, 12, 8, 12));
        add(scope);
        add(calibration);
        add(video);
    }

    void show(LiveView view) {
        scope.setText(view.scope());
        calibration.setText(view.calibration().words());
        calibration.setForeground(view.calibration().tone().colour());
        video.setText(view.video());
    }

    private static JLabel label(String name, int alignment) {
        JLabel label = PlainText.label(" ");
        label.setName(name);
        label.setHorizontalAlignment(alignment);
        label.setFont(label.getFont().deriveFont(Font.BOLD, label.getFont().getSize2D() * 1.15f));
        return label;
    }
}
