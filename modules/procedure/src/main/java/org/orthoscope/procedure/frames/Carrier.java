package org.orthoscope.procedure.frames;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Evidence;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.RoundStop;
import org.orthoscope.optics.UncertaintyMap;

/**
 * Carries a rigid telescope's calibration to another coupling.
 *
 * <p>The stop, the distortion centre and the decentring belong to the telescope, so they shift, grow and turn together. A turn
 * about the coupling's axis is a turn about the stop's centre and a shift. The pixel aspect belongs to the camera head, so all
 * this happens with the pixels made square. Where the turn is unknown, the lens is the mean over all turns, and what is trusted
 * and bounded is what holds at every turn.
 */
final class Carrier {
    private static final double SIGMAS_IN_MARGIN = 1.96;
    private static final int TURNS = 12;

    private final Calibration stored;
    private final RoundStop then;
    private final Coupling coupling;
    private final double zoom;
    private final double aspect;
    private final RawPoint centre;
    private final RadialCurve curve;
    private final boolean knowsTurn;
    private final double turn;

    /** @param then the stop at calibration */
    Carrier(Calibration stored, RoundStop then, Coupling coupling) {
        this.stored = stored;
        this.then = then;
        this.coupling = coupling;
        zoom = coupling.zoom().value();
        aspect = stored.lens().pixelAspect();
        centre = then.centre().plus(coupling.shiftX(), coupling.shiftY() / aspect);
        RadialCurve old = stored.lens().curve();
        curve = new RadialCurve(old.form(), zoom * old.unitPx(), old.coefficients(), zoom * old.limitPx());
        knowsTurn = coupling.turnDeg().isPresent();
        turn = Math.toRadians(coupling.turnDeg().orElse(0));
    }

    /** A sweep and a match know of no alternatives, so what those do to a size goes into the focal length's margin too. */
    Calibration calibration() {
        return withFocalDoubt(
                Math.hypot(coupling.zoom().margin() / zoom, withFocalDoubt(0).magnificationMargin()));
    }

    private Calibration withFocalDoubt(double doubt) {
        Lens lens = lens(turn, knowsTurn ? 1 : 0);
        Region field = Region.circle(centre, zoom * then.radiusPx() - coupling.shiftMarginPx(), aspect)
                .intersect(Region.of(stored.frameSize()));
        return new Calibration(
                stored.frameSize(),
                lens,
                field,
                trusted().intersect(field),
                stored.focalLengthPx()
                        .map(focal -> new Estimate(
                                zoom * focal.value(), zoom * Math.hypot(focal.margin(), doubt * focal.value()))),
                stored.verdict(),
                stored.reasons(),
                stored.evidence().map(this::evidence),
                Optional.of(new RoundStop(
                        centre,
                        zoom * then.radiusPx(),
                        coupling.shiftMarginPx(),
                        then.notch()
                                .filter(any -> knowsTurn)
                                .map(notch -> new RoundStop.Notch(
                                        (notch.angleDeg() + Math.toDegrees(turn)) % 360,
                                        notch.depth(),
                                        notch.widthDeg())))),
                stored.statedBoundPx().stream().map(bound -> zoom * bound).findAny(),
                alternatives(lens));
    }

    /** @param share how much it has of all that is one-sided about the telescope */
    private Lens lens(double angle, double share) {
        Decentring old = stored.lens().decentring();
        double cos = share * Math.cos(angle) / zoom;
        double sin = share * Math.sin(angle) / zoom;
        return new Lens(
                moved(stored.lens().centre(), then.centre(), centre, angle, share * zoom),
                aspect,
                new Decentring(cos * old.x() - sin * old.y(), sin * old.x() + cos * old.y()),
                curve);
    }

    /** The cosine and the sine of an angle that may be any are uncorrelated, and each has a variance of a half. */
    private List<Lens> alternatives(Lens lens) {
        double sigmaPx = coupling.shiftMarginPx() / SIGMAS_IN_MARGIN;
        Stream<Lens> shifted = Stream.of(
                        lens.centre().plus(sigmaPx, 0), lens.centre().plus(0, sigmaPx / aspect))
                .map(other -> new Lens(other, aspect, lens.decentring(), curve));
        Stream<Lens> turned = knowsTurn
                ? Stream.of(lens(turn + Math.toRadians(Coupling.TURN_MARGIN_DEG) / SIGMAS_IN_MARGIN, 1))
                : Stream.of(lens(0, Math.sqrt(0.5)), lens(Math.PI / 2, Math.sqrt(0.5)));
        return Stream.concat(shifted, turned).toList();
    }

    private Region trusted() {
        if (knowsTurn) {
            return Region.around(stored.trusted().corners().stream()
                    .map(corner -> moved(corner, then.centre(), centre, turn, zoom))
                    .toList());
        }
        Region square = Region.around(
                stored.trusted().corners().stream().map(this::squared).toList());
        return Region.circle(centre, zoom * square.depthOf(squared(then.centre())), aspect);
    }

    private RawPoint squared(RawPoint point) {
        return new RawPoint(point.x(), point.y() * aspect);
    }

    /** No point of the target was seen at this coupling. */
    private Evidence evidence(Evidence old) {
        List<Double> bounds = UncertaintyMap.nodes(stored.frameSize()).stream()
                .map(node -> zoom
                        * IntStream.range(0, knowsTurn ? 1 : TURNS)
                                .mapToObj(step -> moved(
                                        node, centre, then.centre(), -turn - 2 * Math.PI * step / TURNS, 1 / zoom))
                                .mapToDouble(stored::boundPxAt)
                                .max()
                                .orElseThrow())
                .toList();
        return new Evidence(
                old.method(),
                old.target(),
                List.of(),
                old.quality(),
                new UncertaintyMap(stored.frameSize(), bounds),
                old.fieldOfViewDeg(),
                old.tipOffsetMm());
    }

    private RawPoint moved(RawPoint point, RawPoint from, RawPoint to, double angle, double gain) {
        double dx = gain * (point.x() - from.x());
        double dy = gain * (point.y() - from.y()) * aspect;
        return to.plus(
                Math.cos(angle) * dx - Math.sin(angle) * dy, (Math.sin(angle) * dx + Math.cos(angle) * dy) / aspect);
    }
}
