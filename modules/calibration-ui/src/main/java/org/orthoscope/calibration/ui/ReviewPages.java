package org.orthoscope.calibration.ui;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.ButtonGroup;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.openide.util.RequestProcessor;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.Scene;

/** The review's pictures, with the choice of page and of view. */
final class ReviewPages extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final RequestProcessor PAINTER = new RequestProcessor("Review pictures", 1, false);

    private final transient Review review;
    private final boolean simulated;
    private final JPanel canvases = new JPanel(new GridLayout(1, 0, 4, 0));
    private final JComboBox<String> view = new JComboBox<>();
    private Review.Page page = Review.Page.BEFORE_AND_AFTER;

    ReviewPages(Review review, boolean simulated) {
        super(new BorderLayout());
        this.review = review;
        this.simulated = simulated;
        JPanel choices = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 8));
        ButtonGroup group = new ButtonGroup();
        for (Review.Page each : Review.Page.values()) {
            JToggleButton button = new JToggleButton(each.label(), each == page);
            button.setMargin(new Insets(7, 8, 7, 8));
            button.setEnabled(review.has(each));
            button.addActionListener(event -> {
                page = each;
                draw();
            });
            group.add(button);
            choices.add(button);
        }
        IntStream.rangeClosed(1, review.views().size()).forEach(number -> view.addItem("View " + number));
        view.setVisible(review.views().size() > 1);
        view.addActionListener(event -> draw());
        choices.add(view);
        add(choices, BorderLayout.NORTH);
        add(canvases);
        draw();
    }

    private void draw() {
        Review.Page wanted = page;
        int index = view.getSelectedIndex();
        PAINTER.execute(() -> {
            List<Scene> scenes = review.draw(wanted, index);
            EventQueue.invokeLater(() -> show(scenes));
        });
    }

    private void show(List<Scene> scenes) {
        canvases.removeAll();
        for (Scene scene : scenes) {
            PictureCanvas canvas = new PictureCanvas();
            canvas.setName("review.picture");
            canvas.show(simulated ? scene.with(Banner.SIMULATED) : scene);
            canvases.add(canvas);
        }
        canvases.revalidate();
        canvases.repaint();
    }
}
