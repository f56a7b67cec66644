package org.orthoscope.calibration.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthoscope.optics.RawPoint;

/** Marks sorted into square bins, so that finding those near a point does not depend on how many there are. */
final class MarkIndex {
    private final Map<Cell, List<Mark>> bins = new HashMap<>();
    private final double binPx;
    private final int count;

    MarkIndex(List<Mark> marks, double areaPx) {
        count = marks.size();
        binPx = Math.sqrt(areaPx / Math.max(1, count));
        for (Mark mark : marks) {
            bins.computeIfAbsent(new Cell(bin(mark.at().x()), bin(mark.at().y())), cell -> new ArrayList<>())
                    .add(mark);
        }
    }

    List<Mark> within(RawPoint point, double radiusPx) {
        List<Mark> near = new ArrayList<>();
        for (int row = bin(point.y() - radiusPx); row <= bin(point.y() + radiusPx); row++) {
            for (int column = bin(point.x() - radiusPx); column <= bin(point.x() + radiusPx); column++) {
                for (Mark mark : bins.getOrDefault(new Cell(column, row), List.of())) {
                    if (mark.at().distanceTo(point) <= radiusPx) {
                        near.add(mark);
                    }
                }
            }
        }
        return near;
    }

    /** At least the given number of the other marks nearest to one, if there are that many. */
    List<Mark> neighbours(Mark mark, int wanted) {
        List<Mark> near = List.of();
        for (double radius = binPx; near.size() < Math.min(wanted + 1, count); radius *= 1.5) {
            near = within(mark.at(), radius);
        }
        return near.stream().filter(other -> !other.at().equals(mark.at())).toList();
    }

    private int bin(double coordinate) {
        return (int) Math.floor(coordinate / binPx);
    }
}
