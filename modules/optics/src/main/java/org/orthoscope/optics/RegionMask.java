package org.orthoscope.optics;

import java.util.Arrays;
import java.util.List;

/** The pixels of a frame whose centres lie in a region, for loops that ask about every pixel. */
public final class RegionMask {
    private final int[] first;
    private final int[] last;

    public RegionMask(Region region, FrameSize size) {
        first = new int[size.height()];
        last = new int[size.height()];
        Arrays.fill(first, size.width());
        Arrays.fill(last, -1);
        List<RawPoint> corners = region.corners();
        for (int i = 0; i < corners.size(); i++) {
            RawPoint from = corners.get(i);
            RawPoint to = corners.get((i + 1) % corners.size());
            int top = (int) Math.max(0, Math.ceil(Math.min(from.y(), to.y())));
            double bottom = Math.min(size.height() - 1, Math.max(from.y(), to.y()));
            for (int y = top; y <= bottom && from.y() != to.y(); y++) {
                double x = from.x() + (y - from.y()) * (to.x() - from.x()) / (to.y() - from.y());
                first[y] = (int) Math.max(0, Math.min(first[y], Math.ceil(x)));
                last[y] = (int) Math.min(size.width() - 1, Math.max(last[y], Math.floor(x)));
            }
        }
    }

    public boolean contains(int x, int y) {
        return y >= 0 && y < first.length && x >= first[y] && x <= last[y];
    }
}
