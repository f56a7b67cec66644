package org.orthoscope.calibration.grid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * Gives marks their rows and columns, with no knowledge of the lens or of the grid's size.
 *
 * <p>A seed is a mark with a neighbour on each of four sides. Where the view is squeezed the nearest neighbour can be
 * a diagonal one, so distances are taken as they would be if the dot were round, and a corner's neighbours are sought
 * along its edges. From the seed the lattice grows outwards: the marks found so far predict the next, and a mark close
 * to the prediction joins them.
 */
final class LatticeGrower {
    static final int FEWEST_MARKS = 12;
    private static final int MOST_SEEDS = 400;
    /** How far from its predicted place a mark may lie, in pitches. */
    private static final double TOLERANCE = 0.25;

    /** A finer hexagonal grid than this is taken for a fibre bundle. */
    private static final int FIBRES_ACROSS = 50;

    private static final double GREATEST_AREA_RATIO = 8;
    /** Keeps the grain of the card from passing for more of the grid. */
    private static final double GREATEST_CONTRAST_RATIO = 2.5;

    private final Marking marking;
    private final MarkIndex index;
    private final double finestHexagonPx;
    private final Set<Mark> taken = Collections.newSetFromMap(new IdentityHashMap<>());

    /** The way from one mark to another, in the units of some basis. */
    private record Step(double x, double y) {
        double length() {
            return Math.sqrt(x * x + y * y);
        }
    }

    private LatticeGrower(Marking marking, MarkIndex index, Region field) {
        this.marking = marking;
        finestHexagonPx = field.diameter() / FIBRES_ACROSS;
        this.index = index;
    }

    /** The separate lattices among the marks, the largest first. */
    static List<Lattice> grow(List<Mark> marks, Marking marking, Region field) {
        LatticeGrower grower = new LatticeGrower(marking, new MarkIndex(marks, field.area()), field);
        RawPoint middle = field.middle();
        List<Mark> seeds = new ArrayList<>(Samples.thin(marks, MOST_SEEDS));
        seeds.sort(Comparator.comparingDouble(mark -> mark.at().distanceTo(middle)));
        List<Lattice> lattices = new ArrayList<>();
        for (Mark seed : seeds) {
            if (!grower.taken.contains(seed)) {
                grower.cross(seed).map(grower::spread).filter(grower::keep).ifPresent(lattices::add);
            }
        }
        lattices.removeIf(Lattice::isHoneycomb);
        lattices.sort(Comparator.comparingInt(Lattice::size).reversed());
        return lattices;
    }

    /** The seed and its four neighbours, if they lie as on a square or a hexagonal grid. */
    private Optional<Lattice> cross(Mark seed) {
        List<Mark> near = index.neighbours(seed, 16);
        Jacobian toRound = seed.shape().inverse();
        Jacobian axes = seed.shape();
        Layout layout = Layout.SQUARE;
        if (marking.isDot()) {
            near = near.stream().filter(other -> alike(seed, other)).toList();
            List<Step> steps = near.stream()
                    .map(other -> offset(toRound, seed.at(), other))
                    .sorted(Comparator.comparingDouble(Step::length))
                    .toList();
            if (steps.isEmpty()) {
                return Optional.empty();
            }
            Step step = steps.get(0);
            layout = Layout.isHexagon(steps.stream().map(Step::length).toList()) ? Layout.HEXAGONAL : layout;
            axes = axes.times(new Jacobian(step.x(), -step.y(), step.y(), step.x()))
                    .times(layout.steps());
            if (layout != Layout.SQUARE && axes.longest() < finestHexagonPx) {
                return Optional.empty();
            }
        }
        Map<Cell, Mark> marks = new LinkedHashMap<>();
        marks.put(new Cell(0, 0), seed);
        for (Cell side : List.of(new Cell(1, 0), new Cell(0, 1), new Cell(-1, 0), new Cell(0, -1))) {
            Optional<Mark> neighbour = firstTowards(side, seed, axes.inverse(), near);
            if (neighbour.isEmpty() || taken.contains(neighbour.get())) {
                return Optional.empty();
            }
            marks.put(side, neighbour.get());
        }
        return Optional.of(new Lattice(marks, layout)).filter(this::isEven);
    }

    private Optional<Mark> firstTowards(Cell side, Mark seed, Jacobian toGrid, List<Mark> near) {
        Mark first = null;
        double least = marking.isDot() ? 1.45 : Double.POSITIVE_INFINITY;
        for (Mark other : near) {
            Step step = offset(toGrid, seed.at(), other);
            double along = step.x() * side.column() + step.y() * side.row();
            if (along > 0.94 * step.length() && along < least) {
                first = other;
                least = along;
            }
        }
        return Optional.ofNullable(first);
    }

