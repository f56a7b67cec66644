package org.orthoscope.procedure.frames;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.orthoscope.casebook.Taking;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Scope;

/**
 * The circumstances of a frame. {@link #of} is the one place where they become an {@link AssessedFrame}, and so the one
 * place where its cautions are decided.
 *
 * @param noted what was said of it earlier, or follows from the station's state
 */
record Assessment(
        Origin origin,
        Instant takenAt,
        Optional<Scope> scope,
        Optional<CalibrationRecord> record,
        boolean simulated,
        List<Caution> noted) {
    private static final Caution MOVED = new Caution(
            Caution.Kind.FIELD_STOP_MOVED,
            "The correction may be wrong. Check the scope, the zoom and the camera head.");
    private static final Caution OFFLINE =
            new Caution(Caution.Kind.REGISTRY_OUT_OF_REACH, "Using the last known calibration.");
    private static final Caution FOREIGN =
            new Caution(Caution.Kind.FROM_A_FILE, "Taken to be raw, and from this scope. Its time is the file's.");

    /** A frame that can only be taken to come from the scope that is selected. */
    static Assessment under(Setup setup, Origin origin, Instant takenAt, FrameSize size, boolean simulated) {
        Optional<CalibrationRecord> record = setup.calibrationFor(size, simulated);
        List<Caution> noted = new ArrayList<>();
        if (record.isPresent() && setup.registryOutOfReach()) {
            noted.add(OFFLINE);
        }
        if (origin instanceof Origin.Foreign) {
            noted.add(FOREIGN);
        }
        return new Assessment(origin, takenAt, setup.scopeFor(simulated), record, simulated, noted);
    }

    /** What is selected now has no bearing on a recording. */
    static Assessment in(Origin.Replay replay, Duration position) {
        Taking taking = replay.recording().taking();
        // The field stop is judged in each frame, since the zoom may have changed during the recording.
        List<Caution> noted = taking.cautions().stream()
                .map(Caution::ofLine)
                .filter(caution -> caution.kind() != Caution.Kind.FIELD_STOP_MOVED
                        && !caution.kind().isOfFollowing())
                .toList();
        return new Assessment(
                replay, taking.at().plus(position), replay.scope(), replay.calibration(), taking.simulated(), noted);
    }

    /** Whether the calibration is carried along with the field stop. A recording that began so goes on so. */
    boolean follows() {
        return origin instanceof Origin.Replay replay
                ? replay.isFollowed()
                : scope.filter(known -> known.details().rigidTelescope()).isPresent();
    }

    /** A rigid telescope's frame. */
    AssessedFrame of(Picture raw, StopFollower.Followed followed) {
        return assessed(raw, followed.correction(), List.of(followed.caution()));
    }

    /** @param stopMoved is asked only of a calibration that knows where its field stop is */
    AssessedFrame of(Picture raw, Correction correction, Predicate<Calibration> stopMoved) {
        boolean moved = correction instanceof Correction.Ready ready
                && knowsItsStop(ready.calibration())
                && stopMoved.test(ready.calibration());
        return assessed(raw, correction, moved ? List.of(MOVED) : List.of());
    }

    private AssessedFrame assessed(Picture raw, Correction correction, List<Caution> ofTheStop) {
        List<Caution> cautions = new ArrayList<>(ofTheStop);
        record.ifPresent(stored -> cautions.addAll(Standing.of(stored, takenAt)));
        List<Caution.Kind> found = cautions.stream().map(Caution::kind).toList();
        noted.stream().filter(caution -> !found.contains(caution.kind())).forEach(cautions::add);
        return new AssessedFrame(raw, origin, takenAt, scope, record, correction, simulated, cautions);
    }

    /** An imported calibration takes the whole frame for its field, so any black surround would count as a change. */
    private static boolean knowsItsStop(Calibration calibration) {
        return calibration.evidence().isPresent() || !calibration.field().equals(Region.of(calibration.frameSize()));
    }
}
