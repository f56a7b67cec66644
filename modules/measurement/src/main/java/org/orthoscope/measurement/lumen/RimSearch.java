package org.orthoscope.measurement.lumen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.optics.RawPoint;

/**
 * Closes edges into loops.
 *
 * <p>A loop through a point of an edge must go round something, so centres are tried at several distances on the edge's
 * darker side. The loop that is cheapest for its length wins. To find every rim, that is done from each clear edge that
 * no earlier loop has used.
 */
final class RimSearch {
    private static final double[] CENTRES_CELLS = {5, 12, 28, 64};
    private static final double LEAST_RADIUS_CELLS = 4;
    private static final int MOST_SEEDS = 48;

    /** The share of a loop on each side of its seed that may be a detour. */
    private static final double AROUND_SEED = 0.08;

    /** What a rim that nobody pointed at may cost for each radian. */
    private static final double PACE = 0.4;

    private final EdgeMap edges;
    private final EdgePaths paths;
    private final RimFit fit;
    private final Overlaps overlaps;
    private final double cellPx;

    private record Loop(Ring ring, double cost) {}

    RimSearch(EdgeMap edges, EdgePaths paths, RimFit fit, Overlaps overlaps) {
        this.overlaps = overlaps;
        this.edges = edges;
        this.paths = paths;
        this.fit = fit;
        cellPx = edges.grid().cellPx();
    }

    /** Whatever closes, the best borne out first. */
    List<Rim> all(Progress progress) {
        List<EdgeMap.Crest> seeds = new ArrayList<>(edges.crests());
        seeds.removeIf(crest -> crest.clarity() < EdgeMap.CLEAR);
        List<Rim> found = new ArrayList<>();
        for (int tried = 0; tried < MOST_SEEDS && !seeds.isEmpty(); tried++) {
            progress.step("Looking for rims", (double) tried / MOST_SEEDS);
            EdgeMap.Crest seed = seeds.remove(0);
            seeds.removeIf(other -> other.place().distanceTo(seed.place()) < 12 * cellPx && other.runsLike(seed));
            best(seed, PACE).map(this::freedFromSeed).map(this::fitted).ifPresent(rim -> {
                found.add(rim);
                // The other flank of a dark line goes too.
                seeds.removeIf(other -> rim.ring().distanceTo(other.place()) < 3 * cellPx);
            });
        }
        found.sort(Comparator.comparingDouble(rim -> rim.evidence().cost()));
        return found;
    }

    /** The best loop along an edge. Its darker side is taken for the inside, unless the other closes much better. */
    Optional<Rim> through(EdgeMap.Crest crest) {
        return Stream.of(crest, crest.reversed())
                .flatMap(side -> best(side, Double.MAX_VALUE).stream())
                .min(Comparator.comparingDouble(Loop::cost))
                .map(this::fitted);
    }

    /**
     * A loop starts at its seed. If that lies on a crease beside the rim, the loop makes a detour to it, so the stretch
     * around the seed is found again without that duty.
     */
    private Loop freedFromSeed(Loop loop) {
        List<RawPoint> points = loop.ring().points();
        int margin = (int) (AROUND_SEED * points.size());
        List<RawPoint> freed = new ArrayList<>(points.subList(margin, points.size() - margin));
        List<RawPoint> bridge = paths.between(freed.get(freed.size() - 1), freed.get(0));
        if (bridge.size() < 3) {
            return loop;
        }
        freed.addAll(bridge.subList(1, bridge.size() - 1));
        var ring = new Ring(freed);
        return new Loop(ring, fit.cost(ring));
    }

    private Rim fitted(Loop loop) {
        Rim rim = fit.near(loop.ring(), RimFit.PATH_CELLS);
        return overlaps.inFrontOf(rim.ring()).map(front -> fit.near(front, 0.5)).orElse(rim);
    }

    private Optional<Loop> best(EdgeMap.Crest crest, double pace) {
        return DoubleStream.of(CENTRES_CELLS)
                .parallel()
                .mapToObj(cells ->
                        new Ring(paths.around(crest.inwards(cells * cellPx), crest.place(), crest.place(), pace)))
                .filter(ring -> ring.size() > 3 && ring.radius() >= LEAST_RADIUS_CELLS * cellPx)
                .map(ring -> new Loop(ring, fit.cost(ring)))
                .min(Comparator.comparingDouble(Loop::cost));
    }
}
