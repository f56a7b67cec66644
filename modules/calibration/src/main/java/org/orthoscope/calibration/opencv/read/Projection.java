package org.orthoscope.calibration.opencv.read;

import java.util.List;
import org.orthoscope.optics.RawPoint;

/** A lens as other programs state it. */
@FunctionalInterface
public interface Projection {
    /** A direction (x, y, 1) and where it appears. */
    record Sample(double x, double y, RawPoint raw) {}

    /** Where the direction (x, y, 1) appears. */
    RawPoint project(double x, double y);

    /** How far it puts each sample from its place, in x and in y. */
    default double[] misses(List<Sample> samples) {
        double[] misses = new double[2 * samples.size()];
        for (int i = 0; i < samples.size(); i++) {
            RawPoint projected = project(samples.get(i).x(), samples.get(i).y());
            misses[2 * i] = projected.x() - samples.get(i).raw().x();
            misses[2 * i + 1] = projected.y() - samples.get(i).raw().y();
        }
        return misses;
    }

    default double largestMissPx(List<Sample> samples) {
        return samples.stream()
                .mapToDouble(sample -> project(sample.x(), sample.y()).distanceTo(sample.raw()))
                .max()
                .orElse(0);
    }
}
