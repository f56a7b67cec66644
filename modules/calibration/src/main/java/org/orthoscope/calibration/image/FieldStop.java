package org.orthoscope.calibration.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.orthoscope.calibration.solve.Samples;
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
        boolean stop = lit.area() > 0.1 * frame.area()
                && hasEdge(lit, frame, brightest, black)
                && (roundness(lit) >= ROUND
                        || lit.width() >= 0.8 * frame.width()
                        || lit.height() >= 0.8 * frame.height());
        return stop ? symmetrical(lit).intersect(frame) : frame;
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

    /** Light that only fades towards the corners is no stop: with tissue before the lens, those corners are lit. */
    private static boolean hasEdge(Region lit, Region frame, Grey grey, double black) {
        RawPoint middle = lit.middle();
        List<RawPoint> edge = lit.outline().stream()
                .filter(point -> frame.depthOf(point) > 2 * grey.scale())
                .toList();
        double inside = Samples.quantile(
                edge,
                point -> {
                    double share = Math.min(1, 3 * grey.scale() / point.distanceTo(middle));
                    RawPoint inward = point.plus(share * (middle.x() - point.x()), share * (middle.y() - point.y()));
                    return grey.between(grey.fromRaw(inward.x()), grey.fromRaw(inward.y()));
                },
                0.75);
        return inside > black + 3 * ABOVE_BLACK;
    }

    private static double roundness(Region region) {
        List<RawPoint> corners = region.corners();
        double perimeter = 0;
        for (int i = 0; i < corners.size(); i++) {
            perimeter += corners.get(i).distanceTo(corners.get((i + 1) % corners.size()));
        }
        return 4 * Math.PI * region.area() / (perimeter * perimeter);
    }

    private static Region symmetrical(Region lit) {
        RawPoint middle = lit.middle();
        Region both = Region.around(lit.corners().stream()
                .flatMap(corner ->
                        Stream.of(corner, new RawPoint(2 * middle.x() - corner.x(), 2 * middle.y() - corner.y())))
                .toList());
        // A notch, or a stop that the frame cuts on one side, is a little lopsided and yet right.
        return both.area() > 1.06 * lit.area() ? both : lit;
    }
}
