package org.orthoscope.calibration.grid;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.orthoscope.calibration.image.Pyramid;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * Measures every mark of one view, guided by a model of the lens and the pose.
 *
 * <p>It starts with the lattice and spreads outwards, wave by wave, to marks that are too small, dim or squeezed to be
 * found unaided. Each is sought where the model puts it, moved by as much as the model misses its neighbours.
 */
public final class Survey {
    private final Gauge gauge;
    private final Lattice lattice;
    private final Map<Cell, Reading> readings = new LinkedHashMap<>();

    public Survey(Pyramid picture, Marking marking, Region field, Lattice lattice) {
        gauge = new Gauge(picture, marking, lattice.layout(), field);
        this.lattice = lattice;
    }

    public Lattice lattice() {
        return lattice;
    }

    /** A few of the lattice's marks, measured with no model of the lens. One that cannot be measured is absent. */
    public List<Optional<Reading>> probe(List<Cell> cells) {
        return cells.parallelStream()
                .map(cell -> lattice.near(cell).flatMap(map -> read(cell, map, 1.5)))
                .toList();
    }

    /** The lattice's marks as they were found. */
    public List<Reading> rough() {
        return lattice.marks().entrySet().stream()
                .map(entry -> Reading.rough(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** All marks measured so far, after trying the rest with this model. */
    public List<Reading> extend(GridMap model) {
        if (readings.isEmpty()) {
            measureLattice(model);
        }
        Collection<Cell> newest = List.copyOf(readings.keySet());
        while (!newest.isEmpty()) {
            Set<Cell> wave = new LinkedHashSet<>();
            newest.forEach(cell -> wave.addAll(cell.around(1)));
            wave.removeIf(readings::containsKey);
            newest = keep(wave.parallelStream().map(cell -> beside(cell, model)));
        }
        return List.copyOf(readings.values());
    }

    /** The pixels of a dot that was measured. */
    public List<Gauge.Ink> inkOf(Reading reading, GridMap model) {
        return gauge.inkOf(reading, through(model, reading.cell(), reading.at()));
    }

    private void measureLattice(GridMap model) {
        List<Cell> cells = List.copyOf(lattice.marks().keySet());
        List<Reading> trial = Samples.thin(cells, 25).parallelStream()
                .flatMap(cell -> read(cell, model, 1.5).stream())
                .toList();
        double blurPx = Samples.median(trial, Reading::blurPx);
        keep(cells.parallelStream().map(cell -> read(cell, model, blurPx)));
    }

    /** Measures one of the lattice's own marks, given the likely blur. */
    private Optional<Reading> read(Cell cell, GridMap model, double blurPx) {
        Mark mark = Objects.requireNonNull(lattice.marks().get(cell));
        double radius = Math.sqrt(Math.abs(mark.shape().determinant()
                * lattice.layout().steps().determinant()
                / model.basisAt(cell).determinant()));
        return gauge.read(cell, through(model, cell, mark.at()), Math.min(radius, 0.48), blurPx, 0);
    }

    private Optional<Reading> beside(Cell cell, GridMap model) {
        List<Reading> near = cell.around(1).stream()
                .map(readings::get)
                .filter(Objects::nonNull)
                .toList();
        List<RawPoint> misses = near.stream()
                .map(other -> {
                    RawPoint expected =
                            model.at(other.cell().column(), other.cell().row());
                    return other.at().plus(-expected.x(), -expected.y());
                })
                .toList();
        RawPoint expected = model.at(cell.column(), cell.row())
                .plus(Samples.median(misses, RawPoint::x), Samples.median(misses, RawPoint::y));
        double radius = Samples.median(near, Reading::radius);
        return gauge.read(
                        cell,
                        through(model, cell, expected),
                        radius,
                        Samples.median(near, Reading::blurPx),
                        Samples.median(near, Reading::misfit))
                .filter(reading -> reading.radius() >= radius / 2);
    }

    private List<Cell> keep(Stream<Optional<Reading>> attempts) {
        List<Reading> found = attempts.flatMap(Optional::stream).toList();
        found.forEach(reading -> readings.put(reading.cell(), reading));
        return found.stream().map(Reading::cell).toList();
    }

    /** The model, shifted so that it puts a cell at a given point. */
    private static GridMap through(GridMap model, Cell cell, RawPoint point) {
        RawPoint expected = model.at(cell.column(), cell.row());
        return (column, row) -> model.at(column, row).plus(point.x() - expected.x(), point.y() - expected.y());
    }
}
