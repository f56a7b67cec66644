package org.orthoscope.calibration.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * Finds the part of the frame that shows the scene.
 *
 * <p>It is the convex hull of the largest patch that is brighter than the frame's black, once thin strokes such as
 * the video processor's text are rubbed out. A stop is symmetrical, so where one side of it is too dark to see, the
 * other side gives its shape.
 */
public final class FieldStop {
    private static final int WORKING_PIXELS = 160_000;
    /** Video black is 16. */
    private static final double BRIGHTEST_BLACK = 28;

    private static final double ABOVE_BLACK = 4;
    private static final double STROKE_SHARE = 0.02;
    /** The area of a regular octagon over that of a circle with its perimeter is 0.95; of a square, 0.79. */
    private static final double ROUND = 0.9;

    private FieldStop() {}

    /** The stop that views of one size share, or the whole frame if they show none. */
    public static Region find(List<Pyramid> views) {
        Grey brightest = brightestOf(views);
        Region frame = Region.of(views.get(0).size());
        float[] sorted = brightest.averaged(2).values();
        Arrays.sort(sorted);
        double black = sorted[sorted.length / 50];
        if (black > BRIGHTEST_BLACK) {
            return frame;
        }
        Region lit = largestLitPatch(brightest, black + ABOVE_BLACK).intersect(frame);
        return isStop(lit, views.get(0).size()) ? lit : frame;
    }

    private static Grey brightestOf(List<Pyramid> views) {
        Grey first = views.get(0).upTo(WORKING_PIXELS);
        float[] brightest = new float[first.values().length];
        for (Pyramid view : views) {
            float[] values = view.upTo(WORKING_PIXELS).values();
            for (int i = 0; i < values.length; i++) {
                brightest[i] = Math.max(brightest[i], values[i]);
            }
        }
        return first.with(brightest);
    }

    private static Region largestLitPatch(Grey grey, double threshold) {
        Bitmap lit = Bitmap.where(grey, i -> grey.values()[i] > threshold).majority();
        int stroke = (int) Math.ceil(STROKE_SHARE * Math.min(grey.width(), grey.height()));
        List<RawPoint> edge = new ArrayList<>();
        lit.withHolesFilled().opened(stroke).patches().stream()
                .max(Comparator.comparingInt(pixels -> pixels.length))
                .ifPresent(pixels -> edge.addAll(endsOfRows(grey, pixels)));
        return Region.around(edge);
    }

    /** A row that reaches the frame's edge ends beyond it, so that nothing of the frame is lost to the reduction. */
    private static List<RawPoint> endsOfRows(Grey grey, int[] pixels) {
        int[] sorted = pixels.clone();
        Arrays.sort(sorted);
        List<RawPoint> ends = new ArrayList<>();
        for (int i = 0; i < sorted.length; i++) {
            int y = sorted[i] / grey.width();
            if (i == 0 || i == sorted.length - 1 || sorted[i - 1] / grey.width() != sorted[i + 1] / grey.width()) {
                ends.add(grey.toRaw(outward(sorted[i] % grey.width(), grey.width()), outward(y, grey.height())));
            }
        }
        return ends;
    }

    private static double outward(int position, int length) {
        return position == 0 ? -1.5 : position == length - 1 ? length + 0.5 : position;
    }

    /** A lit card on a dark table is neither round nor as large as the frame. */
    private static boolean isStop(Region lit, FrameSize size) {
        if (lit.area() < 0.1 * size.pixelCount()) {
            return false;
        }
        List<RawPoint> corners = lit.corners();
        double perimeter = 0;
        for (int i = 0; i < corners.size(); i++) {
            perimeter += corners.get(i).distanceTo(corners.get((i + 1) % corners.size()));
        }
        return 4 * Math.PI * lit.area() / (perimeter * perimeter) >= ROUND
                || lit.width() >= 0.8 * size.width()
                || lit.height() >= 0.8 * size.height();
    }
}
