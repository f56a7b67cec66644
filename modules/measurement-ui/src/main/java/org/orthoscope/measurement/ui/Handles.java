package org.orthoscope.measurement.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthoscope.measurement.Mark;
import org.orthoscope.optics.RawPoint;

/** What can be done to a mark by its handles. */
final class Handles {
    /** An outline with this many handles is a curve, whose points are not worth moving one by one. */
    static final int CURVE = 24;

    private Handles() {}

    /** @param alone whether a curve's neighbouring handles stay, instead of following part of the way */
    static Mark moved(Mark mark, int handle, RawPoint to, boolean alone) {
        List<RawPoint> points = mark.points();
        int count = points.size();
        double reach = mark.kind() == Mark.Kind.OUTLINE && count >= CURVE && !alone ? count / 8.0 : 1;
        double dx = to.x() - points.get(handle).x();
        double dy = to.y() - points.get(handle).y();
        return mark.withPoints(IntStream.range(0, count)
                .mapToObj(i -> {
                    int apart = Math.min(Math.abs(i - handle), count - Math.abs(i - handle));
                    double share = apart >= reach ? 0 : (1 + Math.cos(Math.PI * apart / reach)) / 2;
                    return points.get(i).plus(share * dx, share * dy);
                })
                .toList());
    }

    /** Unchanged if it has all the points that it can. */
    static Mark withOneMore(Mark mark, int after, RawPoint point) {
        List<RawPoint> points = new ArrayList<>(mark.points());
        points.add(after + 1, point);
        return points.size() > mark.kind().mostPoints() ? mark : mark.withPoints(points);
    }

    /** Empty if too few would be left. */
    static Optional<Mark> without(Mark mark, int handle) {
        List<RawPoint> points = new ArrayList<>(mark.points());
        points.remove(handle);
        return points.size() < mark.kind().fewestPoints() ? Optional.empty() : Optional.of(mark.withPoints(points));
    }
}
