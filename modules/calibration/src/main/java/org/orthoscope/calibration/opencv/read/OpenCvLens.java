package org.orthoscope.calibration.opencv.read;

import java.util.Arrays;
import java.util.List;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;

/**
 * OpenCV's camera model, which maps directions to raw pixels.
 *
 * @param terms k1, k2, p1, p2, k3, k4, k5, k6, s1, s2, s3 and s4, as far as they go; for a fisheye, k1 to k4
 */
public record OpenCvLens(
        FrameSize size, double focalX, double focalY, RawPoint centre, boolean fisheye, List<Double> terms)
        implements Projection {
    @Override
    public RawPoint project(double x, double y) {
        double r2 = x * x + y * y;
        if (fisheye) {
            double radius = Math.max(Math.sqrt(r2), 1e-12);
            double angle = Math.atan(radius);
            double a2 = angle * angle;
            double gain = angle * (1 + a2 * (term(0) + a2 * (term(1) + a2 * (term(2) + a2 * term(3))))) / radius;
            return centre.plus(focalX * gain * x, focalY * gain * y);
        }
        double gain = (1 + r2 * (term(0) + r2 * (term(1) + r2 * term(4))))
                / (1 + r2 * (term(5) + r2 * (term(6) + r2 * term(7))));
        double bentX = gain * x + 2 * term(2) * x * y + term(3) * (r2 + 2 * x * x) + r2 * (term(8) + r2 * term(9));
        double bentY = gain * y + term(2) * (r2 + 2 * y * y) + 2 * term(3) * x * y + r2 * (term(10) + r2 * term(11));
        return centre.plus(focalX * bentX, focalY * bentY);
    }

    public OpenCvLens withTerms(double[] others) {
        return new OpenCvLens(
                size,
                focalX,
                focalY,
                centre,
                fisheye,
                Arrays.stream(others).boxed().toList());
    }

    private double term(int index) {
        return index < terms.size() ? terms.get(index) : 0;
    }
}
