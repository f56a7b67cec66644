package org.orthoscope.sweep.video;

import java.util.ArrayList;
import java.util.List;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.FieldStops;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.StretchAssessor;
import org.orthoscope.sweep.Coaching;
import org.orthoscope.sweep.Sweep;
import org.orthoscope.sweep.SweepOutcome;
import org.orthoscope.sweep.record.SweepStudy;

/** One sweep from its first frame to its outcome. One thread at a time uses it. */
public final class SweepRun {
    public static final String STOP_MOVED =
            "The field stop is not where it was at calibration, so the zoom or the coupling has changed, and every value would be wrong. Put it back, or calibrate again. A rigid telescope must keep its round edge in view, and stay as it is coupled, for the whole sweep.";

    private final Calibration calibration;
    private final StretchAssessor assessor;
    private final Solver solver;
    private final boolean despiteMovedStop;
    private final KeptFrames kept = new KeptFrames();
    private final List<String> cautions = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();

    SweepRun(AssessedFrame first, boolean despiteMovedStop, Solver solver) throws UnusableInput {
        calibration = first.requireCalibration();
        assessor = new StretchAssessor(first);
        this.solver = solver;
        this.despiteMovedStop = despiteMovedStop;
    }

    /** Takes a frame that says which scope and calibration apply. It is not added. */
    public static SweepRun start(AssessedFrame first, boolean despiteMovedStop) throws UnusableInput {
        var sweep = new Sweep(first.requireCalibration());
        return new SweepRun(first, despiteMovedStop, new Solver() {
            @Override
            public Coaching add(Picture raw, double seconds) throws UnusableInput {
                return sweep.add(raw, seconds);
            }

            @Override
            public SweepOutcome finish(Progress progress) throws UnusableInput {
                return sweep.finish(progress);
            }
        });
    }

    /** Takes the next frame, with its time since the first. */
    public Coaching add(Picture raw, double seconds) throws UnusableInput {
        calibration.requireSize(raw.size(), "Frame " + (times.size() + 1));
        assessor.watch(raw, seconds);
        Coaching coaching = solver.add(raw, seconds);
        kept.offer(times.size(), raw);
        times.add(seconds);
        return coaching;
    }

    public boolean fieldStopMoved() {
        return assessor.fieldStopMoved();
    }

    /** Something that must be said beside the results. */
    void caution(String text) {
        cautions.add(text);
    }

    /** One of the frames that were added, as a snapshot takes it. */
    public AssessedFrame assessed(KeptFrames.Kept frame) {
        return assessor.frame(frame.raw(), times.get(frame.view()));
    }

    public List<KeptFrames.Kept> frames() {
        return kept.all();
    }

    /** Refuses a sweep that showed too little, or whose field stop had moved. */
    public SweepStudy finish(Progress progress) throws UnusableInput {
        if (times.isEmpty()) {
            throw new UnusableInput("The sweep has no frame. Withdraw the scope for a few seconds before you end it.");
        }
        if (fieldStopMoved() && !despiteMovedStop) {
            throw new UnusableInput(STOP_MOVED);
        }
        List<String> all = new ArrayList<>(fieldStopMoved() ? List.of(FieldStops.OVERRIDDEN) : List.of());
        all.addAll(assessed(frames().get(0)).cautionLines());
        if (calibration.verdict() == Verdict.WARN && calibration.evidence().isPresent()) {
            all.add("The calibration passed with a warning. " + String.join(" ", calibration.reasons()));
        }
        if (calibration.evidence().isEmpty()) {
            all.addAll(calibration.reasons());
        }
        all.addAll(cautions);
        return SweepStudy.of(solver.finish(progress), all);
    }
}
