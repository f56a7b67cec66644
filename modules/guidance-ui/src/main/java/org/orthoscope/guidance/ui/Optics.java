package org.orthoscope.guidance.ui;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.view.Camera;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Correction;
import org.orthoscope.procedure.frames.Records;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.room.Selection;

/** One calibration, made ready for guidance. Getting one is not for the event thread. */
record Optics(CalibrationRecord record, Calibration calibration, Camera video, Camera rendering, LookupTable table) {
    static final FrameSize RENDERING = new FrameSize(256, 256);
    private static final FrameSize VIDEO = new FrameSize(384, 384);

    private static @Nullable Optics last;

    /** Refuses a frame that no calibration applies to, with the reason. */
    static Optics forFrame(AssessedFrame frame) throws UnusableInput {
        if (frame.correction().equals(Correction.Unavailable.DONE_EARLIER)) {
            throw new UnusableInput("This video was corrected earlier. Guidance needs the raw video.");
        }
        Calibration calibration = frame.requireCalibration();
        return of(frame.record().orElseThrow(), calibration);
    }

    /** For when there is no video: the selected scope's first calibration in the mode in use, if it has a usable one. */
    static Optional<Optics> forSelection() {
        Optional<CalibrationRecord> record =
                Selection.present().calibrations().stream().findFirst();
        Optional<Optics> known = record.flatMap(Optics::known);
        try {
            return known.isPresent() || record.isEmpty()
                    ? known
                    : Optional.of(of(record.get(), Records.getDefault().load(record.get())));
        } catch (UnusableInput unusable) {
            return Optional.empty();
        }
    }

    private static synchronized Optional<Optics> known(CalibrationRecord record) {
        return Optional.ofNullable(last).filter(optics -> optics.record.equals(record));
    }

    private static synchronized Optics of(CalibrationRecord record, Calibration calibration) throws UnusableInput {
        if (last == null || !last.record.equals(record)) {
            Camera video = Camera.of(calibration, VIDEO);
            last = new Optics(
                    record,
                    calibration,
                    video,
                    Camera.of(calibration, RENDERING),
                    LookupTable.of(calibration, video.framing()));
        }
        return last;
    }
}
