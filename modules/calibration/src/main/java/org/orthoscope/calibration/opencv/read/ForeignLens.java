package org.orthoscope.calibration.opencv.read;

import java.util.ArrayList;
import java.util.List;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;

/**
 * A lens as a file gave it.
 *
 * @param notes what had to be assumed, as sentences for the user
 * @param modelIsGuessed whether the file can as well mean another formula
 */
record ForeignLens(FrameSize size, Projection projection, List<String> notes, boolean modelIsGuessed) {
    private static final double TINY = 1e-6;
    private static final double WIDEST_DEG = 80;

    RawPoint centre() {
        return projection.project(0, 0);
    }

    /** At the centre. In some models that is not the number that the file calls the focal length. */
    double focalX() {
        return (projection.project(TINY, 0).x() - projection.project(-TINY, 0).x()) / (2 * TINY);
    }

    double focalY() {
        return (projection.project(0, TINY).y() - projection.project(0, -TINY).y()) / (2 * TINY);
    }

    /** Directions along spokes, each as far as the field goes and short of where the formula turns back. */
    List<Projection.Sample> unfolded(Region field, int spokes) {
        List<Projection.Sample> samples = new ArrayList<>();
        RawPoint centre = centre();
        double stepRad = Math.min(Math.toRadians(1), field.diameter() / focalX() / 100);
        double leastStepPx = 0.3 * stepRad * Math.min(focalX(), focalY());
        for (int spoke = 0; spoke < spokes; spoke++) {
            double reachedPx = 0;
            for (int step = 1; step <= 400 && step * stepRad < Math.toRadians(WIDEST_DEG); step++) {
                double x = Math.tan(step * stepRad) * Math.cos(2 * Math.PI * spoke / spokes + 0.1);
                double y = Math.tan(step * stepRad) * Math.sin(2 * Math.PI * spoke / spokes + 0.1);
                RawPoint raw = projection.project(x, y);
                double radiusPx = raw.distanceTo(centre);
                if (!(radiusPx - reachedPx >= leastStepPx && field.contains(raw))) {
                    break;
                }
                reachedPx = radiusPx;
                samples.add(new Projection.Sample(x, y, raw));
            }
        }
        return samples;
    }
}
