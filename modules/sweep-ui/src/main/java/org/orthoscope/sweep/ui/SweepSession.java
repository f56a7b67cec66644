package org.orthoscope.sweep.ui;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.openide.util.ChangeSupport;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.export.MarkPainter;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.registry.Measurement;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.record.FiledSweep;
import org.orthoscope.sweep.record.Span;
import org.orthoscope.sweep.record.SweepStudy;
import org.orthoscope.sweep.video.KeptFrames;
import org.orthoscope.sweep.view.WallMesh;
import org.orthoscope.sweep.view.WallView;

/** The state of one Sweep window. It is made off the event thread, and from then on only the event thread uses it. */
final class SweepSession {
    private static final FrameSize PICTURE = new FrameSize(720, 680);

    /** Two clicks on the wall that are being waited for. */
    record Picking(String what, Optional<Vector3> first, Consumer<Span> onDone) {}

    private final FiledSweep filed;
    private final LookupTable table;
    private final List<WallView> views;
    private final Optional<WallMesh> mesh;
    private final ChangeSupport changes = new ChangeSupport(this);
    private Optional<Measurement> saved;
    private SweepStudy savedStudy;
    private SweepStudy study;
    private Results results;
    private int frame;
    private Optional<Picking> picking = Optional.empty();

    SweepSession(FiledSweep filed, Optional<Measurement> saved) throws UnusableInput {
        this.filed = filed;
        this.saved = saved;
        study = filed.content().study();
        savedStudy = study;
        results = filed.results();
        Calibration calibration = filed.procedure().calibration();
        table = LookupTable.of(calibration, Framing.of(calibration, PICTURE));
        views = study.outcome() instanceof SweptAirway airway
                ? WallView.of(airway, filed.frames(), calibration)
                : List.of();
        mesh = study.measures().map(measures -> new WallMesh(measures.airway()));
        frame = indexOf(filed.key());
    }

    static Color colourOf(Part part) {
        return part == Part.NORMAL ? MarkPainter.SCALE : MarkPainter.LUMEN;
    }

    FiledSweep filed() {
        return filed;
    }

    LookupTable table() {
        return table;
    }

    /** Empty if the wall moves. */
    Optional<WallMesh> mesh() {
        return mesh;
    }

    SweepStudy study() {
        return study;
    }

    Results results() {
        return results;
    }

    Optional<Measurement> saved() {
        return saved;
    }

    boolean isUnsaved() {
        return saved.isEmpty() || !study.equals(savedStudy);
    }

    /** The place among the kept frames of the one on show. */
    int frame() {
        return frame;
    }

    /** Empty where the track was lost, and if the wall moves. */
    Optional<WallView> viewOf(KeptFrames.Kept kept) {
        return views.stream().filter(view -> view.frame().view() == kept.view()).findFirst();
    }

    Optional<Picking> picking() {
        return picking;
    }

    /** Runs the listener now, and after every change. */
    void follow(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
        listener.run();
    }

    void showFrame(int index) {
        if (index != frame) {
            frame = index;
            changes.fireChange();
        }
    }

    void edit(SweepStudy next) {
        if (!next.equals(study)) {
            study = next;
            results = next.results();
        }
        changes.fireChange();
    }

    /** Takes a study in which a section may have moved. The video follows that section. */
    void editAndShow(SweepStudy next, Part part) {
        next.section(part)
                .ifPresent(
                        section -> WallView.bestFor(section, views).ifPresent(view -> frame = indexOf(view.frame())));
        edit(next);
    }

    void pick(Optional<Picking> next) {
        picking = next;
        changes.fireChange();
    }

    void picked(Vector3 point) {
        picking.ifPresent(now -> now.first()
                .ifPresentOrElse(
                        first -> {
                            pick(Optional.empty());
                            now.onDone().accept(new Span(first, point));
                        },
                        () -> pick(Optional.of(new Picking(now.what(), Optional.of(point), now.onDone())))));
    }

    void markSaved(Measurement measurement, SweepStudy content) {
        saved = Optional.of(measurement);
        savedStudy = content;
        changes.fireChange();
    }

    private int indexOf(KeptFrames.Kept kept) {
        return filed.frames().stream().map(KeptFrames.Kept::view).toList().indexOf(kept.view());
    }
}
