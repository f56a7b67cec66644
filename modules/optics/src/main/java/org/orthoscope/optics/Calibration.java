package org.orthoscope.optics;

import java.util.List;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;

/**
 * All that is known of one scope's optics at one frame size. It never applies to frames of another size.
 *
 * @param field the field stop: the part of the frame that shows the scene
 * @param trusted where the correction rests on observations; elsewhere it is extrapolated
 * @param focalLengthPx horizontal; absent when the pictures did not determine it
 * @param verdict pass or warn, since a failure gives no calibration
 * @param reasons why the verdict is not a pass, and what to do about it
 * @param evidence absent if the calibration was imported from another program
 */
public record Calibration(
        FrameSize frameSize,
        Lens lens,
        Region field,
        Region trusted,
        Optional<Estimate> focalLengthPx,
        Verdict verdict,
        List<String> reasons,
        Optional<Evidence> evidence) {
    /** A lens is never in front of its tip, and in an endoscope it is hardly ever more than 3 mm behind. */
    public static final Estimate ASSUMED_TIP_OFFSET_MM = new Estimate(1.5, 1.5);

    public Calibration {
        reasons = List.copyOf(reasons);
        if (verdict == Verdict.FAIL || field.isEmpty()) {
            throw new IllegalArgumentException("A calibration needs a field stop and a verdict other than fail");
        }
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
