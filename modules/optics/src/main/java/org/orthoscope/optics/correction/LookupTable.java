package org.orthoscope.optics.correction;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
    final FrameSize rawSize;
    final Taps taps;

    private final Framing framing;
    private volatile @Nullable Taps pairs;

    private LookupTable(FrameSize rawSize, Region field, Porthole view, Function<CorrectedPoint, RawPoint> toRaw) {
        if (rawSize.width() < 2 || rawSize.height() < 2) {
            throw new IllegalArgumentException("Nothing can be interpolated in a frame of " + rawSize);
        }
        this.rawSize = rawSize;
        framing = view.framing();
        int[] corners = new int[framing.size().pixelCount()];
        int[] fractions = new int[corners.length + Taps.PADDING];
        Arrays.fill(fractions, Taps.OUTSIDE);
        var inField = new RegionMask(field, rawSize);
        var open = new RegionMask(view.opening(), framing.size());
        int width = framing.size().width();
        IntStream.range(0, framing.size().height()).parallel().forEach(y -> {
            for (int x = 0; x < width; x++) {
                if (open.contains(x, y)) {
                    RawPoint raw = toRaw.apply(framing.at(x, y));
                    if (raw.x() >= -0.5
                            && raw.y() >= -0.5
                            && inField.contains((int) (raw.x() + 0.5), (int) (raw.y() + 0.5))) {
                        enter(raw.x(), raw.y(), y * width + x, corners, fractions);
                    }
                }
            }
        });
        taps = new Taps(corners, fractions, width, rawSize.width(), rawSize.pixelCount());
    }

    /** A table with the calibration's usual framing. */
    public static LookupTable of(Calibration calibration) {
        return of(calibration, Framing.of(calibration));
    }

    public static LookupTable of(Calibration calibration, Framing framing) {
        return of(calibration, Porthole.open(framing));
    }

    /** A table that is black outside an opening. */
    public static LookupTable of(Calibration calibration, Porthole view) {
        Lens lens = calibration.lens();
        DoubleUnaryOperator inverse = InversePolynomial.orTable(lens.curve());
        return new LookupTable(
                calibration.frameSize(), calibration.field(), view, point -> lens.distort(point, inverse));
    }

    /** A table that only scales the whole raw frame, as {@link Framing#uncorrected} lays it out. It corrects nothing. */
    public static LookupTable uncorrected(FrameSize rawSize, Framing framing) {
        return new LookupTable(
                rawSize, Region.of(rawSize), Porthole.open(framing), point -> new RawPoint(point.x(), point.y()));
    }

    private void enter(double rawX, double rawY, int index, int[] corners, int[] fractions) {
        int one = Taps.ONE;
        int x = Math.max(0, Math.min(one * (rawSize.width() - 1), (int) (one * rawX + 0.5)));
        int y = Math.max(0, Math.min(one * (rawSize.height() - 1), (int) (one * rawY + 0.5)));
        int left = Math.min(x / one, rawSize.width() - 2);
        int top = Math.min(y / one, rawSize.height() - 2);
        corners[index] = top * rawSize.width() + left;
        fractions[index] = (y - top * one) << Taps.DOWN_SHIFT | (x - left * one);
    }

    /** The taps in a YUYV frame, which are worked out when the first one comes. */
    Taps pairs() {
        Taps known = pairs;
        if (known == null) {
            known = taps.inPairs();
            pairs = known;
        }
        return known;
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
