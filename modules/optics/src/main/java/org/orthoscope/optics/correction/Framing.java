package org.orthoscope.optics.correction;

import java.util.DoubleSummaryStatistics;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;

/**
 * Which part of the corrected plane a picture shows.
 *
 * @param middle the corrected position in the middle of the picture
 * @param zoom picture pixels for each corrected pixel
 */
public record Framing(FrameSize size, CorrectedPoint middle, double zoom) {
    /** A very wide lens would shrink the middle of the view to nothing, so the usual view ends at this gain in radius. */
    private static final double USUAL_GAIN = 2;

    /** Enough for the rim of a 160 degree lens. Beyond it the correction runs to infinity. */
    private static final double GREATEST_GAIN = 6;

    public Framing {
        if (!(zoom > 0 && Double.isFinite(zoom))) {
            throw new IllegalArgumentException("The zoom must be positive");
        }
    }

    /** The field in a picture as wide as the raw frame, and as tall as square pixels make that frame. */
    public static Framing of(Calibration calibration) {
        FrameSize raw = calibration.frameSize();
        double aspect = calibration.lens().pixelAspect();
        boolean square = Math.abs(aspect - 1) < 0.02;
        return of(calibration, square ? raw : new FrameSize(raw.width(), (int) Math.ceil(raw.height() * aspect)));
    }

    /** The field, as large as fits in a picture of the given size. The rim of a very wide lens is left out. */
    public static Framing of(Calibration calibration, FrameSize size) {
        return around(calibration, size, USUAL_GAIN);
    }

    /** The whole field, rim and all, as large as fits in a picture of the given size. */
    public static Framing whole(Calibration calibration, FrameSize size) {
        return around(calibration, size, GREATEST_GAIN);
    }

    /** As much of the field as leaves no corner of the picture black. */
    public static Framing filling(Calibration calibration, FrameSize size) {
        CorrectedPoint middle = calibration.lens().correct(calibration.field().middle());
        double zoom = calibration.field().outline().stream()
                .map(calibration.lens()::correct)
                .mapToDouble(edge -> Math.min(
                        size.width() / (2 * Math.abs(edge.x() - middle.x())),
                        size.height() / (2 * Math.abs(edge.y() - middle.y()))))
                .max()
                .orElseThrow();
        return new Framing(size, middle, zoom);
    }

    /** A raw frame, whole or filling the picture. Its positions stand in for corrected ones, as with {@link Lens#NONE}. */
    public static Framing uncorrected(FrameSize raw, FrameSize size, boolean filling) {
        double across = (double) size.width() / raw.width();
        double down = (double) size.height() / raw.height();
        return new Framing(
                size,
                new CorrectedPoint(raw.centre().x(), raw.centre().y()),
                filling ? Math.max(across, down) : Math.min(across, down));
    }

    private static Framing around(Calibration calibration, FrameSize size, double greatestGain) {
        Lens lens = calibration.lens();
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        for (RawPoint raw : calibration.field().outline()) {
            CorrectedPoint corrected = lens.correct(raw);
            double radius = Math.max(corrected.radius(), 1);
            double kept = Math.min(1, greatestGain * lens.curve().rawRadius(radius) / radius);
            x.accept(corrected.x() * kept);
            y.accept(corrected.y() * kept);
        }
        return new Framing(
                size,
                new CorrectedPoint((x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2),
                Math.min(size.width() / (x.getMax() - x.getMin()), size.height() / (y.getMax() - y.getMin())));
    }

    /** The corrected position that a pixel of the picture shows. */
    public CorrectedPoint at(double x, double y) {
        return new CorrectedPoint(
                middle.x() + (x - (size.width() - 1) / 2.0) / zoom,
                middle.y() + (y - (size.height() - 1) / 2.0) / zoom);
    }

    /** The picture's x for a corrected position. */
    public double x(CorrectedPoint point) {
        return (point.x() - middle.x()) * zoom + (size.width() - 1) / 2.0;
    }

    /** The picture's y for a corrected position. */
    public double y(CorrectedPoint point) {
        return (point.y() - middle.y()) * zoom + (size.height() - 1) / 2.0;
    }
}
