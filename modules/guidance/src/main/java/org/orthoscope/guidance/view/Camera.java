package org.orthoscope.guidance.view;

import java.awt.geom.Point2D;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.correction.Framing;

/** The pinhole camera that a corrected picture amounts to. A rendering through it fits that picture pixel for pixel. */
public record Camera(Framing framing, double focalLengthPx) {
    /** Points nearer to the lens's plane than this have no useful place in the picture. */
    private static final double NEAREST_MM = 0.5;

    /** The calibrated scope's view, in a picture of the given size. */
    public static Camera of(Calibration calibration, FrameSize size) throws UnusableInput {
        return new Camera(
                Framing.of(calibration, size), focalLengthOf(calibration).value());
    }

    /** A view that belongs to no scope. */
    public static Camera withAngle(double horizontalDeg, FrameSize size) {
        return new Camera(
                new Framing(size, new CorrectedPoint(0, 0), 1),
                size.width() / 2.0 / Math.tan(Math.toRadians(horizontalDeg / 2)));
    }

    /** Refuses a calibration that lacks it, since nothing else ties pixels to directions. */
    public static Estimate focalLengthOf(Calibration calibration) throws UnusableInput {
        return calibration
                .focalLengthPx()
                .orElseThrow(() -> new UnusableInput("The calibration has no focal length, so the scope's field of view"
                        + " is unknown. Calibrate again with the target tilted, or state its distance."));
    }

    /** The unit direction of a place in the picture, in the lens's coordinates. */
    public Vector3 ray(double x, double y) {
        CorrectedPoint point = framing.at(x, y);
        return new Vector3(point.x(), point.y(), focalLengthPx).unit();
    }

    /** Where a point in the lens's coordinates appears, perhaps beyond the picture's edge. Empty if it is behind. */
    public Optional<Point2D> project(Vector3 pointMm) {
        if (pointMm.z() < NEAREST_MM) {
            return Optional.empty();
        }
        var point = new CorrectedPoint(
                focalLengthPx * pointMm.x() / pointMm.z(), focalLengthPx * pointMm.y() / pointMm.z());
        return Optional.of(new Point2D.Double(framing.x(point), framing.y(point)));
    }
}
