package org.orthoscope.calibration.opencv.read;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.exchange.LensImport;

/** What OpenCV's {@code FileStorage} writes in its calibration samples, and ROS too. */
final class OpenCvEntries {
    /** Of the focal length. Orthoscope's lens has no skew, so it all becomes error. */
    private static final double MOST_SKEW = 0.005;

    private static final String TRANSPOSED =
            "Its camera_matrix is transposed, as MATLAB has it, and was read that way round. Its centre was taken to count from 0 and its terms to be k1, k2, p1, p2, k3: MATLAB's own centre counts from 1.";
    private static final String GUESSED =
            "It has four distortion terms and names no model. They were read as the pinhole model's k1, k2, p1 and p2. If it is a fisheye calibration, the correction is wrong: import it again, and name the model.";

    private OpenCvEntries() {}

    static ForeignLens read(Entries file, LensImport.Given given) throws UnusableInput {
        List<Double> matrix = file.numbers("camera_matrix", "K", "mtx", "intrinsic_matrix");
        List<Double> terms =
                file.numbers("distortion_coefficients", "dist_coeffs", "dist_coeff", "distortion_coeffs", "D", "dist");
        if (matrix.size() != 9) {
            throw file.fault("its camera_matrix is not 3x3");
        }
        boolean transposed = matrix.get(2) == 0 && matrix.get(5) == 0 && (matrix.get(6) != 0 || matrix.get(7) != 0);
        double[] k = IntStream.range(0, 9)
                .mapToDouble(i -> matrix.get(transposed ? i % 3 * 3 + i / 3 : i))
                .toArray();
        if (!(k[0] > 0 && k[4] > 0 && k[3] == 0 && k[6] == 0 && k[7] == 0 && Math.abs(k[8] - 1) < 1e-6)) {
            throw file.fault("its camera_matrix is not [fx skew cx; 0 fy cy; 0 0 1] with positive focal lengths");
        }
        if (Math.abs(k[1]) > MOST_SKEW * k[0]) {
            throw file.fault(
                    "its camera_matrix has a skew of more than 0.5% of the focal length, which no sensor has",
                    "Calibrate again with the skew fixed at 0.");
        }
        Optional<LensImport.Model> model = model(file, given.model());
        boolean fisheye = model.equals(Optional.of(LensImport.Model.FISHEYE));
        boolean known = fisheye ? terms.size() == 4 : List.of(4, 5, 8, 12, 14).contains(terms.size());
        if (!known || terms.stream().skip(12).anyMatch(tilt -> tilt != 0)) {
            throw file.fault("its distortion_coefficients are not those of the "
                    + (fisheye ? "fisheye model, which has four" : "standard, rational, thin-prism or fisheye model"));
        }
        boolean guessed = model.isEmpty() && terms.size() == 4;
        List<String> notes = new ArrayList<>(guessed ? List.of(GUESSED) : List.of());
        if (transposed) {
            notes.add(TRANSPOSED);
        }
        var lens = new OpenCvLens(file.size(given.size()), k[0], k[4], new RawPoint(k[2], k[5]), fisheye, terms);
        return new ForeignLens(
                lens.size(),
                (x, y) -> {
                    RawPoint square = lens.project(x, y);
                    return square.plus(k[1] * (square.y() - k[5]) / k[4], 0);
                },
                notes,
                guessed);
    }

    private static Optional<LensImport.Model> model(Entries file, Optional<LensImport.Model> given)
            throws UnusableInput {
        if (file.has("xi")) {
            throw file.fault(
                    "it has an xi, which belongs to OpenCV's omnidirectional model",
                    "Calibrate with the pinhole or the fisheye model.");
        }
        Set<LensImport.Model> named = EnumSet.noneOf(LensImport.Model.class);
        for (String key : List.of("distortion_model", "fisheye_model", "fisheye")) {
            switch (file.word(key)) {
                case "" -> {}
                case "equidistant", "fisheye", "1", "true" -> named.add(LensImport.Model.FISHEYE);
                case "plumb_bob", "rational_polynomial", "radtan", "pinhole", "0", "false" ->
                    named.add(LensImport.Model.PINHOLE);
                default ->
                    throw file.fault("its " + key + " is \"" + file.word(key)
                            + "\", which is neither the pinhole nor the fisheye model");
            }
        }
        given.ifPresent(named::add);
        if (named.size() > 1) {
            throw file.fault(
                    "both the pinhole and the fisheye model are named for it",
                    "Check the file, and name no other model than it does.");
        }
        return named.stream().findFirst();
    }
}
