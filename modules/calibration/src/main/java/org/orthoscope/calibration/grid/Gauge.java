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
import org.orthoscope.optics.Target;

/** Measures a mark in a picture, given roughly how the target lies around it. Threads may share a gauge. */
public final class Gauge {
    /** A mark is measured at the coarsest level at which its radius is still this many pixels. */
    private static final double WORKING_RADIUS_PX = 3;

    private static final double SMALLEST_PITCH_PX = 3.5;
    private static final double CORNER_REACH = 0.5;

    private static final double GREATEST_MISFIT = 0.45;

    private final Pyramid picture;
    private final Target.Pattern pattern;
    private final Region clear;
    private final List<RegionMask> masks;

    /** A pixel of a dot, and how much ink it holds. */
    public record Ink(RawPoint at, double darkness) {}

    public Gauge(Pyramid picture, Target.Pattern pattern, Region field) {
        this.picture = picture;
        this.pattern = pattern;
        clear = withoutRim(field, picture.size());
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
     */
    public Optional<Reading> read(Cell cell, GridMap map, double radius, double blurPx) {
        return patch(cell, map, radius, blurPx)
                .flatMap(patch -> new Template(patch, pattern, radius, blurPx).fit(cell))
                .filter(reading -> reading.misfit() < GREATEST_MISFIT);
    }

    /** The pixels of a dot that was read, for a method that takes its centroid. Empty for a corner. */
    public List<Ink> inkOf(Reading reading, GridMap map) {
        List<Ink> ink = new ArrayList<>();
        patch(reading.cell(), map, reading.radius(), reading.blurPx()).ifPresent(patch -> {
            Template template = new Template(patch, pattern, reading.radius(), reading.blurPx());
            if (pattern == Target.Pattern.DOTS && template.fit(reading.cell()).isPresent()) {
                int width = patch.level.width();
                for (int i = 0; i < patch.count; i++) {
                    RawPoint at = patch.level.toRaw(patch.pixel[i] % width, Math.floorDiv(patch.pixel[i], width));
                    ink.add(new Ink(at, 1 - patch.brightness(i) / template.lightAt(i)));
                }
            }
        });
        return ink;
    }

    private Optional<Patch> patch(Cell cell, GridMap map, double radius, double blurPx) {
        Jacobian basis = map.basisAt(cell);
        boolean dot = pattern == Target.Pattern.DOTS;
        double size = dot ? radius : CORNER_REACH / 2;
        boolean measurable = basis.determinant() > 0
                && basis.shortest() >= SMALLEST_PITCH_PX
                && basis.longest() < 12 * basis.shortest()
                && isClear(cell, map, basis, size);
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

    private boolean isClear(Cell cell, GridMap map, Jacobian basis, double size) {
        RawPoint middle = map.at(cell.column(), cell.row());
        for (int i = 0; i < 8; i++) {
            double u = Math.cos(i * Math.PI / 4);
            double v = Math.sin(i * Math.PI / 4);
            double reach = size + 1 / basis.length(u, v);
            RawPoint rim = middle.plus(reach * basis.x(u, v), reach * basis.y(u, v));
            if (!masks.get(0).contains((int) Math.floor(rim.x() + 0.5), (int) Math.floor(rim.y() + 0.5))) {
                return false;
            }
        }
        return true;
    }
}
