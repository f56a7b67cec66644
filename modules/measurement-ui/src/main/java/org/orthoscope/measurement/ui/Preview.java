package org.orthoscope.measurement.ui;

import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.room.FrameBanners;
import org.orthoscope.room.Query;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.Scene;

/** Shows a snapshot, corrected if it has a calibration. */
final class Preview {
    private final PictureCanvas canvas = new PictureCanvas();
    private final Query<Scene> query =
            new Query<>(canvas::show, problem -> canvas.show(Scene.empty(List.of(), problem)));

    Preview(String name) {
        canvas.setName(name);
    }

    JComponent component() {
        return canvas;
    }

    void show(Optional<Snapshot> snapshot, String whenNone) {
        canvas.show(Scene.empty(List.of(), snapshot.isEmpty() ? whenNone : ""));
        snapshot.ifPresentOrElse(
                chosen -> query.ask(
                        progress -> FrameBanners.scene(StillFrames.getDefault().of(chosen))),
                query::withdraw);
    }
}
