package org.orthoscope.guidance.ui;

import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.guidance.match.Match;
import org.orthoscope.guidance.match.Matcher;
import org.orthoscope.guidance.match.PoseTracker;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.workbench.CurrentProcedure;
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
                .orElseThrow(() -> new UnusableInput("No CT is open. Open the patient's in the Guidance window."));
        Anatomy anatomy = ct.anatomy();
        anatomy.requireSameWorld(snapshot.simulated());
        requireSamePatient(ct, Procedures.getDefault().procedure(snapshot.procedureId()));
        if (snapshot.calibrationId().isEmpty()) {
            throw new UnusableInput("This snapshot has no calibration, so it cannot be matched to the CT.");
        }
        Registry registry = Registry.getDefault();
        var matcher = new Matcher(
                anatomy.wall(),
                registry.load(registry.calibration(snapshot.calibrationId().getAsLong())));
        Picture raw = Procedures.getDefault().picture(snapshot);
        Match match = new PoseTracker(anatomy.tree(), OpenCt.lastTip().orElseGet(anatomy::start), false)
                .insist(matcher, raw, 0, progress);
        if (match instanceof Match.None none) {
            throw new UnusableInput("This snapshot does not match the CT. " + none.reason()
                    + " In the Guidance window, take the virtual scope to where it was taken, and try again.");
        }
        return matcher.depthMm(match.found().orElseThrow(), rim);
    }

    /** An earlier procedure with no patient ID could be anybody's. */
    private static void requireSamePatient(OpenCt ct, Procedure procedure) throws UnusableInput {
        boolean underWay =
                CurrentProcedure.getDefault().get().map(Procedure::id).equals(Optional.of(procedure.id()));
        if (ct.conflictsWith(procedure) || (procedure.patientId().isEmpty() && !underWay)) {
            throw new UnusableInput("The open CT is not known to show this snapshot's patient. Check the procedure's"
                    + " patient ID, and open that patient's CT in the Guidance window.");
        }
    }
}
