package org.orthoscope.sweep.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Mark;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.video.KeptFrames;

/** One frame of a sweep, and where the wall lies in it. Threads may share it. */
public final class WallView {
    /** Further from the optical axis than this cosine, no lens that we calibrate sees. */
    private static final double LEAST_COSINE = 0.15;

    /** A section is shown best when its wall lies this far from the optical axis. */
    private static final double BEST_RADIANS = Math.toRadians(30);

    private final KeptFrames.Kept frame;
    private final Pose pose;
    private final SweptAirway airway;
    private final Sightlines sightlines;
    private final Calibration calibration;
    private final double focalPx;

    private WallView(
            KeptFrames.Kept frame, Pose pose, SweptAirway airway, Sightlines sightlines, Calibration calibration)
            throws UnusableInput {
        this.frame = frame;
        this.pose = pose;
        this.airway = airway;
        this.sightlines = sightlines;
        this.calibration = calibration;
        focalPx = calibration
                .focalLengthPx()
                .orElseThrow(() ->
                        new UnusableInput("The calibration has no focal length. Calibrate again from tilted views."))
                .value();
    }

    /** One for each frame in which the lens's place is known. */
    public static List<WallView> of(SweptAirway airway, List<KeptFrames.Kept> frames, Calibration calibration)
            throws UnusableInput {
        var sightlines = new Sightlines(airway);
        List<WallView> views = new ArrayList<>();
        for (KeptFrames.Kept frame : frames) {
            Optional<Pose> pose = airway.path().get(frame.view()).pose();
            if (pose.isPresent()) {
                views.add(new WallView(frame, pose.get(), airway, sightlines, calibration));
            }
        }
        return views;
    }

    /** The one that shows most of a section, at a good size. */
    public static Optional<WallView> bestFor(int section, List<WallView> views) {
        return views.stream()
                .map(view -> Map.entry(view, view.merit(section)))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    public KeptFrames.Kept frame() {
        return frame;
    }

    public Pose pose() {
        return pose;
    }

    /** Empty for a point that is out of view or hidden. */
    public Optional<RawPoint> locate(Vector3 point) {
        Vector3 seen = pose.toLens(point);
        if (seen.z() <= LEAST_COSINE * seen.length()) {
            return Optional.empty();
        }
        return Optional.of(calibration
                        .lens()
                        .distort(new CorrectedPoint(focalPx * seen.x() / seen.z(), focalPx * seen.y() / seen.z())))
                .filter(raw -> calibration.field().contains(raw) && sightlines.isClear(pose.positionMm(), point));
    }

    /** Each corner of a section, if the video bears it out and this frame shows it. */
    public List<Optional<RawPoint>> corners(int section) {
        CrossSection ring = airway.sections().get(section);
        return IntStream.range(0, CrossSection.CORNERS)
                .mapToObj(corner ->
                        ring.seen().get(corner) ? locate(ring.wall().get(corner)) : Optional.<RawPoint>empty())
                .toList();
    }

    /** A section as a closed line. Empty unless nearly all of it is in view, since a chord across a gap would pass for wall. */
    public Optional<Mark> outline(int section) {
        List<RawPoint> points =
                corners(section).stream().flatMap(Optional::stream).toList();
        return points.size() < CrossSection.CORNERS * 7 / 8
                ? Optional.empty()
                : Optional.of(Mark.byHand(Mark.Kind.OUTLINE, points, calibration));
    }

    /** The point of the wall that shows at a place in the frame. Empty where the wall is not known. */
    public Optional<Vector3> pointAt(CorrectedPoint place, WallMesh mesh) {
        return calibration.field().contains(calibration.lens().distort(place))
                ? mesh.hit(
                        pose.positionMm(),
                        pose.toPatient(new Vector3(place.x(), place.y(), focalPx))
                                .unit())
                : Optional.empty();
    }

    private double merit(int section) {
        double radians = airway.sections().get(section).wall().stream()
                .mapToDouble(point -> Math.acos(pose.toLens(point).unit().z()))
                .average()
                .orElseThrow();
        return corners(section).stream().filter(Optional::isPresent).count() / 8.0 - Math.abs(radians - BEST_RADIANS);
    }
}
