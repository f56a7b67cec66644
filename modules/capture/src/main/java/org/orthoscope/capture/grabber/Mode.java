package org.orthoscope.capture.grabber;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.orthoscope.optics.FrameSize;

/**
 * A way in which a device delivers video.
 *
 * @param format FFmpeg's name for the pixel format, or {@link #MJPEG}
 * @param rate frames a second, or 0 if the device does not say
 */
public record Mode(String format, FrameSize size, double rate) {
    public static final String MJPEG = "mjpeg";

    /** The usual sizes of video processors, for a driver that lists none or a range. */
    public static final List<FrameSize> USUAL_SIZES = List.of(
            new FrameSize(1920, 1080),
            new FrameSize(3840, 2160),
            new FrameSize(4096, 2160),
            new FrameSize(1280, 1024),
            new FrameSize(1280, 720),
            new FrameSize(1024, 768),
            new FrameSize(720, 576),
            new FrameSize(720, 480),
            new FrameSize(640, 480));

    /** No screen in the room shows more. */
    private static final long USEFUL_RATE = 60;

    /** Such as "mjpeg at 59.94 fps". */
    public String label() {
        return rate > 0
                ? format + " at "
                        + BigDecimal.valueOf(rate)
                                .setScale(2, RoundingMode.HALF_UP)
                                .stripTrailingZeros()
                                .toPlainString()
                        + " fps"
                : format;
    }

    /**
     * The mode of the size that is nearest to a wish. Of those, it is the one that the user named, or else the fastest up to 60 frames a
     * second, and uncompressed if that is as fast.
     */
    public static Optional<Mode> best(List<Mode> modes, FrameSize wish, String named) {
        return modes.stream()
                .min(Comparator.<Mode>comparingInt(mode -> Math.abs(mode.size.width() - wish.width())
                                + Math.abs(mode.size.height() - wish.height()))
                        .thenComparing(mode -> !mode.label().equals(named))
                        .thenComparingLong(mode -> -Math.min(USEFUL_RATE, Math.round(mode.rate)))
                        .thenComparing(mode -> mode.format.equals(MJPEG))
                        .thenComparingDouble(mode -> Math.abs(mode.rate - USEFUL_RATE)));
    }
}
