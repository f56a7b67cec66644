package org.orthoscope.calibration.opencv.read;

import java.util.List;
import java.util.Map;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.exchange.LensImport;

/**
 * One camera of Kalibr's camera chain. Each of its models divides a direction by a depth of its own, and then distorts it as
 * OpenCV does. The intrinsics are the model's own numbers, and then fu, fv, pu and pv.
 */
final class KalibrEntries {
    static final String INTRINSICS = "intrinsics";

    private static final Map<String, Integer> OWN_NUMBERS = Map.of("pinhole", 0, "omni", 1, "ds", 2, "eucm", 2);
    private static final Map<String, Integer> TERMS =
            Map.of("radtan", 4, "equidistant", 4, "equi", 4, "fov", 1, "none", 0);

    private KalibrEntries() {}

    static ForeignLens read(Entries camera, LensImport.Given given) throws UnusableInput {
        String model = camera.word("camera_model");
        String distortion = camera.word("distortion_model");
        boolean paired = model.equals("pinhole")
                || distortion.equals("none")
                || (model.equals("omni") && distortion.equals("radtan"));
        if (!OWN_NUMBERS.containsKey(model) || !TERMS.containsKey(distortion) || !paired) {
            throw camera.fault(
                    "Kalibr has no camera_model \"" + model + "\" with the distortion_model \"" + distortion + "\"");
        }
        List<Double> intrinsics = camera.numbers(INTRINSICS);
        List<Double> terms = distortion.equals("none") && !camera.has("distortion_coeffs")
                ? List.of()
                : camera.numbers("distortion_coeffs");
        int own = OWN_NUMBERS.getOrDefault(model, 0);
        if (intrinsics.size() != own + 4 || !(intrinsics.get(own) > 0 && intrinsics.get(own + 1) > 0)) {
            throw camera.fault("its intrinsics are not the " + (own + 4) + " numbers of the model \"" + model
                    + "\", with positive focal lengths");
        }
        if (terms.size() != TERMS.getOrDefault(distortion, 0)) {
            throw camera.fault("its distortion_coeffs are not the " + TERMS.get(distortion) + " of the model \""
                    + distortion + "\"");
        }
        boolean fisheye = distortion.startsWith("equi");
        if (given.model()
                .filter(named -> (named == LensImport.Model.FISHEYE) != fisheye)
                .isPresent()) {
            throw camera.fault(
                    "its distortion_model is \"" + distortion + "\"", "Name no other model than the file does.");
        }
        boolean fov = distortion.equals("fov");
        var lens = new OpenCvLens(
                camera.size(given.size()),
                intrinsics.get(own),
                intrinsics.get(own + 1),
                new RawPoint(intrinsics.get(own + 2), intrinsics.get(own + 3)),
                fisheye,
                fov ? List.of() : terms);
        return new ForeignLens(
                lens.size(),
                (x, y) -> {
                    double r2 = x * x + y * y;
                    double depth = fov
                            ? fovDepth(terms.get(0), Math.sqrt(r2))
                            : depth(model, intrinsics.get(0), intrinsics.get(1), r2);
                    return lens.project(x / depth, y / depth);
                },
                List.of(),
                false);
    }

    /** The first two intrinsics are xi for omni, xi and alpha for the double sphere, and alpha and beta for eucm. */
    private static double depth(String model, double first, double second, double r2) {
        return switch (model) {
            case "omni" -> 1 + first * Math.sqrt(r2 + 1);
            case "ds" -> {
                double shifted = 1 + first * Math.sqrt(r2 + 1);
                yield second * Math.sqrt(r2 + shifted * shifted) + (1 - second) * shifted;
            }
            case "eucm" -> first * Math.sqrt(second * r2 + 1) + 1 - first;
            default -> 1;
        };
    }

    /** Devernay and Faugeras's model takes a radius r to atan(2 r tan(w / 2)) / w. */
    private static double fovDepth(double w, double radius) {
        double r = Math.max(radius, 1e-12);
        return w == 0 ? 1 : r * w / Math.atan(2 * r * Math.tan(w / 2));
    }
}
