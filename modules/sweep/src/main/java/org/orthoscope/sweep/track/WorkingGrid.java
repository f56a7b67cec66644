package org.orthoscope.sweep.track;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.sweep.numeric.Robust;

/**
 * The pixels that a sweep works on: the field of the raw frame, averaged down to some hundreds across. They are not
 * corrected, which would blur the middle and blow up the rim. Only positions go through the calibration.
 */
public final class WorkingGrid {
    public static final int SMALLEST_PX = 160;

    private static final int USUAL_ACROSS = 420;
    /** Video black is 16. */
    private static final int BLACK = 22;
    /** A lit run that is shorter is the processor's text. */
    private static final int LIT_RUN_PX = 16;

    private static final double FIELD_MARGIN_PX = 3;
    private static final int CLIPPED = 225;
    /** A highlight has the lamp's colour. It is this much less saturated than the frame's usual tissue. */
    private static final float PALER = 0.17f;

    private static final int DIM = 70;
    /** Added before the logarithm is taken, so that the noise of the dark lumen does not pass for detail. */
    private static final int BLACK_OFFSET = 30;

    private static final float[] LOGARITHMS = new float[4 * 256];

    static {
        for (int i = 0; i < LOGARITHMS.length; i++) {
            LOGARITHMS[i] = (float) Math.log(i / 4.0 + BLACK_OFFSET);
        }
    }

    private final Calibration calibration;
    private final double focalPx;
    private final int factor;
    private final int left;
    private final int top;
    private final int width;
    private final int height;
    private final boolean[] inField;

    /** The calibration must have a focal length. */
    public WorkingGrid(Calibration calibration) {
        this.calibration = calibration;
        focalPx = calibration.focalLengthPx().orElseThrow().value();
        Region field = calibration.field().intersect(Region.of(calibration.frameSize()));
        factor = Math.max(1, (int) Math.round(Math.min(field.width(), field.height()) / USUAL_ACROSS));
        left = (int) Math.max(0, field.middle().x() - field.width() / 2);
        top = (int) Math.max(0, field.middle().y() - field.height() / 2);
        width = (int) Math.min(field.width(), calibration.frameSize().width() - left) / factor;
        height = (int) Math.min(field.height(), calibration.frameSize().height() - top) / factor;
        inField = new boolean[width * height];
        for (int y = 0; y < height; y++) {
            // The field is convex, so each row is in it from one column to another.
            int from = 0;
            int to = width;
            while (from < to && field.depthOf(toRaw(from, y)) < FIELD_MARGIN_PX * factor) {
                from++;
            }
            while (from < to && field.depthOf(toRaw(to - 1, y)) < FIELD_MARGIN_PX * factor) {
                to--;
            }
            Arrays.fill(
                    inField,
                    y * width + Math.max(from, 2),
                    y * width + Math.max(Math.max(from, 2), Math.min(to, width - 2)),
                    true);
        }
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** The unit direction that a place sees, in the lens's axes. */
    Vector3 ray(double x, double y) {
        CorrectedPoint corrected = calibration.lens().correct(toRaw(x, y));
        return new Vector3(corrected.x(), corrected.y(), focalPx).unit();
    }

    /** The angle of one pixel in the middle. */
    public double pixelRadians() {
        return factor / focalPx;
    }

    /** The logarithm of brightness, in which exposure is only an offset. Highlights and the surround are left out. */
    Layer logBrightness(Picture raw) {
        int[] colours = averaged(raw);
        float palest = usualPallor(colours) + PALER;
        var layer = new Layer(width, height);
        for (int i = 0; i < colours.length; i++) {
            int red = colours[i] >> 20;
            int green = colours[i] >> 10 & 1023;
            int blue = colours[i] & 1023;
            int least = Math.min(red, Math.min(green, blue));
            boolean glare =
                    least > 4 * CLIPPED || (least > 4 * DIM && least > palest * red && !bordersTheDark(colours, i));
            layer.values[i] = inField[i] && !glare ? LOGARITHMS[(3 * red + 6 * green + blue) / 10] : Float.NaN;
        }
        blankSurround(colours, layer);
        return layer;
    }

    /** Video has its colour at half the resolution, so the lit side of a rim takes on the lumen's grey, and is no highlight. */
    private boolean bordersTheDark(int[] colours, int at) {
        int half = (colours[at] >> 20) / 2;
        for (int dy = -2; dy <= 2; dy += 2) {
            for (int dx = -2; dx <= 2; dx += 2) {
                int near = at + dy * width + dx;
                if (near >= 0 && near < colours.length && colours[near] >> 20 < half) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A calibration need not know the processor's mask, whose edge would pass for wall that never moves. */
    private void blankSurround(int[] colours, Layer layer) {
        int margin = (int) FIELD_MARGIN_PX;
        for (int y = 0; y < height; y++) {
            int fromLeft = Math.min(width, blackRun(colours, y * width, 1) + margin);
            int fromRight = Math.min(width, blackRun(colours, y * width + width - 1, -1) + margin);
            for (int row = Math.max(0, y - margin); row <= Math.min(height - 1, y + margin); row++) {
                Arrays.fill(layer.values, row * width, row * width + fromLeft, Float.NaN);
                Arrays.fill(layer.values, (row + 1) * width - fromRight, (row + 1) * width, Float.NaN);
            }
        }
    }

    private int blackRun(int[] colours, int start, int step) {
        int lit = 0;
        int run = 0;
        for (; run < width && lit < LIT_RUN_PX; run++) {
            lit = colours[start + run * step] >> 20 > 4 * BLACK ? lit + 1 : 0;
        }
        return run - lit;
    }

    /** Ten bits a colour, since averaging gains some. */
    private int[] averaged(Picture raw) {
        int[] pixels = raw.pixels();
        int stride = raw.size().width();
        int[] colours = new int[width * height];
        float gain = 4f / (factor * factor);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                long sum = 0;
                for (int dy = 0, at = (top + y * factor) * stride + left + x * factor;
                        dy < factor;
                        dy++, at += stride) {
                    for (int dx = 0; dx < factor; dx++) {
                        long pixel = pixels[at + dx];
                        sum += (pixel & 0xFF0000) << 24 | (pixel & 0xFF00) << 12 | (pixel & 0xFF);
                    }
                }
                colours[y * width + x] = (int) (gain * (sum >> 40)) << 20
                        | (int) (gain * (sum >> 20 & 0xFFFFF)) << 10
                        | (int) (gain * (sum & 0xFFFFF));
            }
        }
        return colours;
    }

    /** The median of the weakest colour over red. */
    private float usualPallor(int[] colours) {
        double usual = Robust.median(IntStream.iterate(0, i -> i < colours.length, i -> i + 211)
                .filter(i -> inField[i] && colours[i] >> 20 > 4 * DIM)
                .mapToDouble(i -> (double) Math.min(colours[i] >> 10 & 1023, colours[i] & 1023) / (colours[i] >> 20)));
        return Double.isNaN(usual) ? 1 : (float) usual;
    }

    private RawPoint toRaw(double x, double y) {
        return new RawPoint(left + (x + 0.5) * factor - 0.5, top + (y + 0.5) * factor - 0.5);
    }
}
