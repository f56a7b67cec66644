package org.orthoscope.optics.correction;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RegionMask;
import org.orthoscope.optics.picture.Picture;

/**
 * For each pixel of the corrected picture, the place in the raw frame that it shows, to 1/256 of a pixel. Immutable, so
 * threads may share it. What lies outside the field stop, such as the video processor's text, becomes black.
 *
 * <p>Its own methods suit single pictures. For video, use a {@link Corrector}.
 */
public final class LookupTable {
    /** A whole pixel, in the table's fixed point. */
    static final int ONE = 256;

    // A fraction holds the way across in its low 9 bits, then the pixel's lane in its run, then the way down.
    static final int ACROSS = 0x1FF;
    static final int LANE_SHIFT = 9;
    static final int DOWN_SHIFT = 16;

    /** The sign bit of a fraction marks a pixel that stays black. Its corner is 0, so a kernel may still fetch it. */
    static final int OUTSIDE = Integer.MIN_VALUE;

    final FrameSize rawSize;

    /** The index of the top left of the four raw pixels around the place. */
    final int[] corners;

    /** The way from that pixel to the place, from 0 to {@link #ONE} in each direction. */
    final int[] fractions;

    final Row[] rows;
    final Lookahead lookahead;

    private final Framing framing;

    private LookupTable(FrameSize rawSize, Region shown, Framing framing, Function<CorrectedPoint, RawPoint> toRaw) {
        if (rawSize.width() < 2 || rawSize.height() < 2) {
            throw new IllegalArgumentException("Nothing can be interpolated in a frame of " + rawSize);
        }
        this.rawSize = rawSize;
        this.framing = framing;
        corners = new int[framing.size().pixelCount()];
        fractions = new int[corners.length];
        RegionMask mask = new RegionMask(shown, rawSize);
        int width = framing.size().width();
        rows = new Row[framing.size().height()];
        IntStream.range(0, framing.size().height()).parallel().forEach(y -> {
            for (int x = 0; x < width; x++) {
                RawPoint raw = toRaw.apply(framing.at(x, y));
                enter(y * width + x, raw.x(), raw.y(), mask);
            }
            rows[y] = new Row(corners, fractions, y * width, (y + 1) * width, rawSize, Kernels.FASTEST.lanes());
        });
        lookahead = new Lookahead(corners, rows, rawSize);
    }

    /** A table with the calibration's usual framing. */
    public static LookupTable of(Calibration calibration) {
        return of(calibration, Framing.of(calibration));
    }

    public static LookupTable of(Calibration calibration, Framing framing) {
        Lens lens = calibration.lens();
        DoubleUnaryOperator inverse = InversePolynomial.orTable(lens.curve());
        return new LookupTable(
                calibration.frameSize(), calibration.field(), framing, point -> lens.distort(point, inverse));
    }

    /** A table that only scales the whole raw frame, as {@link Framing#uncorrected} lays it out. It corrects nothing. */
    public static LookupTable uncorrected(FrameSize rawSize, Framing framing) {
        return new LookupTable(rawSize, Region.of(rawSize), framing, point -> new RawPoint(point.x(), point.y()));
    }

    private void enter(int index, double rawX, double rawY, RegionMask shown) {
        if (!(rawX >= -0.5 && rawY >= -0.5 && shown.contains((int) (rawX + 0.5), (int) (rawY + 0.5)))) {
            fractions[index] = OUTSIDE;
            return;
        }
        int x = Math.max(0, Math.min(ONE * (rawSize.width() - 1), (int) (ONE * rawX + 0.5)));
        int y = Math.max(0, Math.min(ONE * (rawSize.height() - 1), (int) (ONE * rawY + 0.5)));
        int left = Math.min(x / ONE, rawSize.width() - 2);
        int top = Math.min(y / ONE, rawSize.height() - 2);
        corners[index] = top * rawSize.width() + left;
        fractions[index] = (y - top * ONE) << DOWN_SHIFT | (x - left * ONE);
    }

    public Framing framing() {
        return framing;
    }

    /** A new corrected picture, interpolated bilinearly. */
    public Picture correct(Picture raw) {
        Picture corrected = new Picture(framing.size());
        correct(raw, corrected, Interpolation.BILINEAR);
        return corrected;
    }

    /** Corrects a frame of the calibration's size into a picture of the framing's size. */
    public void correct(Picture raw, Picture corrected, Interpolation interpolation) {
        try (Corrector corrector = Corrector.scalar(1, interpolation)) {
            corrector.correct(this, raw, corrected);
        }
    }
}
