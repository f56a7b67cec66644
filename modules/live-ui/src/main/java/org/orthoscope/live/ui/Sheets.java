package org.orthoscope.live.ui;

import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/** The two pictures that one view may be drawn on. They are used again as long as the canvases keep their sizes. */
final class Sheets {
    private final Picture[] pictures = {new Picture(new FrameSize(1, 1)), new Picture(new FrameSize(1, 1))};

    Picture get(int index, FrameSize size) {
        if (!pictures[index].size().equals(size)) {
            pictures[index] = new Picture(size);
        }
        return pictures[index];
    }
}
