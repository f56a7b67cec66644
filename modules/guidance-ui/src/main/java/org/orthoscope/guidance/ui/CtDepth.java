package org.orthoscope.guidance.ui;

import java.util.List;
import java.util.Objects;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.guidance.match.Match;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.guidance.match.PoseTracker;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.workbench.DepthSource;

/** Offers the open CT as a scale. The snapshot itself is matched, so no other frame's position can stand in for it. */
@ServiceProvider(service = DepthSource.class)
public final class CtDepth implements DepthSource {
    @Override
    public String name() {
        return "the CT";
    }

    @Override
    public Estimate depthMm(Snapshot snapshot, List<RawPoint> rim, Progress progress) throws UnusableInput {
        OpenCt ct = OpenCt.get()
                .orElseThrow(() -> new UnusableInput(
                        "No CT is open in this procedure. Open the patient's in the Guidance window."));
        Anatomy anatomy = ct.anatomy();
        anatomy.requireSameWorld(snapshot.simulated());
        if (!ct.shows(Casebook.getDefault().visit(snapshot.procedureId()))) {
            throw new UnusableInput(
                    "The open CT is not known to show this snapshot's patient. Check the procedure's patient ID, and open that patient's CT in the Guidance window.");
        }
        AssessedFrame frame = StillFrames.getDefault().of(snapshot);
        var matcher = new Matcher(anatomy.wall(), frame.requireCalibration());
        Match match = frame.fieldStopMoved()
                ? Match.None.FIELD_STOP_MOVED
                : new PoseTracker(
                                anatomy.tree(),
                                Objects.requireNonNull(ct.lastTip().get()),
                                false)
                        .insist(matcher, frame.raw(), 0, progress);
        if (match instanceof Match.None none) {
            throw new UnusableInput("This snapshot does not match the CT. " + none.reason()
                    + (frame.fieldStopMoved()
                            ? ""
                            : " In the Guidance window, take the virtual scope to where it was taken, and try again."));
        }
        return matcher.depthMm(match.found().orElseThrow(), rim);
    }
}
