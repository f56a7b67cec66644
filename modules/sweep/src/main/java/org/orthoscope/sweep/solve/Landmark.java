package org.orthoscope.sweep.solve;

import org.orthoscope.optics.Vector3;
import org.orthoscope.sweep.numeric.Symmetric3;

/** A point on the wall, with the covariance of its place. */
public record Landmark(Vector3 point, Symmetric3 covariance) {

    /** The standard deviation along a vector, times that vector's length. */
    public double sigmaAlong(Vector3 direction) {
        return Math.sqrt(direction.dot(covariance.times(direction)));
    }
}
