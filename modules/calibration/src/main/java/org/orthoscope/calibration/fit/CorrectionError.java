package org.orthoscope.calibration.fit;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.optics.Discrepancy;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/** The 95% bound on a lens's error in raw pixels, after the uniform scale and shift that fit best over a region. */
public final class CorrectionError {
    private static final int GAUGE_POINTS = 200;

    private final Ensemble ensemble;
    private final Camera.Anchor anchor;
    private final Lens lens;
    private final List<RawPoint> gauge;

    CorrectionError(Ensemble ensemble, Camera.Anchor anchor, Lens lens, Region region) {
        this.ensemble = ensemble;
        this.anchor = anchor;
        this.lens = lens;
        gauge = region.sample(GAUGE_POINTS);
    }

    /** The bound at each of the points. It is capped at the width of the field, past which it says nothing. */
    public List<Double> boundsPx(List<RawPoint> wanted) {
        List<RawPoint> points = Stream.concat(gauge.stream(), wanted.stream()).toList();
        double[] places = points.stream()
                .map(lens::correct)
                .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), anchor.unitPx()))
                .toArray();
        Discrepancy discrepancy = new Discrepancy(lens, points, gauge.size());
        List<double[]> parts = ensemble.partsOf(values -> new Camera(anchor, values).misses(points, places));
        parts.forEach(discrepancy::removeScaleAndShift);
        return IntStream.range(gauge.size(), points.size())
                .mapToObj(i -> bound(parts, 2 * i))
                .toList();
    }

    /** The radius that holds 95% of a normal distribution runs from 1.96 σ for a line to 2.45 σ for a circle. */
    private double bound(List<double[]> parts, int at) {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (double[] part : parts) {
            xx += part[at] * part[at];
            xy += part[at] * part[at + 1];
            yy += part[at + 1] * part[at + 1];
        }
        Jacobian covariance = new Jacobian(xx, xy, xy, yy);
        double roundness = Math.sqrt(covariance.shortest() / covariance.longest());
        double bound = Math.sqrt(covariance.longest()) * (1.96 + 0.488 * Math.pow(roundness, 2.75));
        return bound < 2 * anchor.unitPx() ? bound : 2 * anchor.unitPx();
    }
}
