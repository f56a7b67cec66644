package org.orthoscope.procedure.frames;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.RoundStop;

/**
 * How a rigid telescope sits on its camera head, against how it sat at calibration. Its figures are rounded, so that its
 * {@link #words} say all of it. Those are stored with snapshots, and must stay readable.
 *
 * @param shiftX how far the stop's centre has moved, in pixel widths, as is {@code shiftY}
 * @param turnDeg clockwise; absent unless the notch was seen both times
 */
public record Coupling(Estimate zoom, double shiftX, double shiftY, double shiftMarginPx, OptionalInt turnDeg) {
    // The margins hold this much play, so that one coupling serves while the stop only jitters.
    static final double TURN_MARGIN_DEG = 6;
    private static final double ZOOM_PLAY = 0.003;
    private static final double SHIFT_PLAY = 0.01;

    private static final String NUMBER = "(-?\\d{1,6}\\.\\d{1,3})";
    private static final Pattern WORDS =
            Pattern.compile("Zoom N ± N, shift N, N ± N px, (?:turned (\\d{1,3})°|turn unknown)".replace("N", NUMBER));

    static Coupling between(RoundStop then, RoundStop now, double pixelAspect) {
        double zoom = now.radiusPx() / then.radiusPx();
        double measuredPx = Math.hypot(now.marginPx(), zoom * then.marginPx());
        return new Coupling(
                new Estimate(
                        Math.round(1000 * zoom) / 1000.0,
                        Math.ceil(1000 * zoom * Math.hypot(measuredPx / now.radiusPx(), ZOOM_PLAY)) / 1000),
                Math.round(10 * (now.centre().x() - then.centre().x())) / 10.0,
                Math.round(10 * (now.centre().y() - then.centre().y()) * pixelAspect) / 10.0,
                Math.ceil(10 * Math.hypot(measuredPx, SHIFT_PLAY * now.radiusPx())) / 10,
                then.notch().isPresent() && now.notch().isPresent()
                        ? OptionalInt.of(Math.floorMod(
                                Math.round(now.notch().get().angleDeg()
                                        - then.notch().get().angleDeg()),
                                360))
                        : OptionalInt.empty());
    }

    /** The coupling whose {@link #words} are in a text. */
    static Optional<Coupling> in(String text) {
        Matcher found = WORDS.matcher(text);
        if (!found.find()) {
            return Optional.empty();
        }
        double[] numbers = IntStream.rangeClosed(1, 5)
                .mapToDouble(group -> Double.parseDouble(found.group(group)))
                .toArray();
        return numbers[0] > 0 && numbers[1] >= 0 && numbers[4] >= 0
                ? Optional.of(new Coupling(
                        new Estimate(numbers[0], numbers[1]),
                        numbers[2],
                        numbers[3],
                        numbers[4],
                        found.group(6) == null
                                ? OptionalInt.empty()
                                : OptionalInt.of(Integer.parseInt(found.group(6)))))
                : Optional.empty();
    }

    String words() {
        return String.format(
                Locale.ROOT,
                "Zoom %.3f ± %.3f, shift %.1f, %.1f ± %.1f px, %s",
                zoom.value(),
                zoom.margin(),
                shiftX,
                shiftY,
                shiftMarginPx,
                turnDeg.isPresent() ? "turned " + turnDeg.getAsInt() + "°" : "turn unknown");
    }

    /** Whether another lies within a share of this one's margins. A turn that is unknown covers any, and none covers it. */
    boolean covers(Coupling other, double share) {
        return Math.abs(other.zoom.value() - zoom.value()) <= share * zoom.margin()
                && Math.hypot(other.shiftX - shiftX, other.shiftY - shiftY) <= share * shiftMarginPx
                && (turnDeg.isEmpty()
                        || (other.turnDeg.isPresent()
                                && Math.abs(Math.IEEEremainder(other.turnDeg.getAsInt() - turnDeg.getAsInt(), 360))
                                        <= share * TURN_MARGIN_DEG));
    }

    Coupling withTurnUnknown() {
        return new Coupling(zoom, shiftX, shiftY, shiftMarginPx, OptionalInt.empty());
    }
}
