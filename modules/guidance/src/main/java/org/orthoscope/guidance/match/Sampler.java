package org.orthoscope.guidance.match;

import java.util.Arrays;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RegionMask;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;

/** Corrects a raw frame straight onto the retina, at three sizes. Only the calibration's trusted area is used. */
final class Sampler {
    private static final int SIDE = 96;
    private static final int FEWEST_COARSE_CELLS = 60;

    /** Added before the logarithm, so that the noise of black does not count as detail. */
    private static final double DARK = 8;

    /** The field stop's edge is blurred over about this many pixels. */
    private static final int RIM_PX = 3;

    private final Calibration calibration;
    private final double focalPx;
    private final Retina fine;
    private final Retina middle;
    private final Retina coarse;

    /** The fine cell of each raw pixel, or -1. */
    private final int[] cellOfPixel;

    private final int[] pixelCounts;

    Sampler(Calibration calibration, double focalPx) throws UnusableInput {
        this.calibration = calibration;
        this.focalPx = focalPx;
        Region usable = calibration.field().intersect(calibration.trusted());
        double reach = usable.outline().stream()
                .map(raw -> Retina.project(ray(raw)))
                .mapToDouble(at -> Math.max(Math.abs(at.x()), Math.abs(at.y())))
                .max()
                .orElse(1);
        cellOfPixel = places(reach);
        fine = new Retina(SIDE, reach, whollyWithin(usable, cellOfPixel));
        middle = fine.halved();
        coarse = middle.halved();
        if (coarse.count() < FEWEST_COARSE_CELLS) {
            throw new UnusableInput(
                    "The calibration's trusted area is too small for matching. Calibrate again, with the"
                            + " target filling the view.");
        }
        pixelCounts = new int[fine.count()];
        for (int pixel = 0; pixel < cellOfPixel.length; pixel++) {
            int place = cellOfPixel[pixel];
            cellOfPixel[pixel] = place < 0 ? -1 : fine.cellAt(place % SIDE, place / SIDE);
            if (cellOfPixel[pixel] >= 0) {
                pixelCounts[cellOfPixel[pixel]]++;
            }
        }
    }

    /** The unit direction of a raw position, in the lens's coordinates. */
    Vector3 ray(RawPoint raw) {
        CorrectedPoint point = calibration.lens().correct(raw);
        return new Vector3(point.x(), point.y(), focalPx).unit();
    }

    private int[] places(double reach) {
        int width = calibration.frameSize().width();
        int[] places = new int[calibration.frameSize().pixelCount()];
        Arrays.setAll(places, pixel -> {
            Vector3 at = Retina.project(ray(new RawPoint(pixel % width, Math.floorDiv(pixel, width))));
            double x = (at.x() / reach + 1) * SIDE / 2;
            double y = (at.y() / reach + 1) * SIDE / 2;
            return x >= 0 && x < SIDE && y >= 0 && y < SIDE ? SIDE * (int) y + (int) x : -1;
        });
        return places;
    }

    private boolean[] whollyWithin(Region usable, int[] placeOfPixel) {
        FrameSize size = calibration.frameSize();
        var mask = new RegionMask(usable, size);
        boolean[] inView = new boolean[SIDE * SIDE];
        boolean[] spoilt = new boolean[SIDE * SIDE];
        for (int pixel = 0; pixel < placeOfPixel.length; pixel++) {
            int place = placeOfPixel[pixel];
            int x = pixel % size.width();
            int y = pixel / size.width();
            if (place >= 0 && !spoilt[place]) {
                inView[place] = mask.contains(x - RIM_PX, y)
                        && mask.contains(x + RIM_PX, y)
                        && mask.contains(x, y - RIM_PX)
                        && mask.contains(x, y + RIM_PX);
                spoilt[place] = !inView[place];
            }
        }
        return inView;
    }

    /** The frame's brightness, whatever its colour. The logarithm turns exposure into an offset and gamma into a gain. */
    Levels sample(Picture raw) {
        if (!raw.size().equals(calibration.frameSize())) {
            throw new IllegalArgumentException(
                    "The calibration is for " + calibration.frameSize() + ", not " + raw.size());
        }
        float[] image = new float[fine.count()];
        int[] pixels = raw.pixels();
        for (int pixel = 0; pixel < pixels.length; pixel++) {
            if (cellOfPixel[pixel] >= 0) {
                int rgb = pixels[pixel];
                image[cellOfPixel[pixel]] += (rgb >> 16 & 0xFF) + (rgb >> 8 & 0xFF) + (rgb & 0xFF);
            }
        }
        for (int cell = 0; cell < image.length; cell++) {
            image[cell] = (float) Math.log(DARK + image[cell] / (3.0 * pixelCounts[cell]));
        }
        float[] half = fine.shrink(image, middle);
        return new Levels(
                new Level(coarse, middle.shrink(half, coarse), Level.Band.SHADING),
                new Level(middle, half, Level.Band.MIXED),
                new Level(fine, image, Level.Band.DETAIL));
    }

    /** One frame, from its broad shading to its detail. */
    record Levels(Level coarse, Level middle, Level fine) {}
}
