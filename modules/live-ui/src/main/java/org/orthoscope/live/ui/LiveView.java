package org.orthoscope.live.ui;

import java.util.List;
import java.util.Optional;
import org.orthoscope.capture.Frame;
import org.orthoscope.procedure.Capture;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/**
 * All that the window shows at one moment. The words travel with the pictures, so a serial never stands under a picture
 * that was corrected for another scope.
 *
 * @param scenes one or two, from left to right
 * @param mode what the scenes show, which without a calibration is not what was asked for
 */
record LiveView(List<Scene> scenes, Mode mode, Optional<Shown> shown, boolean frozen, String scope, State calibration) {
    /** @param detail may be empty */
    record State(Tone tone, String words, String detail) {}

    /**
     * The frame behind the scenes.
     *
     * @param capture where it was bound when it was frozen
     */
    record Shown(Frame frame, AssessedFrame assessed, Optional<Capture> capture) {}

    LiveView with(Banner banner) {
        return new LiveView(
                scenes.stream().map(scene -> scene.with(banner)).toList(), mode, shown, frozen, scope, calibration);
    }

    boolean correctable() {
        return shown.flatMap(it -> it.assessed().calibration()).isPresent();
    }

    /** The frame on show, if it can become a snapshot. */
    Optional<Shown> keepable() {
        return shown.filter(it -> it.assessed().canBeKept());
    }
}
