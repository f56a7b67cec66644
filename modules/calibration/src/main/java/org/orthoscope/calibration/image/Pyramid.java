package org.orthoscope.calibration.image;

import java.util.ArrayList;
import java.util.List;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/** A picture at full size, half size and so on, so that one filter of a fixed size serves for marks of any size. */
public final class Pyramid {
    private static final int SMALLEST_SIDE = 48;

    private final List<Grey> levels;

    public Pyramid(Picture picture) {
        List<Grey> all = new ArrayList<>();
        Grey level = Grey.of(picture);
        all.add(level);
        while (Math.min(level.width(), level.height()) >= 2 * SMALLEST_SIDE) {
            level = level.halved();
            all.add(level);
        }
        levels = List.copyOf(all);
    }

    /** From full size down. */
    public List<Grey> levels() {
        return levels;
    }

    public FrameSize size() {
        return new FrameSize(levels.get(0).width(), levels.get(0).height());
    }

    /** The largest level with no more than the given number of pixels, or else the smallest. */
    public Grey upTo(int pixels) {
        return levels.stream()
                .filter(level -> level.values().length <= pixels)
                .findFirst()
                .orElse(levels.get(levels.size() - 1));
    }
}
