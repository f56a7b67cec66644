package org.orthoscope.optics.exchange;

import java.nio.file.Path;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;

/** Reads the lens files of other programs. A station that can calibrate has one in {@code Lookup}. */
public interface LensImport {
    /** The formula that four distortion terms belong to. */
    enum Model {
        /** k1, k2, p1 and p2. */
        PINHOLE,
        /** k1 to k4, in the angle. */
        FISHEYE
    }

    /**
     * What the user vouches for. Bounds are 95%.
     *
     * @param boundPx on the correction's error in the trusted area
     * @param focalPercent on the focal length
     * @param field "whole", or a round stop as "X,Y,RADIUS", or the name of a raw frame that shows the stop
     * @param trustedPercent how far out the target was seen: the trusted area is the field, shrunk to this size
     */
    record Accuracy(double boundPx, double focalPercent, String field, double trustedPercent) {}

    /**
     * What a file may leave unsaid.
     *
     * @param camera which of a file's cameras to take, such as "cam1"
     */
    record Given(
            Optional<Model> model, Optional<String> camera, Optional<FrameSize> size, Optional<Accuracy> accuracy) {
        public static final Given NOTHING =
                new Given(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    /** The first of the result's reasons says how far it can be trusted. Any others say what was unclear in the file. */
    Calibration read(Path file, Given given) throws UnusableInput;
}
