package org.orthoscope.measurement.lumen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.optics.RawPoint;

/**
 * Sorts the loops of a frame into rims, and decides whether one of them can be measured without asking.
 *
 * <p>Any clear edge can be closed into a loop by borrowing from a real rim, so a loop counts only if the part that it
 * shares with no better one is itself borne out. The lumen is then sure only if it is clear all round, is darker inside
 * all round, has tissue all round, and has no rival beside it, behind it or along it.
 */
final class RimSurvey {
    /** Loops this near each other are on the same edge. */
    private static final double SAME_EDGE_CELLS = 3;

    // Shares of the best rim's step.
    private static final double WEAK_RIVAL_STEP = 0.3;
    private static final double STRONG_RIVAL_STEP = 0.6;
    private static final double FORK_STEP = 0.7;

    /** This far below the tissue in logarithmic brightness, the light has run out, and an edge is only its end. */
    private static final double UNLIT = 1.1;

    private final RimCriteria criteria;
    private final Hollows hollows;
    private final double sameEdgePx;

    /** The best borne out first. */
    private final List<Rim> rims = new ArrayList<>();

    /** @param loops the best borne out first */
    RimSurvey(List<Rim> loops, RimCriteria criteria, Shading shading) {
        this.criteria = criteria;
        hollows = Hollows.of(shading.coarse());
        sameEdgePx = SAME_EDGE_CELLS * shading.cellPx();
        for (Rim loop : loops) {
            if (RimCriteria.isPlausible(loop) && addsAnEdge(loop)) {
                rims.add(loop);
            }
        }
    }

    /** Those that are worth offering to a person, from the widest in. Rings that hide nothing are among them. */
    List<Rim> whole() {
        return rims.stream()
                .filter(criteria::isWorthOffering)
                .sorted(Comparator.comparingDouble(rim -> -rim.ring().radius()))
                .toList();
    }

    /** The one lumen of the frame. */
    Finding lumen() {
        return choose(rims.stream().filter(criteria::isOpening).toList(), false);
    }

    /** The one opening around a point. */
    Finding around(RawPoint inside) {
        return choose(
                rims.stream()
                        .filter(rim -> criteria.isOpening(rim) && rim.ring().contains(inside))
                        .toList(),
                true);
    }

    /** @param pointedAt whether a person has said that there is an opening here */
    private Finding choose(List<Rim> openings, boolean pointedAt) {
        Optional<Rim> strongest = strongest(openings);
        if (strongest.isEmpty()) {
            Doubt unasked = hollows.several() ? Doubt.SEVERAL_OPENINGS : hollows.any() ? Doubt.FAINT : Doubt.WALL;
            return Finding.Unsure.of(pointedAt ? Doubt.NO_RIM_THERE : unasked);
        }
        // A whole rim may well be seen through a nearer and stronger one that leaves the view.
        Rim first = strongest.get();
        Rim best = strongest(openings.stream()
                        .filter(rim -> !rim.isCutOff() && (!first.isCutOff() || isSeenThrough(first, rim)))
                        .toList())
                .orElse(first);
        List<Rim> rivals = rivals(best, openings);
        Optional<Doubt> doubt = hidden(best, rivals)
                .or(() -> when(areSideBySide(best, rivals) || (!pointedAt && branches(best)), Doubt.SEVERAL_OPENINGS))
                .or(() -> when(criteria.isSpeck(best) && !pointedAt, Doubt.SMALL))
                .or(() -> when(
                        !RimCriteria.isClear(best) || best.evidence().weakStep() < RimCriteria.LEAST_STEP / 2,
                        Doubt.FAINT))
                .or(() -> when(!rivals.isEmpty() || !(best.equals(first) || pointedAt), Doubt.SEVERAL_RIMS));
        return doubt.<Finding>map(it -> Finding.Unsure.of(it, best)).orElse(new Finding.Sure(best));
    }

