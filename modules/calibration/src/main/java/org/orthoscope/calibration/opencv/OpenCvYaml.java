package org.orthoscope.calibration.opencv;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.orthoscope.calibration.opencv.read.OpenCvLens;

/** Writes the YAML of OpenCV's calibration samples. */
final class OpenCvYaml {
    private OpenCvYaml() {}

    static String write(OpenCvLens lens, String comment) {
        List<Double> camera = List.of(
                lens.focalX(),
                0.0,
                lens.centre().x(),
                0.0,
                lens.focalY(),
                lens.centre().y(),
                0.0,
                0.0,
                1.0);
        return "%YAML:1.0\n---\n# " + comment + "\nimage_width: " + lens.size().width() + "\nimage_height: "
                + lens.size().height() + "\n" + matrix("camera_matrix", 3, camera)
                + matrix("distortion_coefficients", 1, lens.terms());
    }

    private static String matrix(String name, int columns, List<Double> data) {
        String numbers = data.stream()
                .map(value -> String.format(Locale.ROOT, "%.16e", value))
                .collect(Collectors.joining(", "));
        return name + ": !!opencv-matrix\n   rows: " + data.size() / columns + "\n   cols: " + columns
                + "\n   dt: d\n   data: [ " + numbers + " ]\n";
    }
}
