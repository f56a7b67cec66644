package org.orthoscope.guidance.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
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

    /** The picture and the tracker each follow a telescope's stop, and may hold slightly different calibrations of it. */
    private static final int KEPT = 3;

    /** The one used last comes first. */
    private static final Deque<Optics> RECENT = new ArrayDeque<>();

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
        return RECENT.stream().filter(optics -> optics.record.equals(record)).findFirst();
    }

    private static synchronized Optics of(CalibrationRecord record, Calibration calibration) throws UnusableInput {
        for (Optics known : RECENT) {
            if (known.record.equals(record) && known.calibration.equals(calibration)) {
                RECENT.remove(known);
                RECENT.addFirst(known);
                return known;
            }
        }
        Camera video = Camera.of(calibration, VIDEO);
        var optics = new Optics(
                record,
                calibration,
                video,
                Camera.of(calibration, RENDERING),
                LookupTable.of(calibration, video.framing()));
        RECENT.addFirst(optics);
        if (RECENT.size() > KEPT) {
            RECENT.removeLast();
        }
        return optics;
    }
}
