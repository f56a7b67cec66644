package org.orthoscope.measurement.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.records.Dossier;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.Tone;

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
        snapshot.ifPresentOrElse(chosen -> query.ask(progress -> sceneOf(chosen)), query::withdraw);
    }

    private static Scene sceneOf(Snapshot snapshot) throws UnusableInput {
        Picture picture = Procedures.getDefault().picture(snapshot);
        List<Banner> banners = new ArrayList<>();
        if (snapshot.calibrationId().isPresent()) {
            Dossier dossier = Dossier.open(Registry.getDefault(), Procedures.getDefault(), snapshot);
            picture = LookupTable.of(dossier.calibration()).correct(picture);
            banners.add(new Banner(Tone.PASS, "CORRECTED", ""));
            dossier.revocation().ifPresent(why -> banners.add(new Banner(Tone.FAIL, "REVOKED", why)));
        } else {
            banners.add(new Banner(Tone.WARN, "UNCORRECTED", "No calibration applied, so it cannot be measured."));
        }
        if (snapshot.simulated()) {
            banners.add(Banner.SIMULATED);
        }
        return Scene.of(picture, banners, Overlay.NONE);
    }
}
