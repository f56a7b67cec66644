package org.orthoscope.sweep.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.numeric.Robust;
import org.orthoscope.sweep.solve.Landmark;

/** Cuts a fitted wall into sections, and says which parts of each the video bears out. */
final class Slicer {
    // In usual radii.
    private static final double WELL_PLACED = 0.08;
    private static final double WITNESS_REACH = 0.5;
    private static final double WITNESS_ALONG = 0.3;
    /** The centre line's direction is taken over this much either way, so that an eccentric narrowing is no bend. */
    private static final double DIRECTION_REACH = 2;

    private static final double LEAST_SEEN = 0.75;
    private static final int FEWEST_WITNESSES = 12;
    static final double WORST_AREA_SHARE = 0.18;
    /** What is left of an area's error however many points there are, since neighbouring tracks err alike. */
    private static final double LEAST_AREA_SHARE = 0.012;

    private final TubeAxes axes;
    private final WallFit wall;
    private final double unit;
    private final List<List<WallFit.Placing>> witnesses;
    private final List<Vector3> middles;

    Slicer(TubeAxes axes, WallFit wall, List<Landmark> marks, double unit) {
        this.axes = axes;
        this.wall = wall;
        this.unit = unit;
        witnesses = Stream.<List<WallFit.Placing>>generate(ArrayList::new)
                .limit(wall.stations())
                .toList();
        int reach = (int) Math.ceil(WITNESS_ALONG * unit / wall.spacing());
        for (WallFit.Placing placing : wall.place(marks)) {
            if (placing.sigma() / placing.steepness() < WELL_PLACED * unit
                    && Math.abs(placing.off()) < 3 * placing.sigma()) {
                IntStream.rangeClosed(
                                Math.max(0, placing.station() - reach),
                                Math.min(wall.stations() - 1, placing.station() + reach))
                        .filter(station ->
                                Math.abs(wall.z(station) - placing.point().z()) <= WITNESS_ALONG * unit)
                        .forEach(station -> witnesses.get(station).add(placing));
            }
        }
        middles = IntStream.range(0, wall.stations())
                .mapToObj(station -> Outlines.middle(wall.outline(station)))
                .toList();
    }

    /** @param deepestZ how far in the lens has been */
    List<CrossSection> sections(double deepestZ) {
        List<CrossSection> sections = new ArrayList<>();
        double along = 0;
        for (int station = 0; station < wall.stations(); station++) {
            Vector3 direction = direction(station);
            Vector3 middle = middles.get(station);
            List<Vector3> outline = wall.outline(station);
            List<WallFit.Placing> near = witnesses.get(station);
            List<Boolean> seen = outline.stream()
                    .map(corner -> near.stream()
                            .anyMatch(placing -> placing.point().distanceTo(corner) < WITNESS_REACH * unit))
                    .toList();
            // Each corner slides along the airway into the plane at right angles to it.
            List<Vector3> square = outline.stream()
                    .map(corner -> middle.plus(corner.minus(middle).across(direction)))
                    .toList();
            sections.add(new CrossSection(
                    along,
                    axes.worldPoint(middle),
                    square.stream().map(axes::worldPoint).toList(),
                    seen,
                    size(station, square, direction, seen),
                    wall.z(station) <= deepestZ));
            along += wall.spacing() / direction.z();
        }
        return sections;
    }

    /** Of the centre line, from the stations around one that were seen. */
    Vector3 direction(int station) {
        int reach = (int) (DIRECTION_REACH * unit / wall.spacing());
        List<Vector3> near = IntStream.rangeClosed(
                        Math.max(0, station - reach), Math.min(wall.stations() - 1, station + reach))
                .filter(other -> witnesses.get(other).size() >= FEWEST_WITNESSES)
                .mapToObj(middles::get)
                .toList();
        Vector3 mean = near.isEmpty() ? Vector3.ZERO : Outlines.middle(near);
        // With little to go on, it is that of the axes.
        return near.stream()
                .map(point -> point.minus(mean))
                .map(offset -> offset.times(offset.z()))
                .reduce(new Vector3(0, 0, 3 * unit * unit), Vector3::plus)
                .unit();
    }

    private Optional<CrossSection.Size> size(
            int station, List<Vector3> outline, Vector3 direction, List<Boolean> seen) {
        List<WallFit.Placing> near = witnesses.get(station);
        long before = near.stream()
                .filter(placing -> placing.point().z() < wall.z(station))
                .count();
        double unseen = (double) Collections.frequency(seen, false) / seen.size();
        // Points on one side alone leave it open what the wall does, as just behind a web.
        if (unseen > 1 - LEAST_SEEN
                || near.size() < FEWEST_WITNESSES
                || Math.min(before, near.size() - before) < FEWEST_WITNESSES / 4) {
            return Optional.empty();
        }
        double radius = Math.sqrt(Outlines.area(outline, direction) / Math.PI);
        double scatter = 1.5 * Robust.median(near.stream().mapToDouble(placing -> Math.abs(placing.off()))) / radius;
        // On a slope, a small error along the airway is a large one in area.
        double slope = Math.sqrt(Math.pow(Robust.median(near.stream().mapToDouble(WallFit.Placing::steepness)), 2) - 1);
        double share = Math.sqrt(Math.pow(LEAST_AREA_SHARE, 2)
                + 4 * scatter * scatter * (0.1 + 20.0 / near.size())
                + Math.pow(0.2 * unseen, 2)
                + Math.pow(slope * wall.spacing() / radius, 2)
                + Math.pow(rounding(station), 2));
        return share < WORST_AREA_SHARE ? Optional.of(Outlines.size(outline, direction, share)) : Optional.empty();
    }

    /** The share of the area that smoothing may have taken off a crest or out of a groove. */
    private double rounding(int station) {
        IntToDoubleFunction area = other ->
                Outlines.area(wall.outline(Math.max(0, Math.min(wall.stations() - 1, other))), new Vector3(0, 0, 1));
        return Math.abs((area.applyAsDouble(station - 2) + area.applyAsDouble(station + 2))
                                / (2 * area.applyAsDouble(station))
                        - 1)
                / 2;
    }
}
