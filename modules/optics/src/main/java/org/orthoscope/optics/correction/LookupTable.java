package org.orthoscope.optics.correction;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.RegionMask;
import org.orthoscope.optics.picture.Picture;

/**
 * For each pixel of the corrected picture, the place in the raw frame that it shows. Immutable, so threads may share
 * it. What lies outside the field stop, such as the video processor's text, becomes black.
 */
public final class LookupTable {
    private static final int OUTSIDE = -1;
    private static final int ONE = 256;

    private final FrameSize rawSize;
    private final Framing framing;

    /** The index of the top left of the four raw pixels around the place. */
    private final int[] corners;

    /** The way from that pixel to the place, from 0 to {@link #ONE}: x in the low half, y in the high half. */
    private final int[] fractions;

    private LookupTable(Calibration calibration, Framing framing) {
        rawSize = calibration.frameSize();
        this.framing = framing;
        corners = new int[framing.size().pixelCount()];
        fractions = new int[corners.length];
    }

    /** A table with the calibration's usual framing. */
    public static LookupTable of(Calibration calibration) {
        return of(calibration, Framing.of(calibration));
    }

    public static LookupTable of(Calibration calibration, Framing framing) {
        LookupTable table = new LookupTable(calibration, framing);
        DoubleUnaryOperator inverse =
                InversePolynomial.orNewton(calibration.lens().curve());
        RegionMask field = new RegionMask(calibration.field(), calibration.frameSize());
        int width = framing.size().width();
        IntStream.range(0, framing.size().height()).parallel().forEach(y -> {
            for (int x = 0; x < width; x++) {
                table.enter(y * width + x, calibration.lens().distort(framing.at(x, y), inverse), field);
            }
        });
        return table;
    }

    private void enter(int index, RawPoint raw, RegionMask field) {
        if (!field.contains((int) Math.floor(raw.x() + 0.5), (int) Math.floor(raw.y() + 0.5))) {
            corners[index] = OUTSIDE;
            return;
        }
        int x = (int) Math.round(ONE * Math.max(0, Math.min(rawSize.width() - 1, raw.x())));
        int y = (int) Math.round(ONE * Math.max(0, Math.min(rawSize.height() - 1, raw.y())));
        int left = Math.min(x / ONE, rawSize.width() - 2);
        int top = Math.min(y / ONE, rawSize.height() - 2);
        corners[index] = top * rawSize.width() + left;
        fractions[index] = (y - top * ONE) << 16 | (x - left * ONE);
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

    /** Corrects a frame of the calibration's size into a picture of the framing's size. Allocates nothing. */
    public void correct(Picture raw, Picture corrected, Interpolation interpolation) {
        if (!raw.size().equals(rawSize) || !corrected.size().equals(framing.size())) {
            throw new IllegalArgumentException("This table maps " + rawSize + " to " + framing.size() + ", not "
                    + raw.size() + " to " + corrected.size());
        }
        int[] in = raw.pixels();
        int[] out = corrected.pixels();
        int stride = rawSize.width();
        for (int i = 0; i < out.length; i++) {
            int corner = corners[i];
            int right = fractions[i] & 0xFFFF;
            int down = fractions[i] >>> 16;
            if (corner == OUTSIDE) {
                out[i] = 0;
            } else if (interpolation == Interpolation.NEAREST) {
                out[i] = in[corner + (right + ONE / 2) / ONE + (down + ONE / 2) / ONE * stride] & 0xFFFFFF;
            } else {
                int upper = blend(in[corner], in[corner + 1], right);
                int lower = blend(in[corner + stride], in[corner + stride + 1], right);
                out[i] = blend(upper, lower, down);
            }
        }
    }

    /** Red and blue share one multiplication: each has eight spare bits above it. */
    private static int blend(int from, int to, int share) {
        int redBlue = (from & 0xFF00FF) * (ONE - share) + (to & 0xFF00FF) * share + 0x800080;
        int green = (from & 0xFF00) * (ONE - share) + (to & 0xFF00) * share + 0x8000;
        return ((redBlue & 0xFF00FF00) | (green & 0xFF0000)) >>> 8;
    }
}
