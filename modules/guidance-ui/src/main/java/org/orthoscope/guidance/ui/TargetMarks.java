package org.orthoscope.guidance.ui;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.guidance.match.Match;
import org.orthoscope.guidance.view.Camera;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Vector3;
import org.orthoscope.workbench.Overlay;

/**
 * The target and the route to it, as seen from the tip through a camera.
 *
 * @param seenMm the target in the lens's coordinates
 * @param distanceMm in a straight line from the projection centre
 * @param doubt the angle, in radians, by which the target's direction may be wrong
 * @param routeMm the stations that the wall does not hide, in the lens's coordinates
 */
record TargetMarks(
        Camera camera, Vector3 seenMm, Estimate distanceMm, double doubt, boolean behindWall, List<Vector3> routeMm)
        implements Overlay {
    private static final int DOTS_MM = 4;

    static Optional<TargetMarks> of(Situation situation, Camera camera) {
        return situation.target().map(target -> {
            Wall wall = situation.anatomy().wall();
            Pose tip = situation.tip();
            Optional<Match.Found> match = situation.fix().map(Fix::match);
            Vector3 seen = tip.toLens(target.pointMm());
            double marginMm = Math.hypot(
                    wall.greatestMarginMm(), match.map(Match.Found::marginMm).orElse(0.0));
            double doubt = marginMm / Math.max(1, seen.length())
                    + Math.toRadians(match.map(Match.Found::marginDeg).orElse(0.0));
            List<Vector3> route = target.route().stream()
                    .flatMap(way -> IntStream.iterate(way.lengthMm(), mm -> mm >= 0, mm -> mm - DOTS_MM)
                            .mapToObj(way::at))
                    .map(Pose::positionMm)
                    .filter(point -> !isHidden(wall, tip, point))
                    .map(tip::toLens)
                    .toList();
            boolean behindWall = isHidden(wall, tip, target.pointMm());
            return new TargetMarks(camera, seen, new Estimate(seen.length(), marginMm), doubt, behindWall, route);
        });
    }

    private static boolean isHidden(Wall wall, Pose tip, Vector3 pointMm) {
        Vector3 offset = pointMm.minus(tip.positionMm());
        return wall.rangeMm(tip.positionMm(), offset.unit()) < offset.length() - wall.greatestMarginMm();
    }

    @Override
    public void paint(Graphics2D graphics, float screenPixel) {
        FrameSize size = camera.framing().size();
        var pen = new Pen(graphics, screenPixel, size);
        for (Vector3 station : routeMm) {
            if (station.z() > DOTS_MM) {
                camera.project(station).ifPresent(at -> pen.dot(at, 1 + 16 / station.z(), Pen.ROUTE));
            }
        }
        camera.project(seenMm)
                .filter(at -> at.getX() >= 0 && at.getY() >= 0 && at.getX() < size.width() && at.getY() < size.height())
                .ifPresentOrElse(at -> ring(pen, at), () -> arrow(pen));
        pen.write("Target " + distanceMm.format(" mm"), size.width() / 2.0, size.height(), Pen.TARGET);
        if (behindWall || seenMm.z() < 0) {
            pen.write(seenMm.z() < 0 ? "behind the scope" : "behind the wall", size.width() / 2.0, 0, Pen.TARGET);
        }
    }

    /** The ring is as large as the doubt, and dashed behind the wall. */
    private void ring(Pen pen, Point2D at) {
        double slant = seenMm.length() / seenMm.z();
        double radius = camera.focalLengthPx() * camera.framing().zoom() * Math.min(1, doubt) * slant * slant;
        pen.draw(pen.circle(at, Math.max(10, radius / pen.pixel())), Pen.TARGET, behindWall);
        pen.dot(at, 2.5, Pen.TARGET);
    }

    /** At the edge, pointing the way to turn. */
    private void arrow(Pen pen) {
        RawPoint middle = pen.size().centre();
        double bearing = Math.atan2(seenMm.y(), seenMm.x());
        List<Point2D> corners = IntStream.rangeClosed(-1, 1)
                .<Point2D>mapToObj(side -> {
                    double reach = middle.x() * (side == 0 ? 0.86 : 0.76);
                    return new Point2D.Double(
                            middle.x() + reach * Math.cos(bearing + 0.1 * side),
                            middle.y() + reach * Math.sin(bearing + 0.1 * side));
                })
                .toList();
        pen.draw(Pen.through(corners), Pen.TARGET, false);
    }
}
