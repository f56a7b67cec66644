package org.orthoscope.calibration.opencv;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/** The YAML that OpenCV's {@code FileStorage} writes in its calibration samples, and that ROS writes too. */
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

    /** @param name what to call the text in a message */
    static OpenCvLens read(String text, String name) throws UnusableInput {
        Map<?, ?> root = parse(text, name);
        String model = String.valueOf(root.get("distortion_model"));
        boolean fisheye = model.equals("equidistant")
                || model.equals("fisheye")
                || "1".equals(String.valueOf(root.get("fisheye_model")));
        List<Double> camera = numbers(root, "camera_matrix", name);
        List<Double> terms = numbers(root, "distortion_coefficients", name);
        if (camera.size() != 9 || !(camera.get(0) > 0 && camera.get(4) > 0) || camera.get(1) != 0) {
            throw fault(name, "its camera_matrix is not 3x3 with positive focal lengths and no skew");
        }
        boolean known = fisheye ? terms.size() == 4 : List.of(4, 5, 8, 12, 14).contains(terms.size());
        if (!known || terms.stream().skip(12).anyMatch(tilt -> tilt != 0)) {
            throw fault(
                    name,
                    "its distortion_coefficients are not those of the standard, rational, thin-prism or fisheye model");
        }
        double width = number(root.get("image_width"), "image_width", name);
        double height = number(root.get("image_height"), "image_height", name);
        if (!(width >= 2 && height >= 2 && width * height <= 1e8)) {
            throw fault(name, "its image size is not between 2x2 pixels and 100 megapixels");
        }
        return new OpenCvLens(
                new FrameSize((int) width, (int) height),
                camera.get(0),
                camera.get(4),
                new RawPoint(camera.get(2), camera.get(5)),
                fisheye,
                terms);
    }

    private static Map<?, ?> parse(String text, String name) throws UnusableInput {
        // OpenCV's first line and its tags are not valid YAML.
        String plain = text.replaceFirst("^\\s*%YAML[^\\r\\n]*", "").replaceAll("!!opencv-[\\w-]+", "");
        try {
            if (new Yaml(new SafeConstructor(new LoaderOptions())).load(plain) instanceof Map<?, ?> root) {
                return root;
            }
        } catch (YAMLException e) {
            throw new UnusableInput(
                    name + " is not YAML, or is cut short. Save it again with OpenCV's FileStorage.", e);
        }
        throw fault(name, "it has no camera_matrix");
    }

    private static List<Double> numbers(Map<?, ?> root, String key, String name) throws UnusableInput {
        if (!(root.get(key) instanceof Map<?, ?> matrix && matrix.get("data") instanceof List<?> data)) {
            throw fault(name, "it has no " + key);
        }
        List<Double> numbers = new ArrayList<>();
        for (Object entry : data) {
            numbers.add(number(entry, key, name));
        }
        return numbers;
    }

    private static double number(@Nullable Object entry, String key, String name) throws UnusableInput {
        if (entry instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw fault(name, "its " + key + " is missing or not a number");
    }

    private static UnusableInput fault(String name, String cause) {
        return new UnusableInput(
                name + " cannot be imported: " + cause + ". Use the file that OpenCV's calibration sample writes.");
    }
}
