package org.orthoscope.calibration.ui;

import java.util.List;
import java.util.stream.Stream;
import org.orthoscope.calibration.View;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Names;

/**
 * Views of the target, with the capture mode that they were taken in. That is the mode which their calibration is for,
 * whatever is selected by the time it is accepted.
 */
record TargetViews(String modeName, List<View> views) {
    static final TargetViews NONE = new TargetViews(CaptureMode.STANDARD, List.of());

    TargetViews {
        views = List.copyOf(views);
    }

    /** Views in another mode or of another size show other optics, and are dropped. */
    TargetViews plus(String takenInMode, List<View> more) {
        var mode = new CaptureMode(more.get(0).picture().size(), takenInMode);
        return new TargetViews(
                takenInMode,
                Stream.concat(views.stream().filter(view -> mode.matches(modeOf(view))), more.stream())
                        .toList());
    }

    /** Those that are left once a mode is selected. */
    TargetViews in(String selectedMode) {
        return Names.same(selectedMode, modeName) ? this : NONE;
    }

    /** There must be a view. */
    CaptureMode mode() {
        return modeOf(views.get(0));
    }

    int count() {
        return views.size();
    }

    boolean hasDistance() {
        return views.stream().anyMatch(view -> view.distance().isPresent());
    }

    private CaptureMode modeOf(View view) {
        return new CaptureMode(view.picture().size(), modeName);
    }
}
