package org.orthoscope.guidance.match;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RegionMask;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;

/** Corrects a raw frame straight onto a grid of directions: its trusted area, without any black surround. */
final class FrameSampler {
    private static final int SIDE = 96;

    /** With less of the grid than this, too few cells are left at a quarter of the size. */
    private static final int FEWEST_CELLS = 1400;

    /** A larger frame is thinned to one pixel at a random place in each block, which cannot beat with any pattern. */
    private static final double MOST_PIXELS = 330_000;

    /** The field stop's edge is blurred over about this many pixels. */
    private static final int RIM_PX = 3;

    /** Black stays below this level in every channel, also in studio range and with noise. */
    private static final int BLACK = 22;

    private final Calibration calibration;
    private final double focalPx;
    private final double reach;

    /** The pixels of each place on the grid: none, unless it lies wholly in the trusted area. */
    private final int[][] pixelsAt;

    FrameSampler(Calibration calibration, double focalPx) throws UnusableInput {
        this.calibration = calibration;
        this.focalPx = focalPx;
        Region usable = calibration.field().intersect(calibration.trusted());
        reach = usable.outline().stream()
                .map(raw -> DirectionGrid.project(ray(raw)))
                .mapToDouble(at -> Math.max(Math.abs(at.x()), Math.abs(at.y())))
                .max()
                .orElse(1);
        pixelsAt = pixelsAt(new RegionMask(usable, calibration.frameSize()));
        if (Arrays.stream(pixelsAt).filter(pixels -> pixels.length > 0).count() < FEWEST_CELLS) {
            throw new UnusableInput(
                    calibration.evidence().isEmpty()
                                    && calibration.trusted().isEmpty()
                                    && calibration.statedBoundPx().isEmpty()
                            ? "The calibration was imported with no trusted area, which matching needs. Import it again, and state its accuracy and its field."
                            : "The calibration's trusted area is too small for matching. Calibrate again, with the"
                                    + " target filling the view.");
        }
    }

    /** The unit direction of a raw position, in the lens's coordinates. */
    Vector3 ray(RawPoint raw) {
        CorrectedPoint point = calibration.lens().correct(raw);
        return new Vector3(point.x(), point.y(), focalPx).unit();
    }

    private int[][] pixelsAt(RegionMask usable) {
        FrameSize size = calibration.frameSize();
        int block = (int) Math.ceil(Math.sqrt(size.pixelCount() / MOST_PIXELS));
        var random = new SplittableRandom(0);
        var found = new IntStream.Builder[SIDE * SIDE];
        Arrays.setAll(found, place -> IntStream.builder());
        boolean[] spoilt = new boolean[found.length];
        for (int top = 0; top + block <= size.height(); top += block) {
            for (int left = 0; left + block <= size.width(); left += block) {
                int x = left + random.nextInt(block);
                int y = top + random.nextInt(block);
                int place = placeOf(new RawPoint(x, y));
                if (place >= 0) {
                    found[place].add(y * size.width() + x);
                    spoilt[place] |= !(usable.contains(x - RIM_PX, y)
                            && usable.contains(x + RIM_PX, y)
                            && usable.contains(x, y - RIM_PX)
                            && usable.contains(x, y + RIM_PX));
                }
            }
        }
        return IntStream.range(0, found.length)
                .mapToObj(place ->
                        spoilt[place] ? new int[0] : found[place].build().toArray())
                .toArray(int[][]::new);
    }

    /** Negative beyond the grid. */
    private int placeOf(RawPoint raw) {
        Vector3 at = DirectionGrid.project(ray(raw));
        double x = (at.x() / reach + 1) * SIDE / 2;
        double y = (at.y() / reach + 1) * SIDE / 2;
        return x >= 0 && x < SIDE && y >= 0 && y < SIDE ? SIDE * (int) y + (int) x : -1;
    }

    /** Empty if the frame is nearly all black. */
    Optional<Pyramid> sample(Picture raw) {
        if (!raw.size().equals(calibration.frameSize())) {
            throw new IllegalArgumentException(
                    "The calibration is for " + calibration.frameSize() + ", not " + raw.size());
        }
        int[] pixels = raw.pixels();
        boolean[] lit = new boolean[pixelsAt.length];
        boolean[] black = new boolean[pixelsAt.length];
        for (int place = 0; place < pixelsAt.length; place++) {
            int blackCount = 0;
            for (int pixel : pixelsAt[place]) {
                int rgb = pixels[pixel];
                blackCount += Math.max(Math.max(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF), rgb & 0xFF) < BLACK ? 1 : 0;
            }
            black[place] = 5 * blackCount > pixelsAt[place].length;
            lit[place] = !black[place] && pixelsAt[place].length > 0;
        }
        var grid = new DirectionGrid(SIDE, reach, Surround.picture(lit, black, SIDE));
        if (grid.count() < FEWEST_CELLS) {
            return Optional.empty();
        }
        int[][] pixelsOfCell = new int[grid.count()][];
        Arrays.setAll(pixelsOfCell, cell -> pixelsAt[grid.row(cell) * SIDE + grid.column(cell)]);
        return Optional.of(Pyramid.of(Appearance.of(grid, pixelsOfCell, pixels)));
    }
}
