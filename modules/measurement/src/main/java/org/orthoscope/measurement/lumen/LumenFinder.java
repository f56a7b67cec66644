package org.orthoscope.measurement.lumen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Mark;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RegionMask;
import org.orthoscope.optics.picture.Picture;

/**
 * Outlines a lumen: a dark region with a distinct rim.
 *
 * <ol>
 *   <li>Flood a small copy of the frame from the click, or from each of its darkest spots ({@link Basin}).
 *   <li>Move the shore onto the rim in the frame itself ({@link Edge}).
 *   <li>Accept it if it is clearly darker inside than outside. A blurred or fading rim gives a larger uncertainty.
 * </ol>
 *
 * <p>It assumes that the lamp is at the lens, so that what is farther is darker. A shadow, a clot or a diverticulum
 * looks the same to it, so a person must check the outline.
 */
public final class LumenFinder {
    private static final int CELLS_ACROSS = 240;
    private static final int MOST_SEEDS = 6;
    private static final double RIM_SHARE = 0.05;

    /** Just inside a rim it must be darker than just outside by a share, and by more than noise. */
    private static final double BRIGHTEST_SHARE = 0.82;

    private static final double LEAST_STEP = 10;

    /** The play that the blur of the small copy gives even a sharp rim of middling contrast. */
    private static final double SHARP_PLAY_CELLS = 1;

    /** A second opening with a rim this steep, compared to the best, makes the choice the user's. */
    private static final double RIVAL_STEEPNESS = 0.7;

    private final Region field;
    private final double blurredRimPx;
    private final Brightness coarse;
    private final Brightness fine;

    private record Candidate(Basin basin, Ring rim) {}

    public LumenFinder(Picture raw, Region field) {
        this.field = field;
        int cellPx = (int) Math.max(1, Math.round(field.width() / CELLS_ACROSS));
        blurredRimPx = 2.0 * cellPx;
        RegionMask inside = new RegionMask(shrunk(field, blurredRimPx), raw.size());
        coarse = Brightness.of(raw, inside, cellPx).withoutDarkLines().blurred(1);
        fine = Brightness.of(raw, inside, Math.max(1, cellPx / 2)).blurred(1);
    }

    /** The one lumen in the frame. It may be cut off by the field stop, which measuring then refuses. */
    public Mark find() throws UnusableInput {
        List<Integer> seeds = new ArrayList<>();
        List<Basin> basins = new ArrayList<>();
        for (int spot : darkSpots()) {
            if (seeds.size() < MOST_SEEDS && basins.stream().noneMatch(basin -> basin.contains(spot))) {
                // A flood that takes in an earlier seed has run over the wall into a region that is already known.
                Basin.around(spot, coarse)
                        .filter(basin -> seeds.stream().noneMatch(basin::contains))
                        .ifPresent(basins::add);
                seeds.add(spot);
            }
        }
        List<Candidate> found = basins.stream()
                .flatMap(basin -> examine(basin).stream())
                .sorted(Comparator.comparingDouble(
                        candidate -> -candidate.basin().steepness()))
                .toList();
        if (found.isEmpty()) {
            throw new UnusableInput(
                    "No lumen with a distinct rim is visible. Aim at the opening, or outline it by hand.");
        }
        if (found.size() > 1
                && found.get(1).basin().steepness()
                        > RIVAL_STEEPNESS * found.get(0).basin().steepness()) {
            throw new UnusableInput("More than one opening is visible. Point at the one to measure.");
        }
        return outline(found.get(0));
    }

    /** The lumen around a point. */
    public Mark find(RawPoint inside) throws UnusableInput {
        return Optional.of(coarse.cellAt(inside))
                .filter(seed -> seed >= 0)
                .flatMap(seed -> Basin.around(seed, coarse))
                .flatMap(this::examine)
                .map(this::outline)
                .orElseThrow(() -> new UnusableInput("No lumen with a distinct rim is visible at that point. Point at"
                        + " its dark part, or outline it by hand."));
    }

    /**
     * Cells that are among the frame's darkest, and darker than their neighbours once small detail is gone. The darkest
     * come first, but those by the field stop come last, since every scope's light fades there.
     */
    private List<Integer> darkSpots() {
        Brightness smooth = coarse.blurred(2.5);
        double dark = (2 * smooth.quantile(0) + smooth.quantile(0.5)) / 3;
        return IntStream.range(0, smooth.size())
                .filter(cell -> smooth.at(cell) <= dark)
                .filter(cell -> IntStream.range(0, 9)
                        .map(around -> smooth.cell(
                                cell % smooth.width() + around % 3 - 1, cell / smooth.width() + around / 3 - 1))
                        .allMatch(next -> next < 0 || smooth.at(next) >= smooth.at(cell)))
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer cell) -> field.depthOf(smooth.middleOf(cell)) < RIM_SHARE * field.width())
                        .thenComparingDouble(smooth::at))
                .toList();
    }

    private Optional<Candidate> examine(Basin basin) {
        Ring shore = basin.shore().smoothed(3);
        Ring rough = shore.resampled(Math.max(24, (int) (shore.length() / (1.5 * coarse.cellPx()))));
        double stepPx = Math.min(fine.cellPx(), rough.radius() / 15);
        return Optional.of(Edge.near(rough, fine, field, stepPx, blurredRimPx + 1.5 * coarse.cellPx()))
                .filter(edge -> edge.inside() < Math.min(BRIGHTEST_SHARE * edge.outside(), edge.outside() - LEAST_STEP))
                .map(edge -> new Candidate(basin, edge.ring()));
    }

    private Mark outline(Candidate lumen) {
        Ring rim = lumen.rim();
        int handles = (int) Math.max(40, Math.min(64, rim.length() / 8));
        Ring smooth = rim.size() > 2 * handles ? rim.smoothed(1) : rim;
        double vaguenessPx = Math.max(0, lumen.basin().playPx() - SHARP_PLAY_CELLS * coarse.cellPx());
        return new Mark(
                Mark.Kind.OUTLINE,
                smooth.resampled(handles).untangled().points(),
                Math.hypot(0.5 * fine.cellPx(), vaguenessPx));
    }

    private static Region shrunk(Region field, double px) {
        RawPoint middle = field.middle();
        double acrossShare = Math.min(1, 2 * px / field.width());
        double downShare = Math.min(1, 2 * px / field.height());
        return Region.around(field.corners().stream()
                .map(corner ->
                        corner.plus(acrossShare * (middle.x() - corner.x()), downShare * (middle.y() - corner.y())))
                .toList());
    }
}
