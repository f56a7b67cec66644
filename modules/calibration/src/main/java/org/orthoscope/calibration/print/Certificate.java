package org.orthoscope.calibration.print;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Observation;
import org.orthoscope.print.Pages;
import org.orthoscope.print.Paper;

/**
 * The record of a calibration, to file with the scope.
 *
 * @param about lines that say whose calibration it is and when it was made, as names and values in order
 * @param simulated whether the pictures were rendered
 */
public record Certificate(Calibration calibration, Map<String, String> about, boolean simulated) {
    private static final double MARGIN_MM = 20;
    private static final double NAME_MM = 40;

    /** The certificate of a calibration that the registry holds under a number. */
    public static Certificate ofScope(
            Calibration calibration, String serial, String model, long number, Instant savedAt, boolean simulated) {
        Map<String, String> about = new LinkedHashMap<>();
        about.put("Serial number", serial);
        about.put("Model", model);
        about.put(
                "Calibration",
                "No. " + number + ", "
                        + DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm z", Locale.ROOT)
                                .format(savedAt.atZone(ZoneId.systemDefault())));
        return new Certificate(calibration, about, simulated);
    }

    public void write(Paper paper, Path file) throws UnusableInput {
        Pages.write(file, paper, "Orthoscope calibration certificate", pages -> {
            double width = paper.widthMm() - 2 * MARGIN_MM;
            double y = pages.text(
                    "Calibration certificate" + (simulated ? " (SIMULATED SCOPE)" : ""), MARGIN_MM, 18, width, 20);
            y = pages.text(
                    "Orthoscope is not a certified medical device. This records a lens calibration; it does not approve the scope for use.",
                    MARGIN_MM,
                    y,
                    width,
                    8.5f);
            y = table(pages, about, y + 4, width);
            y = pages.text(
                    "Verdict: " + calibration.verdict()
                            + Facts.summary(calibration)
                                    .map(summary -> ". " + summary)
                                    .orElse(""),
                    MARGIN_MM,
                    y + 3,
                    width,
                    14);
            for (String reason : calibration.reasons()) {
                y = pages.text(reason, MARGIN_MM, room(pages, paper, y, 15), width, 10) + 1;
            }
            y = table(pages, Facts.of(calibration), room(pages, paper, y + 3, 75), width);
            y = pages.text(
                    "Intervals and bounds are 95%. Outside the trusted area the correction is extrapolated.",
                    MARGIN_MM, y + 2, width, 8.5f);
            figures(pages, room(pages, paper, y + 5, 60), width);
        });
    }

    private void figures(Pages pages, double top, double width) throws IOException {
        Map<String, BufferedImage> figures = new LinkedHashMap<>();
        calibration.evidence().ifPresent(evidence -> {
            int first = evidence.observations().stream()
                    .mapToInt(Observation::view)
                    .min()
                    .orElse(0);
            figures.put("Residuals in the first view", Figures.residuals(evidence, first, Optional.empty()));
            figures.put("Uncertainty; dashes: trusted area", Figures.uncertainty(calibration, evidence));
        });
        figures.put("Distortion", Figures.curve(calibration));
        double each = (width - 6) / 3;
        double left = MARGIN_MM;
        for (Map.Entry<String, BufferedImage> figure : figures.entrySet()) {
            pages.image(
                    figure.getValue(), left, pages.text(figure.getKey(), left, top, each, 9) + 1, each, 0.85 * each);
            left += each + 3;
        }
    }

    private static double table(Pages pages, Map<String, String> rows, double top, double width) throws IOException {
        double y = top;
        for (Map.Entry<String, String> row : rows.entrySet()) {
            double below = pages.text(row.getKey(), MARGIN_MM, y, NAME_MM, 10);
            y = Math.max(below, pages.text(row.getValue(), MARGIN_MM + NAME_MM, y, width - NAME_MM, 10)) + 0.6;
        }
        return y;
    }

    /** Where to go on: here if there is room, and otherwise at the top of a new page. */
    private static double room(Pages pages, Paper paper, double y, double neededMm) throws IOException {
        if (y + neededMm <= paper.heightMm() - MARGIN_MM) {
            return y;
        }
        pages.turn();
        return MARGIN_MM;
    }
}
