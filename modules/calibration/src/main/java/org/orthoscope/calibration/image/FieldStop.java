package org.orthoscope.calibration.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * Finds the part of the frame that shows the scene.
 *
 * <p>It is the convex hull of the largest patch that is brighter than the frame's black, once thin strokes such as
 * the video processor's text are rubbed out. A stop is symmetrical, so where one side of it is too dark to see, the
 * other side gives its shape. One that is lit only in places, or has a halo, is left to {@link StopCircle}.
 */
public final class FieldStop {
    private static final int WORKING_PIXELS = 550_000;
    /** Video black is 16. */
    private static final double BRIGHTEST_BLACK = 28;

    private static final double ABOVE_BLACK = 4;
    private static final List<Double> STROKE_SHARES = List.of(0.02, 0.05, 0.1);
    private static final double CONVEX = 0.98;
    /** The area of a regular octagon over that of a circle with its perimeter is 0.95; of a square, 0.79. */
    private static final double ROUND = 0.9;

    private FieldStop() {}

    /** The stop that views of one size share, or the whole frame if they show none. */
    public static Region find(List<Pyramid> views) {
        Grey brightest = brightestOf(views);
        Region frame = Region.of(views.get(0).size());
        Grey averaged = brightest.averaged(2);
        float[] smooth = averaged.values();
        double black =
                Samples.quantile(IntStream.range(0, smooth.length / 61).boxed().toList(), i -> smooth[61 * i], 0.02);
        if (black > BRIGHTEST_BLACK) {
            return frame;
        }
        ForkJoinTask<Optional<Region>> round =
                ForkJoinTask.adapt(() -> StopCircle.find(averaged, black)).fork();
        Region lit = largestLitPatch(brightest, black + ABOVE_BLACK).intersect(frame);
        boolean stop = lit.area() > 0.1 * frame.area()
                && hasEdge(lit, frame, brightest, black)
                && (roundness(lit) >= ROUND
                        || lit.width() >= 0.8 * frame.width()
                        || lit.height() >= 0.8 * frame.height());
        return round.join()
                .filter(circle -> !stop || circle.intersect(frame).area() < 0.97 * lit.area())
                .orElse(stop ? symmetrical(lit) : frame)
                .intersect(frame);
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

    /** A stop is convex. If the patch is not, a block of text clings to it, and a wider stroke is rubbed out. */
    private static Region largestLitPatch(Grey grey, double threshold) {
        Bitmap lit =
                Bitmap.where(grey, i -> grey.values()[i] > threshold).majority().withHolesFilled();
        List<Region> hulls = new ArrayList<>();
        for (double share : STROKE_SHARES) {
            int[] patch = lit.opened((int) Math.ceil(share * Math.min(grey.width(), grey.height()))).patches().stream()
                    .max(Comparator.comparingInt(pixels -> pixels.length))
                    .orElse(new int[0]);
            Region hull = hullOf(grey, patch);
            if ((double) patch.length * grey.scale() * grey.scale() >= CONVEX * hull.area()) {
                return hull.isEmpty() && !hulls.isEmpty() ? hulls.get(0) : hull;
            }
            hulls.add(hull);
        }
        return hulls.get(0);
    }

    /** A row that reaches the frame's edge ends beyond it, so that nothing of the frame is lost to the reduction. */
    private static Region hullOf(Grey grey, int[] patch) {
        int[] first = new int[grey.height()];
        int[] last = new int[grey.height()];
        Arrays.fill(first, Integer.MAX_VALUE);
        for (int pixel : patch) {
            int y = pixel / grey.width();
            int x = pixel - y * grey.width();
            first[y] = Math.min(first[y], x);
            last[y] = Math.max(last[y], x);
        }
        List<RawPoint> ends = new ArrayList<>();
        for (int y = 0; y < grey.height(); y++) {
            if (first[y] <= last[y]) {
                ends.add(grey.toRaw(outward(first[y], grey.width()), outward(y, grey.height())));
                ends.add(grey.toRaw(outward(last[y], grey.width()), outward(y, grey.height())));
            }
        }
        return Region.around(ends);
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
                    double share = Math.min(1, 0.01 * frame.height() / point.distanceTo(middle));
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
