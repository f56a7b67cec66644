package org.orthoscope.calibration.print;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.calibration.Bench;
import org.orthoscope.calibration.View;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Observation;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.print.Paper;

class PrintTest {
    private static final float DPI = 254;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"A4, DOTS, 6.35, 247", "LETTER, DOTS, 3, 2809", "LETTER, CHESSBOARD, 8, 361"})
    void printsATargetAtTrueScaleThatCalibrationReads(Paper paper, Target.Pattern pattern, double pitchMm, int points)
            throws Exception {
        Path file = folder.resolve("target.pdf");
        TargetSheet.write(new Target(pattern, pitchMm), paper, file);
        Picture page;
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            page = Picture.of(new PDFRenderer(document).renderImageWithDPI(0, DPI));
        }
        List<Observation> found = Bench.calibrate(
                        new Target(pattern, pitchMm), Method.BEST, List.of(View.of("page", page)))
                .evidence()
                .orElseThrow()
                .observations();
        Observation first = found.get(0);
        Observation last = Collections.max(
                found, Comparator.comparingDouble(each -> each.seen().distanceTo(first.seen())));
        double pitches = Math.hypot(last.column() - first.column(), last.row() - first.row());

        assertThat(page.size().width()).isCloseTo((int) (10 * paper.widthMm()), within(1));
        assertThat(found.size()).isCloseTo(points, withinPercentage(1));
        assertThat(first.seen().distanceTo(last.seen()) / pitches / 10).isCloseTo(pitchMm, withinPercentage(0.05));
    }

    @Test
    void aCertificateKeepsAnySerialAsTextAndStatesItsLimits() throws Exception {
        Path file = folder.resolve("certificate.pdf");
        Certificate.ofScope(Bench.of(Bench.WIDE), "Ω-(7)\\é 支", "<b>BF</b>", 12, Instant.EPOCH, true)
                .write(Paper.LETTER, file);

        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            assertThat(document.getNumberOfPages()).isEqualTo(1);
            assertThat(new PDFTextStripper().getText(document))
                    .contains(
                            "-(7)\\é [U+652F]",
                            "<b>BF</b>",
                            "No. 12",
                            "SIMULATED",
                            "Verdict: PASS",
                            "not a certified medical device")
                    .containsPattern("Focal length [0-9.]+ ± [0-9.]+ px");
        }
    }
}
