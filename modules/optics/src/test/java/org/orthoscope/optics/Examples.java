package org.orthoscope.optics;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.orthoscope.optics.picture.Picture;

/** Calibrations with round numbers, for tests. */
public final class Examples {
    public static final FrameSize SIZE = new FrameSize(160, 120);

    private Examples() {}

    public static Lens barrel() {
        return new Lens(
                new RawPoint(82, 58),
                1.05,
                new Decentring(2e-5, -1e-5),
                new RadialCurve(RadialCurve.Form.DIVISION, 100, new double[] {-0.4, -0.05}, 95));
    }

    public static Calibration of(Lens lens) {
        return new Calibration(
                SIZE,
                lens,
                Region.of(SIZE),
                Region.of(SIZE),
                Optional.empty(),
                Verdict.WARN,
                List.of("Why"),
                Optional.empty());
    }

    public static Picture noise(FrameSize size) {
        return new Picture(
                size, new Random(1).ints(size.pixelCount(), 0, 1 << 24).toArray());
    }
}
