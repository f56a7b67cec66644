package org.orthoscope.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;

/**
 * Runs the method once on a drawn tube with a web, so that Java has compiled it before a patient's first sweep. Uncompiled it is several
 * times slower, and competes with the recording and the live picture.
 */
public final class WarmUp {
    private static final FrameSize SIZE = new FrameSize(400, 400);
    private static final double FOCAL_PX = 160;
    private static final int FRAMES = 40;
    private static final int CELLS = 64;
    // In the tube's radii.
    private static final double OPENING = 0.5;
    private static final double STEP = 0.06;

    private final double[] blotches =
            new SplittableRandom(1).doubles(CELLS * CELLS).toArray();

    private WarmUp() {}

    /** Takes some seconds. The outcome is of no patient. */
    public static SweepOutcome run() throws UnusableInput {
        Region all = Region.of(SIZE);
        var lens = new Lens(
                SIZE.centre(),
                1,
                Decentring.NONE,
                new RadialCurve(RadialCurve.Form.DIVISION, FOCAL_PX, new double[] {0}, SIZE.width()));
        var sweep = new Sweep(new Calibration(
                SIZE,
                lens,
                all,
                all,
                Optional.of(new Estimate(FOCAL_PX, 1)),
                Verdict.PASS,
                List.of(),
                Optional.empty()));
        var tube = new WarmUp();
        for (int frame = 0; frame < FRAMES; frame++) {
            sweep.add(tube.frame(1 + STEP * frame), frame / 15.0);
        }
        return sweep.finish(Progress.NONE);
    }

    private Picture frame(double toWeb) {
        var picture = new Picture(SIZE);
        RawPoint centre = SIZE.centre();
        Arrays.setAll(picture.pixels(), i -> {
            double x = i % SIZE.width() - centre.x();
            double y = Math.floorDiv(i, SIZE.width()) - centre.y();
            double slope = Math.sqrt(x * x + y * y) / FOCAL_PX;
            double around = CELLS * (Math.atan2(y, x) / (2 * Math.PI) + 1);
            double along = slope * toWeb < 1 ? 1 - slope * toWeb : 1 / slope - toWeb;
            int red = slope * toWeb < OPENING ? 40 : (int) (130 + 70 * blotch(around, CELLS + 8 * along));
            return (red << 16) | ((red / 2) << 8) | (red / 2);
        });
        return picture;
    }

    private double blotch(double x, double y) {
        double right = x % 1;
        double down = y % 1;
        return (1 - down) * ((1 - right) * cell(x, y) + right * cell(x + 1, y))
                + down * ((1 - right) * cell(x, y + 1) + right * cell(x + 1, y + 1));
    }

    private double cell(double x, double y) {
        return blotches[(int) y % CELLS * CELLS + (int) x % CELLS];
    }
}
