package org.orthoscope.sweep.track;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.sweep.numeric.Robust;

/** Follows patches through the frames that it is given, and starts new ones where there is room. */
public final class Tracker {
    /** With fewer patches than this, a frame says nothing of the scope's motion. */
    public static final int FEWEST_PATCHES = 20;

    private static final int MOST_PATCHES = 450;
    private static final int CELL_PX = 6;
    private static final double SEEDING_AFTER_PX = 5;
    private static final double SILHOUETTE_AFTER_PX = 3;

    private final WorkingGrid grid;
    private List<Layer> last = List.of();
    private List<Patch> patches = List.of();
    private int nextId;
    private int countAtSeeding;
    private double sinceSeedingPx;
    private double sinceSilhouettePx = SILHOUETTE_AFTER_PX;

    public Tracker(WorkingGrid grid) {
        this.grid = grid;
    }

    /** Empty if too little can be followed into it. The next frame is then compared with the last good one. */
    public Optional<TrackedFrame> next(Picture raw) {
        Layer image = grid.logBrightness(raw).blurred();
        List<Layer> pyramid =
                Stream.iterate(image, Layer::halved).limit(Flow.LEVELS).toList();
        List<Patch> found = new ArrayList<>();
        DoubleStream.Builder moves = DoubleStream.builder();
        if (!last.isEmpty()) {
            var flow = new Flow(last, pyramid);
            List<Optional<Patch>> followed = patches.parallelStream()
                    .map(patch -> patch.followed(image, flow))
                    .toList();
            for (int i = 0; i < patches.size(); i++) {
                Patch before = patches.get(i);
                followed.get(i).ifPresent(now -> {
                    found.add(now);
                    moves.add(Math.hypot(now.x() - before.x(), now.y() - before.y()));
                });
            }
            if (found.size() < FEWEST_PATCHES) {
                return Optional.empty();
            }
        }
        int followed = found.size();
        double movedPx = found.isEmpty() ? 0 : Robust.median(moves.build());
        sinceSeedingPx += movedPx;
        List<Patch> all = last.isEmpty() || sinceSeedingPx > SEEDING_AFTER_PX || followed < 0.85 * countAtSeeding
                ? seeded(found, image)
                : found;
        if (all.size() < FEWEST_PATCHES) {
            return Optional.empty();
        }
        patches = all;
        last = pyramid;
        return Optional.of(describe(pyramid, followed, movedPx));
    }

    private TrackedFrame describe(List<Layer> pyramid, int followed, double movedPx) {
        Layer small = pyramid.get(3);
        int darkest = IntStream.range(0, small.values.length)
                .filter(i -> !Float.isNaN(small.values[i]))
                .boxed()
                .min(Comparator.comparingDouble(i -> small.values[i]))
                .orElse(0);
        float darkX = darkest % small.width * 8 + 3.5f;
        float darkY = Math.floorDiv(darkest, small.width) * 8 + 3.5f;
        double usual = Robust.median(IntStream.range(0, small.values.length)
                .mapToDouble(i -> small.values[i])
                .filter(Double::isFinite));
        sinceSilhouettePx += movedPx;
        Optional<Silhouette> silhouette = Optional.empty();
        if (sinceSilhouettePx >= SILHOUETTE_AFTER_PX) {
            sinceSilhouettePx = 0;
            silhouette = Optional.of(Silhouette.around(pyramid.get(0), darkX, darkY, grid));
        }
        return new TrackedFrame(
                patches.stream().map(patch -> Sighting.of(patch, grid)).toList(),
                followed,
                movedPx,
                grid.ray(darkX, darkY),
                usual - small.values[darkest],
                silhouette);
    }

    /** In a withdrawal the patches crowd towards the middle. Of two in one cell, the older stays. */
    private List<Patch> seeded(List<Patch> followed, Layer image) {
        int columns = grid.width() / CELL_PX + 3;
        var taken = new BitSet();
        var near = new BitSet();
        List<Patch> all = new ArrayList<>();
        Consumer<Patch> keep = patch -> {
            int cell = cell(patch.x(), patch.y(), columns);
            all.add(patch);
            taken.set(cell);
            for (int row = -1; row <= 1; row++) {
                near.set(cell + row * columns - 1, cell + row * columns + 2);
            }
        };
        followed.stream()
                .filter(patch -> !taken.get(cell(patch.x(), patch.y(), columns)))
                .forEachOrdered(keep);
        List<Seeds.Seed> seeds = Seeds.in(image);
        // First one patch in each large cell, so that strong edges in the middle cannot take them all.
        var covered = new BitSet();
        all.forEach(patch -> covered.set(cell(patch.x() / 4, patch.y() / 4, columns)));
        for (boolean spreading : new boolean[] {true, false}) {
            for (Seeds.Seed seed : seeds) {
                int large = cell(seed.x() / 4, seed.y() / 4, columns);
                if ((spreading ? !covered.get(large) : all.size() < MOST_PATCHES)
                        && !near.get(cell(seed.x(), seed.y(), columns))) {
                    Patch.at(nextId++, image, seed.x(), seed.y()).ifPresent(keep.andThen(patch -> covered.set(large)));
                }
            }
        }
        sinceSeedingPx = 0;
        countAtSeeding = all.size();
        return all;
    }

    private static int cell(float x, float y, int columns) {
        return ((int) y / CELL_PX + 1) * columns + (int) x / CELL_PX + 1;
    }
}
