package org.orthoscope.sweep.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.numeric.Robust;
import org.orthoscope.sweep.numeric.Symmetric3;
import org.orthoscope.sweep.solve.Landmark;
import org.orthoscope.sweep.track.Silhouette;
import org.orthoscope.sweep.track.TrackedFrame;

/** The sections of an airway, from points on its wall and from its rim, and the two that are proposed for measuring. */
public record AirwayShape(List<CrossSection> sections, SweptAirway.Choice proposed, boolean rimUnmeasured) {
    /** A point that is placed worse than this share of the usual radius only adds noise. */
    private static final double USELESS = 0.6;

    private static final double FARTHEST_AHEAD = 8;
    /** A rim with more than this share of the wider sections' area is only a ring. */
    private static final double NARROWING = 0.8;

    /**
     * Empty if no section was seen all round.
     *
     * @param path a pose for each of the frames
     */
    public static Optional<AirwayShape> of(
            List<TrackedFrame> frames, List<Pose> path, List<Landmark> landmarks, double pixelRadians) {
        TubeAxes axes = axesOf(frames, path);
        List<Vector3> eyes =
                path.stream().map(pose -> axes.point(pose.positionMm())).toList();
        double unit = Robust.median(landmarks.stream()
                .map(mark -> axes.point(mark.point()))
                .mapToDouble(point -> Math.hypot(point.x(), point.y())));
        List<Landmark> marks = new ArrayList<>(landmarks.stream()
                .filter(mark -> mark.sigmaAlong(axes.frame().forward()) < USELESS * unit)
                .toList());
        if (marks.isEmpty()) {
            return Optional.empty();
        }
        Optional<Throat> throat = Throat.of(
                IntStream.range(0, frames.size())
                        .boxed()
                        .flatMap(
                                i -> frames.get(i).silhouette().map(rim -> RimCone.of(rim, path.get(i), axes)).stream())
                        .toList(),
                pixelRadians);
        List<Vector3> guide = new ArrayList<>(eyes);
        throat.ifPresent(found -> {
            guide.addAll(Collections.nCopies(eyes.size(), found.centre()));
            Stream.concat(found.outline().stream(), found.approach().stream())
                    .forEach(point -> marks.add(onTheRim(axes.worldPoint(point), found, unit)));
        });
        DoubleSummaryStatistics been = eyes.stream().mapToDouble(Vector3::z).summaryStatistics();
        double farthest = Math.max(
                Robust.quantile(
                        marks.stream()
                                .mapToDouble(mark -> axes.point(mark.point()).z()),
                        0.99),
                throat.map(found -> found.centre().z() + unit).orElse(been.getMax()));
        var wall = new WallFit(
                axes, marks, guide, unit, been.getMin(), Math.min(farthest, been.getMax() + FARTHEST_AHEAD * unit));
        var slicer = new Slicer(axes, wall, marks, unit);
        List<CrossSection> sections = new ArrayList<>(slicer.sections(been.getMax()));
        int rearmost = IntStream.range(0, eyes.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> eyes.get(i).z()))
                .orElseThrow();
        ViewEdge.of(frames.get(rearmost), been.getMin()).trim(sections, axes, unit);
        throat.ifPresent(found -> insert(
                found,
                sections,
                (int) Math.round((found.centre().z() - wall.z(0)) / wall.spacing()),
                slicer,
                axes,
                (int) (1.5 * unit / wall.spacing())));
        List<CrossSection> seen = withoutBlankEnds(sections);
        boolean unmeasured = throat.isEmpty() && showsARim(frames);
        return Proposal.of(seen)
                .map(choice -> new AirwayShape(
                        seen,
                        choice,
                        Shelf.isAhead(seen.get(choice.narrowest()), seen, marks, axes, unit) || unmeasured));
    }

    private static boolean showsARim(List<TrackedFrame> frames) {
        return Robust.quantile(
                        frames.stream()
                                .flatMap(frame -> frame.silhouette().stream())
                                .mapToDouble(Silhouette::step),
                        0.75)
                > Throat.RIM_STEP;
    }

    /** Between the way that the lens went, which wobbles, and the way that the lumen lies, which may bend. */
    private static TubeAxes axesOf(List<TrackedFrame> frames, List<Pose> path) {
        Vector3 lumen = Outlines.middle(IntStream.range(0, path.size())
                        .mapToObj(i -> path.get(i).toPatient(frames.get(i).lumen()))
                        .toList())
                .unit();
        Vector3 middle = Outlines.middle(path.stream().map(Pose::positionMm).toList());
        Vector3 went = path.stream()
                .map(pose -> pose.positionMm().minus(middle))
                .map(offset -> offset.times(offset.dot(lumen)))
                .reduce(Vector3.ZERO, Vector3::plus)
                .unit();
        return TubeAxes.along(middle, went.plus(lumen), path.get(0).up());
    }

    private static Landmark onTheRim(Vector3 point, Throat throat, double unit) {
        var covariance = new Symmetric3();
        covariance.addToDiagonal(Math.pow(throat.areaShare() * unit, 2));
        return new Landmark(point, covariance);
    }

    /** The rim stands for the sections around it, unless the wall there was seen better from the side. */
    private static void insert(
            Throat throat, List<CrossSection> sections, int station, Slicer slicer, TubeAxes axes, int reach) {
        if (station < 0 || station >= sections.size()) {
            return;
        }
        CrossSection fitted = sections.get(station);
        if (fitted.passed()
                && fitted.size()
                        .filter(size -> size.areaShare() < throat.areaShare())
                        .isPresent()) {
            return;
        }
        CrossSection.Size size = Outlines.size(throat.outline(), slicer.direction(station), throat.areaShare());
        for (int i = Math.max(0, station - reach); i < Math.min(sections.size(), station + reach); i++) {
            // Rays have passed the rim, so nothing near it is narrower.
            sections.set(i, sections.get(i).withSizeIf(other -> other.area() > size.area()));
        }
        sections.set(
                station,
                new CrossSection(
                        fitted.along(),
                        axes.worldPoint(throat.centre()),
                        throat.outline().stream().map(axes::worldPoint).toList(),
                        Collections.nCopies(CrossSection.CORNERS, true),
                        Optional.of(size),
                        fitted.passed()));
        if (!fitted.passed() && isNarrowing(size, sections)) {
            // It hides the wall just behind it, and shows the rest only from far away and at a graze.
            sections.subList(station + 1, sections.size()).clear();
        }
    }

    private static boolean isNarrowing(CrossSection.Size rim, List<CrossSection> sections) {
        return rim.area()
                < NARROWING
                        * Robust.quantile(
                                sections.stream()
                                        .flatMap(section -> section.size().stream())
                                        .mapToDouble(CrossSection.Size::area),
                                0.8);
    }

    private static List<CrossSection> withoutBlankEnds(List<CrossSection> sections) {
        IntSummaryStatistics seen = IntStream.range(0, sections.size())
                .filter(i -> sections.get(i).seen().contains(true))
                .summaryStatistics();
        return seen.getCount() == 0 ? List.of() : List.copyOf(sections.subList(seen.getMin(), seen.getMax() + 1));
    }
}
