package org.orthoscope.simulator;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.SplittableRandom;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;

/**
 * A rigid telescope on a camera head, with known truth. Render a scene with its {@link #lens}, and pass it {@link #through} its stop.
 *
 * @param lens has no stop of its own
 * @param radiusPx the stop's, in pixel widths
 * @param notchDeg where the triangular notch lies, clockwise from the right
 * @param notchDepth as a share of the radius: negative if it points inwards, and 0 for none
 */
public record SimulatedTelescope(
        SimulatedLens lens, RawPoint centre, double radiusPx, double notchDeg, double notchDepth) {
    private static final double NOTCH_HALF_WIDTH_DEG = 4;
    private static final double VIDEO_BLACK = 16;
    private static final double NOISE_LEVELS = 3;
    private static final double GAMMA = 2.2;

    /**
     * One that sees about 90°, and whose stop nearly fills the frame's height. Its distortion centre lies 4% of the radius from
     * the stop's, and it is a little decentred.
     */
    public static SimulatedTelescope of(FrameSize size, double pixelAspect, double notchDepth) {
        double radiusPx = 0.45 * size.height() * pixelAspect;
        RawPoint centre = size.centre().plus(0.01 * radiusPx, -0.015 * radiusPx);
        var lens = new SimulatedLens(
                size,
                radiusPx / 0.77,
                centre.plus(0.032 * radiusPx, 0.024 * radiusPx / pixelAspect),
                pixelAspect,
                -0.3,
                new Decentring(0.002 / radiusPx, -0.003 / radiusPx),
                SimulatedLens.Stop.NONE);
        return new SimulatedTelescope(lens, centre, radiusPx, 35, notchDepth);
    }

    /** Turned clockwise and zoomed about the coupling's axis, which meets the middle of the frame, and then shifted. */
    public SimulatedTelescope coupled(double shiftX, double shiftY, double zoom, double turnDeg) {
        RawPoint axis = lens.size().centre();
        var move = AffineTransform.getTranslateInstance(axis.x() + shiftX, axis.y() + shiftY);
        move.scale(zoom, zoom / lens.pixelAspect());
        move.rotate(Math.toRadians(turnDeg));
        move.scale(1, lens.pixelAspect());
        move.translate(-axis.x(), -axis.y());
        RawPoint lean = apply(
                AffineTransform.getRotateInstance(Math.toRadians(turnDeg)),
                new RawPoint(lens.decentring().x() / zoom, lens.decentring().y() / zoom));
        return new SimulatedTelescope(
                new SimulatedLens(
                        lens.size(),
                        zoom * lens.focalPx(),
                        apply(move, lens.centre()),
                        lens.pixelAspect(),
                        lens.projection(),
                        new Decentring(lean.x(), lean.y()),
                        lens.stop()),
                apply(move, centre),
                zoom * radiusPx,
                notchDeg + turnDeg,
                notchDepth);
    }

    private static RawPoint apply(AffineTransform move, RawPoint point) {
        Point2D moved = move.transform(new Point2D.Double(point.x(), point.y()), null);
        return new RawPoint(moved.getX(), moved.getY());
    }

    /**
     * A scene within the stop, on noisy video black. The edge is blurred before the gamma, as in a camera.
     *
     * @param blurPx the standard deviation of the edge's blur
     */
    public Picture through(Picture scene, double blurPx, long seed) {
        var random = new SplittableRandom(seed);
        var frame = new Picture(scene.size());
        int width = scene.size().width();
        for (int i = 0; i < frame.pixels().length; i++) {
            double open = openness(i % width, Math.floorDiv(i, width), blurPx);
            double black = (1 - open) * VIDEO_BLACK + NOISE_LEVELS * (2 * random.nextDouble() - 1);
            int rgb = scene.pixels()[i];
            frame.pixels()[i] = Sensor.pack(
                    black + open * (rgb >> 16 & 255), black + open * (rgb >> 8 & 255), black + open * (rgb & 255));
        }
        return frame;
    }

    private double openness(int x, int y, double blurPx) {
        double dx = x - centre.x();
        double dy = (y - centre.y()) * lens.pixelAspect();
        double depth = radiusPx - Math.sqrt(dx * dx + dy * dy);
        if (Math.abs(depth) > 4 * blurPx + Math.abs(notchDepth) * radiusPx) {
            return depth > 0 ? 1 : 0;
        }
        double aside = Math.abs(Math.IEEEremainder(Math.toDegrees(Math.atan2(dy, dx)) - notchDeg, 360));
        depth += notchDepth * radiusPx * Math.max(0, 1 - aside / NOTCH_HALF_WIDTH_DEG);
        // Close to the integral of a Gaussian, tails and all.
        double sigmas = depth / blurPx;
        return Math.pow(1 + Math.exp(-1.6 * sigmas - 0.07 * sigmas * sigmas * sigmas), -1 / GAMMA);
    }
}
