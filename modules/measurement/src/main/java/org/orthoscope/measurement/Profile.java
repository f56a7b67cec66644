package org.orthoscope.measurement;

import java.util.List;
import java.util.Map;

/**
 * A sweep's chart: the lumen along the airway or over the breath. It is stored as it was shown, so a report needs no sweep feature to draw it.
 *
 * @param across the title of the horizontal axis, and {@code up} that of the vertical one
 * @param stretches the parts of the line between its gaps, from left to right
 * @param marks where the measured sections lie on the horizontal axis
 */
public record Profile(String across, String up, List<List<Sample>> stretches, Map<Part, Double> marks) {

    /** One point of the line. */
    public record Sample(double x, double value, double low, double high) {
        public Sample {
            if (!(low <= value && value <= high && Double.isFinite(x + high - low))) {
                throw new IllegalArgumentException("A point of the chart lies outside its band");
            }
        }

        public static Sample of(double x, Interval y) {
            return new Sample(x, y.value(), y.low(), y.high());
        }
    }

    public Profile {
        stretches = stretches.stream()
                .filter(stretch -> !stretch.isEmpty())
                .map(List::copyOf)
                .toList();
        marks = Map.copyOf(marks);
    }

    public List<Sample> samples() {
        return stretches.stream().flatMap(List::stream).toList();
    }
}
