package org.orthoscope.measurement.ui;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.lumen.RimFinder;
import org.orthoscope.measurement.records.Dossier;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;

/** The frames of one window. They are loaded off the event thread, before a study may name them. */
final class Frames {
    /** Correction shrinks the middle, where the lumen is, so small frames are corrected at up to twice their size. */
    private static final double WIDTH_PX = 2000;

    private final Dossier dossier;
    private final LookupTable table;
    private final Map<Long, Frame> loaded = new ConcurrentHashMap<>();

    record Frame(long id, Picture corrected, RimFinder finder, List<String> cautions) {}

    Frames(Dossier dossier) {
        this.dossier = dossier;
        FrameSize usual = Framing.of(dossier.calibration()).size();
        double gain = Math.max(1, Math.min(2, WIDTH_PX / usual.width()));
        var size = new FrameSize((int) (gain * usual.width()), (int) (gain * usual.height()));
        table = LookupTable.of(dossier.calibration(), Framing.of(dossier.calibration(), size));
    }

    Frame load(long id) throws UnusableInput {
        if (!loaded.containsKey(id)) {
            Picture raw = dossier.picture(id);
            var finder = new RimFinder(raw, dossier.calibration());
            loaded.put(id, new Frame(id, table.correct(raw), finder, dossier.cautionsOf(id)));
        }
        return get(id);
    }

    Frame get(long id) {
        return Objects.requireNonNull(loaded.get(id));
    }

    Framing framing() {
        return table.framing();
    }
}
