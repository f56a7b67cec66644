package org.orthoscope.measurement;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.orthoscope.optics.Estimate;

/** A complete and sound {@link Scale}, at work. */
@FunctionalInterface
interface Ruler {
    /** How many millimetres a unit of the plane is. */
    double mmPerUnit(Plane plane, Trial trial);

    /** A plane cannot lie behind the lens, however uncertain its distance is. */
    private static double positive(double varied, Estimate nominal) {
        return Math.max(varied, 0.05 * nominal.value());
    }

    /** The anchor is the corrected position to which the distance was taken. */
    static Ruler atDistance(String name, Estimate mm, Optional<Estimate> tipOffsetMm, Coordinate anchor) {
        return (plane, trial) -> {
            double offset = tipOffsetMm
                    .map(behind -> trial.vary(behind, Source.CALIBRATION, "tip offset"))
                    .orElse(0.0);
            return positive(trial.vary(mm, Source.SCALE, name + " distance") + offset, mm) / plane.depthAt(anchor);
        };
    }

    static Ruler byObject(String name, Estimate sizeMm, Trace ends) {
        return (plane, trial) -> positive(trial.vary(sizeMm, Source.SCALE, name + " size"), sizeMm)
                / Shapes.line(plane.lay(ends.at(trial, Source.SCALE))).getLength();
    }

    /**
     * A lumen's apparent size is inversely proportional to its distance z, so near × z = far × (z + pull-back). The size
     * is the root of the area, which neither a roll nor a sideways drift changes. A change of aim does, and is counted
     * as uncertainty.
     *
     * @param driftDeg how far the aim may have changed between the frames
     */
    static Ruler byPullBack(String name, Estimate mm, Trace near, Trace far, double driftDeg) {
        Coordinate nearMiddle = near.middle();
        Coordinate farMiddle = far.middle();
        return (plane, trial) -> {
            Plane farPlane = plane.tilted(driftDeg, trial.errors(Source.SCALE, name + " drift"));
            double nearSize = size(plane, near.at(trial), nearMiddle);
            double farSize = size(farPlane, far.at(trial), farMiddle);
            double pulledMm = positive(trial.vary(mm, Source.SCALE, name + " pull-back"), mm);
            return pulledMm * farSize / Math.max(nearSize - farSize, 0.01 * nearSize) / plane.depthAt(nearMiddle);
        };
    }

    private static double size(Plane plane, Coordinate[] outline, Coordinate middle) {
        return Math.sqrt(Shapes.polygon(plane.lay(outline)).getArea()) / plane.depthAt(middle);
    }
}
