package org.orthoscope.capture;

import org.orthoscope.optics.picture.Picture;

/**
 * Removes the comb that movement leaves between the two fields of interlaced video.
 *
 * <p>The even rows stay as they are, so nothing shifts and a calibration still applies. A pixel of an odd row stays too
 * where the picture is still, and is otherwise the mean of those above and below. Unlike FFmpeg's filters, this does
 * not wait for the next frame.
 */
public final class Deinterlacer {
    /** A change of this many grey levels is more than noise. */
    private static final int MOTION = 10;

    private int[] previous = {};

    /** A new picture. The given one is kept for the next call, so it must not change. */
    public Picture apply(Picture interlaced) {
        int width = interlaced.size().width();
        int[] now = interlaced.pixels();
        int[] before = previous;
        previous = now;
        boolean comparable = before.length == now.length;
        int[] out = now.clone();
        for (int row = width; row < now.length; row += 2 * width) {
            int down = row + width < now.length ? width : -width;
            for (int i = row; i < row + width; i++) {
                int above = now[i - width];
                int below = now[i + down];
                if (!comparable
                        || moved(now[i], before[i])
                        || moved(above, before[i - width])
                        || moved(below, before[i + down])) {
                    out[i] = (above & below & 0xFFFFFF) + (((above ^ below) & 0xFEFEFE) >> 1);
                }
            }
        }
        return new Picture(interlaced.size(), out);
    }

    /** Blue is left out: tissue has little, and it is the noisiest. */
    private static boolean moved(int now, int before) {
        return Math.max(
                        Math.abs((now >> 16 & 255) - (before >> 16 & 255)),
                        Math.abs((now >> 8 & 255) - (before >> 8 & 255)))
                > MOTION;
    }
}