    /** Whether the opening, or one that it is a part of, runs out of the view or behind an instrument. */
    private Optional<Doubt> hidden(Rim best, List<Rim> rivals) {
        // An instrument comes from outside the view, and one that lies against an opening may cover more of it.
        boolean instrument = best.touchesInstrument()
                || criteria.holdsInstrument(best)
                || rims.stream()
                        .anyMatch(other -> other.isCutOff()
                                && criteria.isOpening(other)
                                && other.ring().shares(best.ring(), 3 * sameEdgePx) > 0.05
                                && criteria.holdsInstrument(other));
        boolean cutOff = best.isCutOff() || rivals.stream().anyMatch(rival -> rival.isCutOff() && forks(best, rival));
        return when(instrument, Doubt.INSTRUMENT).or(() -> when(cutOff, Doubt.CUT_OFF));
    }

    /** A long edge is better evidence than a short one. */
    private static Optional<Rim> strongest(List<Rim> openings) {
        return openings.stream()
                .max(Comparator.comparingDouble(rim -> rim.evidence().step()
                        * Math.sqrt(rim.ring().radius())
                        / Math.pow(rim.evidence().cost(), 2)));
    }

    private List<Rim> rivals(Rim best, List<Rim> openings) {
        return openings.stream()
                .filter(other -> !other.equals(best) && !(other.isCutOff() && isSeenThrough(other, best)))
                .filter(other -> competes(apart(other, List.of(best)), best.evidence()))
                .toList();
    }

    /**
     * A weak edge competes only if its near side faces the lamp, and so is no darker than the wall behind the best rim.
     * Rings on a wall that fades into the distance are darker.
     */
    private static boolean competes(RimEvidence other, RimEvidence best) {
        return (other.step() >= STRONG_RIVAL_STEP * best.step() && other.outer() > best.outer() - UNLIT)
                || (other.step() >= WEAK_RIVAL_STEP * best.step()
                        && other.outer() > best.inner() - RimCriteria.LEAST_STEP);
    }

    private static boolean areSideBySide(Rim best, List<Rim> rivals) {
        List<Ring> all =
                Stream.concat(Stream.of(best), rivals.stream()).map(Rim::ring).toList();
        return all.stream()
                .anyMatch(one -> all.stream()
                        .anyMatch(other ->
                                !one.equals(other) && !one.contains(other.middle()) && !other.contains(one.middle())));
    }

    /** A fork may be seen through a narrowing, if the narrowing's rim is beyond doubt. */
    private boolean branches(Rim best) {
        return hollows.several()
                && !(RimCriteria.isClear(best) && hollows.middles().stream().allMatch(best.ring()::contains));
    }

    /** Something much smaller is more likely a detail of the wall behind than the next rim. */
    private boolean isSeenThrough(Rim near, Rim far) {
        return near.ring().contains(far.ring().middle())
                && far.ring().radius() > near.ring().radius() / 4
                && !forks(far, near);
    }

    /** Whether the other follows much of this rim's edge, and then goes another way. */
    private boolean forks(Rim rim, Rim other) {
        return other.ring().shares(rim.ring(), sameEdgePx) > 0.3;
    }

    private boolean addsAnEdge(Rim loop) {
        List<Rim> better = rims.stream()
                .filter(rim -> !criteria.isSpeck(rim) || criteria.isSpeck(loop))
                .toList();
        RimEvidence own = apart(loop, better);
        double share = (double) own.samples().size() / loop.ring().size();
        double inView = 1 - own.outside();
        // Where it leaves a rim that is clear all round, it must go straight on to an edge about as strong.
        boolean strays = better.stream()
                .filter(rim -> !rim.isCutOff() && RimCriteria.isClear(rim) && forks(rim, loop))
                .anyMatch(rim -> own.step()
                                < FORK_STEP * apart(rim, List.of(loop)).step()
                        || (!loop.isCutOff() && own.blank() > rim.evidence().blank() + 0.04));
        return share > 0.85
                || (share * inView > 0.15
                        && own.blank() < 0.3 * inView
                        && own.step() >= RimCriteria.LEAST_STEP
                        && !strays);
    }

    /** The part of a loop that lies on none of the others. */
    private RimEvidence apart(Rim loop, List<Rim> others) {
        return loop.evidence()
                .where(i -> others.stream()
                        .allMatch(other -> other.ring().distanceTo(loop.ring().get(i)) > sameEdgePx));
    }

    private static Optional<Doubt> when(boolean condition, Doubt doubt) {
        return condition ? Optional.of(doubt) : Optional.empty();
    }
}
