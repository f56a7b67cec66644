package org.orthoscope.optics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orthoscope.base.UnusableInput;

/**
 * All that is known of one scope's optics at one frame size. It never applies to frames of another size.
 *
 * @param field the field stop: the part of the frame that shows the scene
 * @param trusted where the correction rests on observations; elsewhere it is extrapolated
 * @param focalLengthPx horizontal; absent when the pictures did not determine it
 * @param verdict pass or warn, since a failure gives no calibration
 * @param reasons why the verdict is not a pass and what to do about it, and which pictures were left out
 * @param evidence absent if the calibration was imported from another program
 * @param stop where a round field stop lay, if it was measured
 * @param statedBoundPx the 95% bound on an imported correction's error in the trusted area, if the user has given one
 * @param alternatives what a lens that was carried to another coupling may be instead. Each is one standard deviation
 *     off, independently of the others. That error is not in {@link #boundPxAt}
 */
public record Calibration(
        FrameSize frameSize,
        Lens lens,
        Region field,
        Region trusted,
        Optional<Estimate> focalLengthPx,
        Verdict verdict,
        List<String> reasons,
        Optional<Evidence> evidence,
        Optional<RoundStop> stop,
        OptionalDouble statedBoundPx,
        List<Lens> alternatives) {
    /** A lens is never in front of its tip, and in an endoscope it is hardly ever more than 3 mm behind. */
    public static final Estimate ASSUMED_TIP_OFFSET_MM = new Estimate(1.5, 1.5);

    public Calibration {
        reasons = List.copyOf(reasons);
        alternatives = List.copyOf(alternatives);
        if (verdict == Verdict.FAIL || field.isEmpty()) {
            throw new IllegalArgumentException("A calibration needs a field stop and a verdict other than fail");
        }
    }

    /** One with no round stop and no stated bound, at the coupling that it was made with. */
    public Calibration(
            FrameSize frameSize,
            Lens lens,
            Region field,
            Region trusted,
            Optional<Estimate> focalLengthPx,
            Verdict verdict,
            List<String> reasons,
            Optional<Evidence> evidence) {
        this(
                frameSize,
                lens,
                field,
                trusted,
                focalLengthPx,
                verdict,
                reasons,
                evidence,
                Optional.empty(),
                OptionalDouble.empty(),
                List.of());
    }

    public Calibration withStop(RoundStop measured) {
        return new Calibration(
                frameSize,
                lens,
                field,
                trusted,
                focalLengthPx,
                verdict,
                reasons,
                evidence,
                Optional.of(measured),
                statedBoundPx,
                alternatives);
    }

    /** The 95% bound on the correction's error at a point, in raw pixels. Infinite if it is neither measured nor stated. */
    public double boundPxAt(RawPoint point) {
        return evidence.map(known -> known.uncertainty().boundPxAt(point))
                .orElse(statedBoundPx.orElse(Double.POSITIVE_INFINITY));
    }

    /**
     * The 95% bound on what the alternatives do to a small size, as a share of it and a mean over the field. The focal length's
     * margin includes this, in quadrature.
     */
    public double magnificationMargin() {
        List<RawPoint> points = alternatives.isEmpty() ? List.of() : field.sample(60);
        double variance = 0;
        for (RawPoint point : points) {
            double area = lens.stretchAt(point).determinant();
            for (Lens other : alternatives) {
                variance += Math.pow(Math.sqrt(other.stretchAt(point).determinant() / area) - 1, 2) / points.size();
            }
        }
        return 1.96 * Math.sqrt(variance);
    }

    /**
     * How far the projection centre lies behind the scope's tip: as measured, or else {@link #ASSUMED_TIP_OFFSET_MM}. Older
     * files state zero, with a wide margin, where it was not measured.
     */
    public Estimate tipOffsetMm() {
        return evidence.map(Evidence::tipOffsetMm)
                .filter(offset -> offset.margin() < ASSUMED_TIP_OFFSET_MM.margin())
                .orElse(ASSUMED_TIP_OFFSET_MM);
    }

    /**
     * Refuses a frame of another size.
     *
     * @param name what to call the frame in the message
     */
    public void requireSize(FrameSize size, String name) throws UnusableInput {
        if (!size.equals(frameSize)) {
            throw new UnusableInput(name + " is " + size + " pixels, but the calibration is for " + frameSize
                    + ". Calibrate the scope at that size.");
        }
    }
}
