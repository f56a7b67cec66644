package org.orthoscope.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;

/**
 * How a scope's optics have moved in one capture mode: each calibration against the first. Revoked ones are left out.
 *
 * @param points oldest first, without the baseline
 * @param leftOut how many share no trusted area with the baseline
 */
public record Drift(CalibrationRecord baseline, List<Point> points, int leftOut) {
    /** One calibration against the baseline. */
    public record Point(CalibrationRecord calibration, Comparison comparison) {}

    /** One for each mode that has at least two calibrations. */
    public static List<Drift> of(Scope scope, Registry registry, Progress progress) throws UnusableInput {
        List<CalibrationRecord> history = registry.history(scope).stream()
                .filter(record -> record.revocation().isEmpty())
                .sorted(Comparator.comparingLong(CalibrationRecord::id))
                .toList();
        List<Drift> drifts = new ArrayList<>();
        for (CalibrationRecord record : history) {
            List<CalibrationRecord> series = history.stream()
                    .filter(other -> other.mode().matches(record.mode()))
                    .toList();
            if (series.size() > 1 && series.get(0).equals(record)) {
                drifts.add(along(series, registry, progress));
            }
        }
        return List.copyOf(drifts);
    }

    private static Drift along(List<CalibrationRecord> series, Registry registry, Progress progress)
            throws UnusableInput {
        Calibration baseline = registry.load(series.get(0));
        List<Point> points = new ArrayList<>();
        for (CalibrationRecord record : series.subList(1, series.size())) {
            progress.step("Comparing calibrations", (double) points.size() / series.size());
            Calibration later = registry.load(record);
            if (!baseline.trusted().intersect(later.trusted()).isEmpty()) {
                points.add(new Point(record, Comparison.of(baseline, later)));
            }
        }
        return new Drift(series.get(0), List.copyOf(points), series.size() - 1 - points.size());
    }
}
