package org.orthoscope.live.ui;

import java.util.List;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

/**
 * All that the window shows at one moment. The words travel with the pictures, so a serial never stands under a picture
 * that was corrected for another scope.
 *
 * @param scenes one or two, from left to right
 * @param correctable whether a calibration applies to the picture
 */
record LiveView(List<Scene> scenes, boolean correctable, String scope, State calibration, String video) {
    record State(Tone tone, String words) {}
}
