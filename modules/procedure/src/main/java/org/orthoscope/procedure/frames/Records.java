package org.orthoscope.procedure.frames;

import java.util.Optional;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Recording;
import org.orthoscope.casebook.Taking;
import org.orthoscope.optics.Calibration;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.LastKnown;
import org.orthoscope.registry.Registry;

/** What a {@link FeedAssessor} needs of the registry. Both methods may wait for it. */
public interface Records {

    Calibration load(CalibrationRecord record) throws UnusableInput;

    /** Empty if the registry has no such recording. */
    Optional<Origin.Replay> replay(UUID recording) throws UnusableInput;

    /** Calibrations come from the station's copy, so they load while the registry is out of reach. */
    static Records getDefault() {
        return new Records() {
            @Override
            public Calibration load(CalibrationRecord record) throws UnusableInput {
                return LastKnown.getDefault().load(record);
            }

            @Override
            public Optional<Origin.Replay> replay(UUID recording) throws UnusableInput {
                return Records.replay(recording, Casebook.getDefault(), Registry.getDefault());
            }
        };
    }

    /** Looks a recording up in a given registry. */
    static Optional<Origin.Replay> replay(UUID uid, Casebook casebook, Registry registry) throws UnusableInput {
        Optional<Recording> recording = casebook.recording(uid);
        if (recording.isEmpty()) {
            return Optional.empty();
        }
        Taking taking = recording.get().taking();
        return Optional.of(new Origin.Replay(
                recording.get(),
                casebook.visit(recording.get().procedure()),
                taking.serial().isPresent() ? registry.find(taking.serial().get()) : Optional.empty(),
                taking.calibration().isPresent()
                        ? Optional.of(
                                registry.calibration(taking.calibration().get().id()))
                        : Optional.empty()));
    }
}
