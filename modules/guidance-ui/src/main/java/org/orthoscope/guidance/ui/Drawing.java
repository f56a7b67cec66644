package org.orthoscope.guidance.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.guidance.view.Camera;
import org.orthoscope.guidance.view.Cut;
import org.orthoscope.guidance.view.Endoluminal;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/**
 * Every view of one situation, drawn together so that they always agree.
 *
 * @param cuts the three slices, then the cross-section and the slab
 */
record Drawing(Situation situation, Scene rendering, Scene blend, List<Cuts.Drawn> cuts) {
    private static final double STAND_IN_DEG = 100;

    /** Not for the event thread. */
    static Drawing of(Situation situation) {
        Optional<Optics> optics = situation
                .fix()
                .map(fix -> fix.shot().optics())
                .or(situation::optics)
                .or(Optics::forSelection);
        Camera camera = optics.map(Optics::rendering).orElseGet(() -> Camera.withAngle(STAND_IN_DEG, Optics.RENDERING));
        Picture picture = Endoluminal.render(situation.anatomy().wall(), situation.tip(), camera);
        var title =
                new Banner(Tone.NEUTRAL, "CT", optics.isPresent() ? "Through the scope's lens" : "No calibrated scope");
        Scene rendering = situation.anatomy().wall().isOpen(situation.tip().positionMm())
                ? Scene.of(picture, List.of(title), marks(situation, camera))
                : Scene.empty(List.of(title), "The virtual scope is not in the airway.");

        List<Banner> blendTitle = List.of(new Banner(Tone.NEUTRAL, "BLEND", ""));
        Scene blend = situation
                .fix()
                .map(fix -> Scene.of(Endoluminal.blend(fix.shot().corrected(), picture), blendTitle, Overlay.NONE))
                .orElseGet(() -> Scene.empty(blendTitle, "Shown while there is a match."));

        var cuts = new Cuts(situation);
        List<Cuts.Drawn> drawn = Stream.concat(
                        Stream.of(Cut.Standard.values()).map(cuts::slice), Stream.of(cuts.section(), cuts.slab()))
                .toList();
        return new Drawing(situation, rendering, blend, drawn);
    }

    static Overlay marks(Situation situation, Camera camera) {
        return TargetMarks.of(situation, camera).<Overlay>map(marks -> marks).orElse(Overlay.NONE);
    }
}
