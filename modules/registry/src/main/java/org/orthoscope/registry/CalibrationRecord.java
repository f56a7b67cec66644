package org.orthoscope.registry;

import java.time.Instant;
import java.util.Optional;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Quality;
import org.orthoscope.optics.Verdict;

/**
 * What a list shows of a stored calibration. {@link Registry#load} gives the calibration itself.
 *
 * @param id names this calibration for good, and is larger for a later one
 * @param figures absent if the calibration was imported from another program
 * @param expiry under the schedule that held when this was read
 */
public record CalibrationRecord(
        long id,
        String serial,
        CaptureMode mode,
        Verdict verdict,
        Instant savedAt,
        String operator,
        Optional<Figures> figures,
        Expiry expiry,
        Optional<Revocation> revocation) {
    /** The chief figures of a {@link Quality}. */
    public record Figures(double rmsPx, double boundPx, double coverage) {}

    /** Who withdrew a calibration for good, when and why. */
    public record Revocation(Instant at, String operator, String reason) {}

    public FrameSize frameSize() {
        return mode.size();
    }

    public Readiness readiness(Instant now) {
        return expiry.readiness(now);
    }
}
