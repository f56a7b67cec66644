package org.orthoscope.sweep.record;

import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.CrossSection;
import org.orthoscope.sweep.SweepMeasures;
import org.orthoscope.sweep.SweepScale;

/** The lengths other than the travel that can give a sweep its scale. */
public record KnownLengths(SweepMeasures measures) {
    /** How well a diameter is read off a CT with voxels of a millimetre or so. */
    private static final double CT_DIAMETER_MARGIN_MM = 1;

    private static final double SIGMAS_IN_MARGIN = 1.96;

    /** A length that is known no better than this share of itself says nothing. */
    private static final double WORST_SHARE = 0.5;

    /** From two marks on an instrument that lies against the wall. */
    public SweepScale instrument(Span ends, double mm) throws UnusableInput {
        Estimate units = measures.span(ends.from(), ends.to());
        if (units.margin() > WORST_SHARE * units.value()) {
            throw new UnusableInput(
                    "The two points are too close together to give a scale. Mark a longer part of the instrument.");
        }
        Estimate size = Scale.nominalSize(mm);
        return SweepScale.of(size, units, "an instrument of " + words(size) + " against the wall");
    }

    /** From the normal section's equivalent diameter. The scale stays if the section is moved afterwards. */
    public SweepScale normalDiameter(double mm) throws UnusableInput {
        int normal = measures.choice()
                .normal()
                .orElseThrow(() -> new UnusableInput(
                        "No normal section is chosen. Choose one in the chart, or give another length."));
        CrossSection.Size size = measures.airway().sections().get(normal).size().orElseThrow();
        double diameter = 2 * Math.sqrt(size.area() / Math.PI);
        var read = new Estimate(mm, CT_DIAMETER_MARGIN_MM);
        return SweepScale.of(
                read,
                new Estimate(diameter, diameter * SIGMAS_IN_MARGIN * size.areaShare() / 2),
                "a normal diameter of " + words(read) + " in the CT");
    }

    /**
     * From a section's distance along the optical axis in one frame.
     *
     * @param source completes "read from …"
     */
    public SweepScale depth(int section, Pose lens, Estimate mm, String source) throws UnusableInput {
        Vector3 centre = measures.airway().sections().get(section).centre();
        var units = new Estimate(
                lens.toLens(centre).z(),
                measures.span(lens.positionMm(), centre).margin());
        if (units.margin() > WORST_SHARE * units.value() || mm.margin() >= mm.value()) {
            throw new UnusableInput(
                    "The section is too close to the lens in this frame to give a scale. Give another length.");
        }
        return SweepScale.of(mm, units, "a depth of " + mm.format(" mm") + " that was read from " + source);
    }

    private static String words(Estimate mm) {
        return Wording.typed(mm.value()) + " " + Wording.margin(mm);
    }
}
