package org.orthoscope.sweep.ui;

import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.registry.Measurement;
import org.orthoscope.room.FrameBanners;
import org.orthoscope.sweep.record.SweepStudy;
import org.orthoscope.sweep.video.KeptFrames;
import org.orthoscope.sweep.view.WallView;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/** The corrected frame with the sections drawn on it. It takes the clicks on the wall. */
final class VideoPane {
    /** A click belongs to the frame that the user sees, even if another is on its way. */
    private record Drawn(Scene scene, Optional<WallView> view) {}

    private final SweepSession session;
    private final JPanel panel = new JPanel(new BorderLayout());
    private final PictureCanvas canvas = new PictureCanvas();
    private final JSlider slider;
    private final JLabel time = PlainText.label(" ");
    private final Easel<Drawn> easel = new Easel<>(this::show);
    private Optional<WallView> shown = Optional.empty();
    private boolean missed;

    VideoPane(SweepSession session) {
        this.session = session;
        slider = new JSlider(0, session.filed().frames().size() - 1, session.frame());
        slider.setName("sweep.frames");
        slider.getAccessibleContext().setAccessibleName("Frame");
        slider.addChangeListener(event -> session.showFrame(slider.getValue()));
        time.setName("sweep.time");
        canvas.setName("sweep.picture");
        canvas.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                click(event.getPoint());
            }
        });
        var bar = new JPanel(new BorderLayout(6, 0));
        bar.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 8));
        bar.add(slider);
        bar.add(time, BorderLayout.EAST);
        panel.add(canvas);
        panel.add(bar, BorderLayout.SOUTH);
        session.follow(this::refresh);
    }

    JComponent component() {
        return panel;
    }

    private void click(Point2D onCanvas) {
        if (session.picking().isPresent()) {
            Optional<Vector3> point = canvas.inPicture(onCanvas)
                    .map(at -> session.table().framing().at(at.getX(), at.getY()))
                    .flatMap(place -> shown.flatMap(
                            view -> view.pointAt(place, session.mesh().orElseThrow())));
            missed = point.isEmpty();
            point.ifPresentOrElse(session::picked, this::refresh);
        }
    }

    private void refresh() {
        missed &= session.picking().isPresent();
        slider.setValue(session.frame());
        KeptFrames.Kept frame = session.filed().frames().get(session.frame());
        SweepStudy study = session.study();
        time.setText(String.format(
                Locale.ROOT,
                "%.1f s, frame %d of %d",
                study.outcome().path().get(frame.view()).seconds(),
                session.frame() + 1,
                session.filed().frames().size()));
        canvas.setCursor(Cursor.getPredefinedCursor(
                session.picking().isPresent() ? Cursor.CROSSHAIR_CURSOR : Cursor.DEFAULT_CURSOR));
        Optional<WallView> view = session.viewOf(frame);
        List<Banner> banners = banners(view.isEmpty() && study.choice().isPresent());
        LookupTable table = session.table();
        Optional<WallOverlay> overlay = view.map(it -> new WallOverlay(
                study,
                it,
                session.picking().flatMap(SweepSession.Picking::first),
                session.filed().procedure().calibration(),
                table.framing()));
        easel.draw(() -> new Drawn(
                Scene.of(
                        table.correct(frame.raw()),
                        banners,
                        overlay.map(WallOverlay::prepare).orElse(Overlay.NONE)),
                view));
    }

    private List<Banner> banners(boolean lost) {
        AssessedFrame snapshot = session.filed().snapshot();
        List<Banner> banners = new ArrayList<>(List.of(new Banner(Tone.PASS, "CORRECTED", "")));
        if (snapshot.simulated()) {
            banners.add(new Banner(Banner.SIMULATED.tone(), Banner.SIMULATED.headline(), ""));
        }
        banners.addAll(FrameBanners.cautions(snapshot));
        session.filed().missingVideo().ifPresent(why -> banners.add(new Banner(Tone.WARN, "ONE FRAME ONLY", why)));
        if (session.saved().filter(Measurement::superseded).isPresent()) {
            banners.add(new Banner(Tone.WARN, "REPLACED", "A later measurement has replaced this one."));
        }
        if (lost) {
            banners.add(new Banner(Tone.WARN, "TRACK LOST", "Nothing can be placed in this frame."));
        }
        session.picking()
                .ifPresent(now -> banners.add(new Banner(
                        Tone.WARN,
                        now.first().isEmpty() ? "FIRST POINT" : "SECOND POINT",
                        missed ? "The wall is not known there." : now.what())));
        return banners;
    }

    private void show(Drawn drawn) {
        shown = drawn.view();
        canvas.show(drawn.scene());
    }
}
