package org.orthoscope.measurement.lumen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.Progress;
import org.orthoscope.measurement.Mark;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.picture.Picture;

/**
 * Finds the rims in one raw frame. A rim is an occluding edge, and an airway shows several, one behind another.
 *
 * <ol>
 *   <li>Leave out the surround ({@link VisibleField}) and the highlights ({@link Shading}).
 *   <li>Rate every place and heading as an edge ({@link EdgeMap}).
 *   <li>Close edges into loops by their cheapest paths ({@link RimSearch}).
 *   <li>Place each loop to a fraction of a pixel, with its uncertainty ({@link RimFit}).
 *   <li>Decide which loops are rims, and whether one is the lumen beyond doubt ({@link RimSurvey}).
 * </ol>
 *
 * <p>It assumes that the light comes from the scope's tip. It sees edges and not depth, so a round clot can look like an
 * opening. All of it is too slow for the event thread. Threads may share it.
 */
public final class RimFinder {
    /** A click is taken to miss its edge by about this share of the view's width. */
    private static final double CLICK_SHARE = 0.01;

    /** An outline with a smaller radius has no edge to follow. */
    private static final double SMALLEST_CELLS = 3;

    /** The same rim in another frame is at most this unlike, and leads any other by this much. */
    private static final double GREATEST_UNLIKENESS = 20;

    private static final double LEAST_LEAD = 3;

    private final Lens lens;
    private final double fieldWidthPx;
    private final Region view;
    private final Shading shading;
    private final EdgeMap edges;
    private final RimCriteria criteria;
    private final RimSearch search;
    private final Tracing tracing;
    private @Nullable RimSurvey survey;

    public RimFinder(Picture raw, Calibration calibration) {
        lens = calibration.lens();
        fieldWidthPx = calibration.field().width();
        view = VisibleField.of(raw, calibration.field());
        shading = Shading.of(raw, view, calibration.field());
        edges = new EdgeMap(shading.coarse());
        var paths = new EdgePaths(edges);
        var fit = new RimFit(shading, edges);
        criteria = new RimCriteria(shading);
        search = new RimSearch(edges, paths, fit, new Overlaps(shading, edges));
        tracing = new Tracing(paths, fit, shading.cellPx());
    }

    /** Every whole rim and ring, from the widest in. */
    public List<Rim> rims(Progress progress) {
        return survey(progress).whole();
    }

    /** The frame's one lumen, with no hint from anyone. */
    public Finding lumen(Progress progress) {
        return view.isEmpty() ? Finding.Unsure.of(Doubt.DARK) : survey(progress).lumen();
    }

    /** The one of {@link #rims} that a click lies on. */
    public Optional<Rim> rimUnder(RawPoint click, Progress progress) {
        return rims(progress).stream()
                .filter(rim -> rim.ring().distanceTo(click) <= 1.5 * missPx())
                .min(Comparator.comparingDouble(rim -> rim.ring().distanceTo(click)));
    }

    /** The opening around a point. */
    public Finding around(RawPoint inside, Progress progress) {
        return survey(progress).around(inside);
    }

    /** The rim that passes through a point, or within about a hundredth of the view's width of it. */
    public Finding through(RawPoint click) {
        return crestNear(click)
                .flatMap(search::through)
                .map(this::pointedAt)
                .orElse(Finding.Unsure.of(Doubt.NO_RIM_THERE));
    }

    private Finding pointedAt(Rim rim) {
        if (criteria.bearsOutAClick(rim)) {
            return criteria.isInstrument(rim) ? Finding.Unsure.of(Doubt.INSTRUMENT, rim) : new Finding.Sure(rim);
        }
        if (rim.isCutOff()) {
            return Finding.Unsure.of(criteria.isOpening(rim) ? Doubt.CUT_OFF : Doubt.NO_RIM_THERE);
        }
        return criteria.isSpeck(rim) ? Finding.Unsure.of(Doubt.NO_RIM_THERE) : Finding.Unsure.of(Doubt.FAINT, rim);
    }

    /**
     * The rim that was outlined in a frame from nearer by.
     *
     * @param near the finder of that frame
     */
    public Finding sameAs(Mark outline, RimFinder near, Progress progress) {
        Ring wanted = near.ringOf(outline);
        if (wanted.radius() < SMALLEST_CELLS * shading.cellPx()) {
            return Finding.Unsure.of(Doubt.SMALL);
        }
        var likeness =
                new RimLikeness(wanted, near.tracing.along(wanted).evidence().step(), near.shading, lens);
        record Rated(Rim rim, double unlikeness, boolean sameShape) {}
        List<Rated> rated = new ArrayList<>();
        for (Rim rim : rims(progress)) {
            var other = new RimLikeness(rim.ring(), rim.evidence().step(), shading, lens);
            rated.add(new Rated(rim, likeness.unlikeness(other), likeness.hasShapeOf(other)));
        }
        rated.sort(Comparator.comparingDouble(Rated::unlikeness));
        if (rated.isEmpty()) {
            return Finding.Unsure.of(Doubt.NOT_THE_SAME);
        }
        Rated best = rated.get(0);
        boolean leads = rated.size() == 1 || rated.get(1).unlikeness() > best.unlikeness() + LEAST_LEAD;
        return leads && best.sameShape() && best.unlikeness() <= GREATEST_UNLIKENESS
                ? new Finding.Sure(best.rim())
                : Finding.Unsure.of(Doubt.NOT_THE_SAME, best.rim());
    }

    /**
     * An outline that strayed, pulled to the edge at a click.
     *
     * @param clicks all that it was pulled to so far, the newest last. It keeps to the earlier ones
     */
    public Finding pulled(Mark outline, List<RawPoint> clicks) {
        Ring ring = ringOf(outline);
        return ring.radius() < SMALLEST_CELLS * shading.cellPx()
                ? Finding.Unsure.of(Doubt.SMALL)
                : unlessCutOff(
                        tracing.pulled(ring, clicks.stream().map(this::onEdge).toList()));
    }

    /** A line that was traced or clicked by hand, moved onto the edges that it runs along. Elsewhere it stays. */
    public Finding snapped(Mark traced) {
        Ring ring = new Ring(traced.points()).clockwise();
        return ring.radius() < SMALLEST_CELLS * shading.cellPx()
                ? Finding.Unsure.of(Doubt.SMALL)
                : unlessCutOff(tracing.snapped(ring, this::onEdge));
    }

    private static Finding unlessCutOff(Rim rim) {
        return rim.isCutOff() ? Finding.Unsure.of(Doubt.CUT_OFF) : new Finding.Sure(rim);
    }

    private synchronized RimSurvey survey(Progress progress) {
        if (survey == null) {
            survey = new RimSurvey(search.all(progress), criteria, shading);
        }
        return survey;
    }

    private Ring ringOf(Mark outline) {
        return new Ring(outline.path(lens).stream().map(lens::distort).toList()).clockwise();
    }

    private RawPoint onEdge(RawPoint click) {
        return crestNear(click).map(EdgeMap.Crest::place).orElse(click);
    }

    private double missPx() {
        return Math.max(CLICK_SHARE * fieldWidthPx, 1.5 * shading.cellPx());
    }

    /** Of two edges, the clearer is meant, unless the other is much nearer. */
    private Optional<EdgeMap.Crest> crestNear(RawPoint click) {
        double missPx = missPx();
        return edges.crests().stream()
                .filter(crest -> crest.place().distanceTo(click) <= 2.5 * missPx)
                .max(Comparator.comparingDouble(crest ->
                        Math.log(crest.clarity()) - Math.pow(crest.place().distanceTo(click) / missPx, 2) / 3));
    }
}
