package org.orthoscope.measurement.ui;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.lumen.RimFinder;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.frames.AssessedFrame;

/** The frames of one window. They are loaded off the event thread, before a study may name them. */
final class Frames {
    /** Correction shrinks the middle, where the lumen is, so small frames are corrected at up to twice their size. */
    private static final double WIDTH_PX = 2000;

    private final ProcedureFrames procedure;
    private final LookupTable table;
    private final Map<Long, Frame> loaded = new ConcurrentHashMap<>();

    record Frame(long id, AssessedFrame assessed, Picture corrected, RimFinder finder) {}

    Frames(ProcedureFrames procedure) {
        this.procedure = procedure;
        FrameSize usual = Framing.of(procedure.calibration()).size();
        double gain = Math.max(1, Math.min(2, WIDTH_PX / usual.width()));
        var size = new FrameSize((int) (gain * usual.width()), (int) (gain * usual.height()));
        table = LookupTable.of(procedure.calibration(), Framing.of(procedure.calibration(), size));
    }

    Frame load(long id) throws UnusableInput {
        if (!loaded.containsKey(id)) {
            AssessedFrame frame = procedure.frame(id);
            loaded.put(
                    id,
                    new Frame(
                            id,
                            frame,
                            table.correct(frame.raw()),
                            new RimFinder(frame.raw(), procedure.calibration())));
        }
        return get(id);
    }

    Frame get(long id) {
        return Objects.requireNonNull(loaded.get(id));
    }

    Map<Long, AssessedFrame> assessed() {
        return loaded.values().stream().collect(Collectors.toMap(Frame::id, Frame::assessed));
    }

    Framing framing() {
        return table.framing();
    }
}
