package org.orthoscope.calibration.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.calibration.image.Grey;
import org.orthoscope.calibration.image.Pyramid;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Jacobian;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RegionMask;

/** Measures a mark in a picture, given roughly how the target lies around it. Threads may share a gauge. */
public final class Gauge {
    /** A mark is measured at the coarsest level at which its radius is still this many pixels. */
    private static final double WORKING_RADIUS_PX = 3;

    private static final double SMALLEST_PITCH_PX = 3.5;
    private static final double CORNER_REACH = 0.5;

    private static final double GREATEST_MISFIT = 0.45;
    private static final double FAINT_MISFIT = 0.85;

    /** In pitches. */
    private static final double FAINT_NOISE = 0.05;

    private final Pyramid picture;
    private final Marking marking;
    private final Jacobian toCells;
    private final List<RegionMask> masks;
    private final RegionMask inField;

    /** A pixel of a dot, and how much ink it holds. */
    public record Ink(RawPoint at, double darkness) {}

    public Gauge(Pyramid picture, Marking marking, Layout layout, Region field) {
        this.picture = picture;
        this.marking = marking;
        toCells = layout.steps().inverse();
        Region clear = withoutRim(field, picture.size());
        inField = new RegionMask(field, picture.size());
        masks = picture.levels().stream().map(level -> level.mask(clear)).toList();
    }

    /** The edge of a stop is soft and not exactly known. The edge of the frame is neither. */
    private static Region withoutRim(Region field, FrameSize size) {
        RawPoint middle = field.middle();
        Region frame = Region.of(size);
        double rimPx = 2 + 0.006 * field.diameter();
        return Region.around(field.corners().stream()
                .map(corner -> {
                    double share = frame.depthOf(corner) < 0.5 ? 0 : rimPx / corner.distanceTo(middle);
                    return corner.plus(share * (middle.x() - corner.x()), share * (middle.y() - corner.y()));
                })
                .toList());
    }

    /**
     * The mark of a cell, unless it is missing, cut off, too small or spoilt.
     *
     * @param radius the dot's likely radius in pitches
     * @param blurPx the likely blur
     * @param usualMisfit that of the marks around it
     */
    public Optional<Reading> read(Cell cell, GridMap map, double radius, double blurPx, double usualMisfit) {
        return patch(cell, map, radius, blurPx)
                .flatMap(patch -> new Template(patch, marking, radius, blurPx).fit(cell))
                .filter(reading -> reading.misfit() < GREATEST_MISFIT
                        || (reading.misfit() < 2 * usualMisfit && isFaintDot(reading, map)))
                .map(reading -> reading.misfit() < GREATEST_MISFIT
                                && isWithin(masks.get(0), cell, map, sizeOf(reading.radius()), 1)
                        ? reading
                        : reading.doubted());
    }

    /** In dim light most of the variation is noise, and yet a dot may be placed well. */
    private boolean isFaintDot(Reading reading, GridMap map) {
        return marking.isDot()
                && reading.misfit() < FAINT_MISFIT
                && reading.noisePx() < FAINT_NOISE * map.basisAt(reading.cell()).shortest();
    }

    /** The pixels of a dot that was read, for a method that takes its centroid. Empty for a corner. */
    public List<Ink> inkOf(Reading reading, GridMap map) {
        List<Ink> ink = new ArrayList<>();
        patch(reading.cell(), map, reading.radius(), reading.blurPx()).ifPresent(patch -> {
            Template template = new Template(patch, marking, reading.radius(), reading.blurPx());
            if (marking.isDot() && template.fit(reading.cell()).isPresent()) {
                int width = patch.level.width();
                for (int i = 0; i < patch.count; i++) {
                    RawPoint at = patch.level.toRaw(patch.pixel[i] % width, Math.floorDiv(patch.pixel[i], width));
                    ink.add(new Ink(at, template.contrastAt(i)));
                }
            }
        });
        return ink;
    }

    private Optional<Patch> patch(Cell cell, GridMap lattice, double radius, double blurPx) {
        // Around the cell, this map's axes are at right angles on the card, so a dot is round in it.
        GridMap map = (u, v) -> lattice.at(
                cell.column() + toCells.x(u - cell.column(), v - cell.row()),
                cell.row() + toCells.y(u - cell.column(), v - cell.row()));
        Jacobian basis = map.basisAt(cell);
        boolean dot = marking.isDot();
        double size = sizeOf(radius);
        boolean measurable = basis.determinant() > 0
                && basis.shortest() >= SMALLEST_PITCH_PX
                && basis.longest() < 12 * basis.shortest()
                && isWithin(inField, cell, lattice, size, 0);
        if (!measurable) {
            return Optional.empty();
        }
        int index = 0;
        while (index + 1 < masks.size() && size * basis.shortest() >= WORKING_RADIUS_PX * (2 << index)) {
            index++;
        }
        Grey level = picture.levels().get(index);
        Jacobian toTarget = basis.inverse();
        double marginPx = 2 * level.scale() + 2.5 * blurPx;
        double reachU = Math.min(0.55, radius + marginPx * Math.hypot(toTarget.xx(), toTarget.xy()));
        double reachV = Math.min(0.55, radius + marginPx * Math.hypot(toTarget.yx(), toTarget.yy()));
        return Optional.of(new Patch(
                level, masks.get(index), map, cell, dot ? reachU : CORNER_REACH, dot ? reachV : CORNER_REACH, dot));
    }

    private double sizeOf(double radius) {
        return marking.isDot() ? radius : CORNER_REACH / 2;
    }

    /** Whether a mark of some radius in pitches lies in a mask, with some pixels to spare. */
    private boolean isWithin(RegionMask mask, Cell cell, GridMap map, double size, double sparePx) {
        RawPoint middle = map.at(cell.column(), cell.row());
        Jacobian basis = map.basisAt(cell).times(toCells);
        for (int i = 0; i < 8; i++) {
            double u = Math.cos(i * Math.PI / 4);
            double v = Math.sin(i * Math.PI / 4);
            double reach = size + sparePx / basis.length(u, v);
            RawPoint rim = middle.plus(reach * basis.x(u, v), reach * basis.y(u, v));
            if (!mask.contains((int) Math.floor(rim.x() + 0.5), (int) Math.floor(rim.y() + 0.5))) {
                return false;
            }
        }
        return true;
    }
}
