package org.orthoscope.optics.correction;

import java.util.List;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * A view of the corrected field through an opening that has the raw field's own shape.
 *
 * <p>Corrected whole, a square or octagonal field is a star, whose spikes shrink the middle. Here the outline stays as calm as the
 * raw one, and the middle at least as large as in the raw frame. What does not fit is cropped.
 *
 * @param opening in the picture's pixels
 */
public record Porthole(Framing framing, Region opening) {
    /** The opening keeps this share of its size clear of the field's ragged edge. */
    private static final double CLEARANCE = 0.005;

    public static Porthole of(Calibration calibration, FrameSize size) {
        Lens lens = calibration.lens();
        List<RawPoint> edge = calibration.field().outline();
        double gain = (1 - CLEARANCE)
                * edge.stream()
                        .mapToDouble(raw -> lens.correct(raw).radius()
                                / Math.max(1e-9, offset(lens, raw, 1).radius()))
                        .min()
                        .orElseThrow();
        Region field = calibration.field();
        FrameSize frame = calibration.frameSize();
        double asRaw = Math.min((double) size.width() / frame.width(), (double) size.height() / frame.height());
        double fitting =
                Math.min(size.width() / field.width(), size.height() / (field.height() * lens.pixelAspect())) / gain;
        var framing = new Framing(size, lens.correct(field.middle()), Math.max(asRaw, fitting));
        return new Porthole(
                framing,
                Region.around(field.corners().stream()
                        .map(raw -> offset(lens, raw, gain))
                        .map(point -> new RawPoint(framing.x(point), framing.y(point)))
                        .toList()));
    }

    /** A view that is open to the picture's edges. */
    public static Porthole open(Framing framing) {
        return new Porthole(framing, Region.of(framing.size()));
    }

    private static CorrectedPoint offset(Lens lens, RawPoint raw, double gain) {
        return new CorrectedPoint(
                gain * (raw.x() - lens.centre().x()),
                gain * (raw.y() - lens.centre().y()) * lens.pixelAspect());
    }

    /** The same opening on the corrected plane, in another framing. */
    public Porthole in(Framing other) {
        return new Porthole(
                other,
                Region.around(opening.corners().stream()
                        .map(corner -> framing.at(corner.x(), corner.y()))
                        .map(point -> new RawPoint(other.x(point), other.y(point)))
                        .toList()));
    }
}
