package org.orthoscope.guidance.ui;

import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.orthoscope.workbench.NewestOnEventThread;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.SelectedScope;

/** Lays out the linked views, and redraws them off the event thread. A situation that is overtaken is never drawn. */
final class Views {
    private static final RequestProcessor PAINTER = new RequestProcessor("Guidance views", 1, false);

    /** Drawing costs more than following the scope, so the views skip some of the tracker's fixes. */
    private static final long TRACKING_PERIOD_NANOS = 1_000_000_000 / 10;

    private final Navigator navigator;
    private final PictureCanvas rendering = new PictureCanvas();
    private final PictureCanvas blend = new PictureCanvas();
    private final List<CutView> cuts;
    private final JSplitPane panel = new JSplitPane(JSplitPane.VERTICAL_SPLIT);
    private final AtomicReference<@Nullable Situation> waiting = new AtomicReference<>();
    private final Consumer<Drawing> handover = new NewestOnEventThread<>(this::show);
    private final RequestProcessor.Task painting = PAINTER.create(this::draw);
    private volatile long drawnNanos = System.nanoTime();

    Views(Navigator navigator, JComponent video, BranchViews branch, JComponent sliceControls, Marking marking) {
        this.navigator = navigator;
        rendering.setName("guidance.rendering");
        rendering.setToolTipText("Drag or use the arrow keys to look. The wheel, W, S, A and D move. Q and E roll.");
        blend.setName("guidance.blend");
        Steering.attach(rendering, navigator);
        cuts = List.of(
                new CutView("guidance.axial", navigator, marking).paging(),
                new CutView("guidance.coronal", navigator, marking).paging(),
                new CutView("guidance.sagittal", navigator, marking).paging(),
                new CutView("guidance.section", navigator, marking),
                new CutView("guidance.slab", navigator, marking));

        var tabs = new JTabbedPane(JTabbedPane.BOTTOM);
        tabs.setName("guidance.tabs");
        tabs.putClientProperty("JTabbedPane.trailingComponent", sliceControls);
        tabs.addTab(
                "Slices",
                row(cuts.get(0).canvas(), cuts.get(1).canvas(), cuts.get(2).canvas()));
        tabs.setToolTipTextAt(
                0, "Click to go there. The wheel pages, and with Ctrl zooms. A right drag sets window and level.");
        tabs.addTab("Cross-section", row(row(cuts.get(3).canvas(), cuts.get(4).canvas()), branch.chart()));
        tabs.addTab("Straightened", branch.straightened());
        JPanel scope = row(video, rendering, blend);
        // With no sizes of their own, the two rows share the height by the weight.
        for (JComponent half : List.<JComponent>of(scope, tabs)) {
            half.setMinimumSize(new Dimension());
            half.setPreferredSize(new Dimension());
        }
        panel.setTopComponent(scope);
        panel.setBottomComponent(tabs);
        panel.setResizeWeight(0.54);
        navigator.changes().addChangeListener(event -> redraw());
        SelectedScope.getDefault().changes().addChangeListener(event -> redraw());
    }

    private static JPanel row(JComponent... views) {
        var row = new JPanel(new GridLayout(1, 0, 2, 0));
        List.of(views).forEach(row::add);
        return row;
    }

    JComponent component() {
        return panel;
    }

    private void redraw() {
        Optional<Situation> situation = navigator.situation();
        if (situation.isEmpty()) {
            List.of(rendering, blend).forEach(canvas -> canvas.show(Scene.empty(List.of(), "")));
            cuts.forEach(CutView::clear);
        } else {
            waiting.set(situation.get());
            boolean mayWait = navigator.isTracking() && situation.get().fix().isPresent();
            long waitNanos = mayWait ? drawnNanos + TRACKING_PERIOD_NANOS - System.nanoTime() : 0;
            painting.schedule((int) Math.max(0, waitNanos / 1_000_000));
        }
    }

    private void draw() {
        Situation newest = waiting.getAndSet(null);
        if (newest != null) {
            drawnNanos = System.nanoTime();
            handover.accept(Drawing.of(newest));
        }
    }

    /** A drawing of a fix that has been withdrawn meanwhile, or of another CT, is dropped. A newer one is on its way. */
    private void show(Drawing drawing) {
        Situation drawn = drawing.situation();
        if (navigator
                .situation()
                .filter(now -> now.anatomy().wall().equals(drawn.anatomy().wall()))
                .filter(now -> now.fix().isPresent() || drawn.fix().isEmpty())
                .isPresent()) {
            rendering.show(drawing.rendering());
            blend.show(drawing.blend());
            for (int i = 0; i < cuts.size(); i++) {
                cuts.get(i).show(drawing.cuts().get(i));
            }
        }
    }
}
