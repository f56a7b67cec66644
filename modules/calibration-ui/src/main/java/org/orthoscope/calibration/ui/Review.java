package org.orthoscope.calibration.ui;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.calibration.Outcome;
import org.orthoscope.calibration.View;
import org.orthoscope.calibration.print.Figures;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/** An outcome, and the pictures by which a person can judge it. */
record Review(List<View> views, Outcome outcome, Optional<LookupTable> table) {
    private static final Banner BEFORE = new Banner(Tone.WARN, "UNCORRECTED", "Before");
    private static final Banner AFTER = new Banner(Tone.PASS, "CORRECTED", "After");

    /** What the user can look at. */
    enum Page {
        BEFORE_AND_AFTER("Before, after"),
        RESIDUALS("Residuals"),
        UNCERTAINTY("Uncertainty"),
        DISTORTION("Distortion");

        private final String label;

        Page(String label) {
            this.label = label;
        }

        String label() {
            return label;
        }
    }

    static Review of(List<View> views, Outcome outcome) {
        return new Review(views, outcome, outcome.usable().map(LookupTable::of));
    }

    /** A failure has no lens to show, but its residuals often show what went wrong. */
    boolean has(Page page) {
        return switch (page) {
            case BEFORE_AND_AFTER -> true;
            case RESIDUALS -> outcome.evidence().isPresent();
            case UNCERTAINTY, DISTORTION -> table.isPresent();
        };
    }

    /** Draws a page that this review has, from left to right. It takes too long for the event thread. */
    List<Scene> draw(Page page, int view) {
        Picture raw = views.get(view).picture();
        return switch (page) {
            case BEFORE_AND_AFTER ->
                Stream.concat(
                                Stream.of(Scene.of(raw, List.of(BEFORE), Overlay.NONE)),
                                table.stream()
                                        .map(lookup -> Scene.of(lookup.correct(raw), List.of(AFTER), Overlay.NONE)))
                        .toList();
            case RESIDUALS ->
                figure(
                        "RESIDUALS",
                        "How far each point lies from where the lens puts it.",
                        Figures.residuals(outcome.evidence().orElseThrow(), view, Optional.of(raw)));
            case UNCERTAINTY ->
                figure(
                        "UNCERTAINTY",
                        "The 95% bound on the error. The dashed line is the trusted area.",
                        Figures.uncertainty(
                                outcome.usable().orElseThrow(),
                                outcome.evidence().orElseThrow()));
            case DISTORTION ->
                figure(
                        "DISTORTION",
                        "How large things look without correction.",
                        Figures.curve(outcome.usable().orElseThrow()));
        };
    }

    private static List<Scene> figure(String title, String caption, BufferedImage image) {
        return List.of(Scene.of(Picture.of(image), List.of(new Banner(Tone.NEUTRAL, title, caption)), Overlay.NONE));
    }
}
