package org.orthoscope.measurement.records;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Interval;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Results;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Snapshot;

/** One patient's narrowing over time, as it was saved. Measurements that were replaced are left out, and so are those that overrode a moved field stop. */
public record Trend(List<Point> points) {
    public static final List<Quantity> QUANTITIES = List.of(Quantity.AREA, Quantity.SMALLEST_DIAMETER, Quantity.INDEX);

    /** One value, at the time of its frame. */
    public record Point(Instant takenAt, Quantity quantity, Interval interval, boolean revoked, boolean simulated) {}

    public Trend {
        points = points.stream().sorted(Comparator.comparing(Point::takenAt)).toList();
    }

    public static Trend of(Procedures procedures, String patientId) throws UnusableInput {
        List<Point> points = new ArrayList<>();
        for (Measurement measurement : procedures.measurementsOf(patientId)) {
            if (!measurement.superseded()
                    && !ProcedureFrames.read(measurement).study().stops().overridden()) {
                Snapshot snapshot = procedures.snapshot(measurement.snapshotId());
                Results results = ProcedureFrames.read(measurement).results();
                for (Quantity quantity : QUANTITIES) {
                    valueOf(results, quantity)
                            .ifPresent(value -> points.add(new Point(
                                    snapshot.takenAt(),
                                    quantity,
                                    value,
                                    measurement.calibrationRevoked(),
                                    snapshot.simulated())));
                }
            }
        }
        return new Trend(points);
    }

    public List<Point> of(Quantity quantity) {
        return points.stream().filter(point -> point.quantity() == quantity).toList();
    }

    /** An occlusion has no readings, but it must not be missing from the course of a disease. */
    private static Optional<Interval> valueOf(Results results, Quantity quantity) {
        if (results.occluded()) {
            double closed = quantity == Quantity.INDEX ? 100 : 0;
            return Optional.of(new Interval(closed, closed, closed, Map.of()));
        }
        return results.find(quantity == Quantity.INDEX ? Part.STENOSIS : Part.NARROWING, quantity)
                .map(Reading::interval);
    }
}
