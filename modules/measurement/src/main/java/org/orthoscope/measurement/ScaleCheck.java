package org.orthoscope.measurement;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Estimate;

/**
 * Makes a ruler of a scale, or says why there can be no millimetres.
 *
 * @param name sets its errors apart from those of the other section
 * @param anchor the corrected position to which a distance applies
 */
record ScaleCheck(String name, Camera camera, Optional<Trace> lumen, Coordinate anchor, Remarks remarks) {
    private static final String NO_MILLIMETRES = "No millimetres: ";
    private static final double DRIFT_DEG = 5;

    /** Below this ratio of sizes, the difference that a pull-back divides by is mostly error. */
    private static final double LEAST_SHRINKAGE = 1.15;

    private static final double GREATEST_CHANGE_OF_SHAPE = 0.15;

    Optional<Ruler> rulerOf(Section section, FieldStops stops) {
        Scale scale = section.scale();
        if (!(scale instanceof Scale.None) && stops.withholds(section)) {
            return remarks.refuse(
                    NO_MILLIMETRES
                            + (camera.calibration().alternatives().isEmpty()
                                    ? "the field stop is not where it was at calibration, so the zoom or the coupling has changed. Take the frame again at the calibrated setting, or calibrate this one."
                                    : "the telescope's field stop was not found, or is not the same in all frames. Take them again with its round edge in view, and leave the zoom and the camera head as they are."));
        }
        if (scale instanceof Scale.None) {
            return remarks.lack(NO_MILLIMETRES + "one picture gives only angles and ratios. Give a known distance, an"
                    + " object of known size, or a pull-back.");
        }
        if (scale instanceof Scale.KnownObject object) {
            return byObject(object);
        }
        if (!camera.knowsFocalLength()) {
            return remarks.refuse(NO_MILLIMETRES + "the calibration has no focal length, which this scale needs. Use"
                    + " an object of known size, or calibrate with the target tilted.");
        }
        if (scale instanceof Scale.Depth depth) {
            return atDepth(depth, section.lumen());
        }
        return scale instanceof Scale.Distance distance ? atDistance(distance) : byPullBack((Scale.PullBack) scale);
    }

    private Optional<Ruler> atDistance(Scale.Distance scale) {
        if (scale.mm().isEmpty()) {
            return remarks.lack(NO_MILLIMETRES + "the distance is missing.");
        }
        Estimate mm = scale.mm().get();
        Optional<Estimate> tipOffset =
                scale.fromTip() ? Optional.of(camera.calibration().tipOffsetMm()) : Optional.empty();
        if (mm.value() + tipOffset.map(Estimate::value).orElse(0.0) <= mm.margin()) {
            return remarks.refuse(NO_MILLIMETRES + "the distance is within its own uncertainty. Withdraw further.");
        }
        if (tipOffset.filter(Calibration.ASSUMED_TIP_OFFSET_MM::equals).isPresent()) {
            remarks.caution(
                    "How far the lens lies behind the tip was not measured, which widens the intervals. Measure it at the next calibration, or use a pull-back or a known object.");
        }
        return Optional.of(Ruler.atDistance(name, mm, tipOffset, anchor));
    }

    private Optional<Ruler> atDepth(Scale.Depth scale, Optional<Mark> outline) {
        if (scale.mm().isEmpty()) {
            return remarks.lack(NO_MILLIMETRES + "the depth has not been taken from " + scale.source() + " yet.");
        }
        if (outline.isEmpty() || !outline.equals(scale.rim())) {
            return remarks.lack(
                    NO_MILLIMETRES + "the depth from " + scale.source() + " was for another outline. Take it again.");
        }
        return Optional.of(Ruler.atDistance(name, scale.mm().get(), Optional.empty(), anchor));
    }

    private Optional<Ruler> byObject(Scale.KnownObject scale) {
        if (scale.sizeMm().isEmpty()) {
            return remarks.lack(NO_MILLIMETRES + "the object's size is missing.");
        }
        if (scale.ends().isEmpty()) {
            return remarks.lack(NO_MILLIMETRES + "the object's two ends are not marked.");
        }
        return remarks.admit("The line across the known object", scale.ends().get())
                .map(ends -> Ruler.byObject(name, scale.sizeMm().get(), ends));
    }

    private Optional<Ruler> byPullBack(Scale.PullBack scale) {
        if (scale.mm().isEmpty() || scale.frame().isEmpty()) {
            return remarks.lack(NO_MILLIMETRES + "a pull-back needs its length and the second frame.");
        }
        if (lumen.isEmpty() || scale.lumen().isEmpty()) {
            return remarks.lack(NO_MILLIMETRES + "a pull-back needs the whole lumen outlined in both frames.");
        }
        Estimate mm = scale.mm().get();
        if (mm.value() <= mm.margin()) {
            return remarks.refuse(NO_MILLIMETRES + "the pull-back is within its own uncertainty. Withdraw further.");
        }
        return remarks.admit("The lumen in the pulled-back frame", scale.lumen().get())
                .flatMap(far -> compare(mm, lumen.get(), far));
    }

    private Optional<Ruler> compare(Estimate mm, Trace near, Trace far) {
        Coordinate[] nearOutline = near.at(Trial.EXACT);
        Coordinate[] farOutline = far.at(Trial.EXACT);
        double shrinkage = Math.sqrt(Shapes.polygon(nearOutline).getArea()
                / Shapes.polygon(farOutline).getArea());
        if (shrinkage < LEAST_SHRINKAGE) {
            return remarks.refuse(NO_MILLIMETRES + "the lumen does not look clearly smaller in the pulled-back frame."
                    + " Check the order of the frames, or withdraw about as far again as the lumen is from the tip.");
        }
        double change = Shapes.diameters(farOutline).ratio()
                        / Shapes.diameters(nearOutline).ratio()
                - 1;
        if (Math.abs(change) > GREATEST_CHANGE_OF_SHAPE) {
            remarks.caution("The lumen has another shape in the pulled-back frame. If it moved with breathing, or the"
                    + " outlines follow different rims, the scale is wrong by more than the intervals say.");
        }
        return Optional.of(Ruler.byPullBack(name, mm, near, far, DRIFT_DEG));
    }
}