    /** Whether the seed lies midway between its neighbours, and they suit it. */
    private boolean isEven(Lattice cross) {
        Cell origin = new Cell(0, 0);
        Mark seed = Objects.requireNonNull(cross.marks().get(origin));
        return cross.near(origin)
                .filter(map -> {
                    Jacobian basis = map.basisAt(origin);
                    return cross.marks().entrySet().stream().allMatch(entry -> {
                        Step step = offset(basis.inverse(), seed.at(), entry.getValue());
                        Cell cell = entry.getKey();
                        return Math.hypot(step.x() - cell.column(), step.y() - cell.row()) < TOLERANCE
                                && suits(entry.getValue(), cell, basis, cross.layout(), seed);
                    });
                })
                .isPresent();
    }

    private Lattice spread(Lattice lattice) {
        Map<Cell, Mark> marks = lattice.marks();
        Set<Mark> own = Collections.newSetFromMap(new IdentityHashMap<>());
        own.addAll(marks.values());
        Deque<Cell> grown = new ArrayDeque<>(marks.keySet());
        while (!grown.isEmpty()) {
            Cell from = grown.remove();
            Mark neighbour = Objects.requireNonNull(marks.get(from));
            for (Cell cell : from.around(1)) {
                boolean beside = cell.column() == from.column() || cell.row() == from.row();
                if (beside && !marks.containsKey(cell)) {
                    lattice.near(cell)
                            .flatMap(map -> markAt(cell, map, lattice.layout(), neighbour))
                            .filter(mark -> !taken.contains(mark) && own.add(mark))
                            .ifPresent(mark -> {
                                marks.put(cell, mark);
                                grown.add(cell);
                            });
                }
            }
        }
        return lattice;
    }

    private Optional<Mark> markAt(Cell cell, GridMap map, Layout layout, Mark neighbour) {
        RawPoint expected = map.at(cell.column(), cell.row());
        Jacobian basis = map.basisAt(cell);
        if (!(basis.determinant() > 0)) {
            return Optional.empty();
        }
        ToDoubleFunction<Mark> miss =
                mark -> offset(basis.inverse(), expected, mark).length();
        return index.within(expected, TOLERANCE * basis.longest()).stream()
                .filter(mark -> miss.applyAsDouble(mark) < TOLERANCE && suits(mark, cell, basis, layout, neighbour))
                .min(Comparator.comparingDouble(miss));
    }

    private boolean suits(Mark mark, Cell cell, Jacobian basis, Layout layout, Mark neighbour) {
        Jacobian onTarget = layout.steps().times(basis.inverse()).times(mark.shape());
        if (!alike(mark, neighbour)) {
            return false;
        }
        if (marking.isDot()) {
            return onTarget.longest() < 2 * onTarget.shortest()
                    && onTarget.longest() < 0.65
                    && onTarget.longest() > 0.04;
        }
        // The seed's dark squares lie between its axes. They change sides from each corner to the next.
        double straight = Math.abs(onTarget.xx() * onTarget.yy());
        double crossed = Math.abs(onTarget.xy() * onTarget.yx());
        return (cell.column() + cell.row()) % 2 == 0 ? straight > 4 * crossed : crossed > 4 * straight;
    }

    private static boolean alike(Mark one, Mark other) {
        return within(one.shape().determinant() / other.shape().determinant(), GREATEST_AREA_RATIO)
                && within(one.contrast() / other.contrast(), GREATEST_CONTRAST_RATIO);
    }

    private static boolean within(double ratio, double greatest) {
        return ratio < greatest && ratio > 1 / greatest;
    }

    /** Chance lines up a few specks, but seldom in whole squares. */
    private boolean keep(Lattice lattice) {
        Set<Cell> cells = lattice.marks().keySet();
        long squares = cells.stream()
                .filter(cell -> cells.contains(new Cell(cell.column() + 1, cell.row()))
                        && cells.contains(new Cell(cell.column(), cell.row() + 1))
                        && cells.contains(new Cell(cell.column() + 1, cell.row() + 1)))
                .count();
        boolean sound = lattice.size() >= FEWEST_MARKS && squares >= 0.35 * lattice.size();
        if (sound) {
            taken.addAll(lattice.marks().values());
        }
        return sound;
    }

    private static Step offset(Jacobian map, RawPoint from, Mark to) {
        double dx = to.at().x() - from.x();
        double dy = to.at().y() - from.y();
        return new Step(map.x(dx, dy), map.y(dx, dy));
    }
}
