package org.orthoscope.measurement.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.PDFTextStripperByArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.Table;
import org.orthoscope.measurement.Bench;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Profile;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Study;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.print.Pages;
import org.orthoscope.print.Paper;
import org.orthoscope.simulator.Hold;

class ReportTest {
    private static final String NAME = "Ζωή Müller, Иван";
    private static final int TEXT_IN_THE_CORNER = 0x0000FF;
    private static final int TEXT_IN_THE_PICTURE = 0xFF00FF;

    @TempDir
    Path folder;

    @Test
    void thePdfHoldsTheNamesEveryResultAndTheLimits() throws Exception {
        Report report = report(Bench.fullStudy(), "=1+1", true);

        assertThat(textOfOnlyPage(report))
                .contains(NAME, "=1+1", "not a certified medical device", "SIMULATED", "Revoked", "was due")
                .contains("Myer-Cotton grade III", "pull-back of 10 ± 1 mm", "no treatment or size is recommended")
                .contains(
                        report.results().readings().stream().map(Reading::text).toList());
    }

    @Test
    void aChartIsDrawnAgainstItsAxesWithItsGapLeftBlank() throws Exception {
        List<Profile.Sample> tube =
                List.of(new Profile.Sample(-20, 200, 160, 240), new Profile.Sample(-10, 200, 160, 240));
        var profile = new Profile(
                "Along (mm)",
                "Area (mm²)",
                List.of(tube, List.of(new Profile.Sample(0, 50, 40, 60))),
                Map.of(Part.NORMAL, -15.0));
        Path file = folder.resolve("chart.pdf");

        // The axes then span 100 mm and 60 mm: from -20.8 to 0.8, and from 0 to 300.
        Pages.write(file, Paper.A4, "", pages -> new ProfileFigure(profile, 2, 5, 108, 73).draw(pages));

        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            assertThat(new PDFTextStripper().getText(document))
                    .contains("Along (mm)", "Area (mm²)", "Normal airway", "-15", "250");
            BufferedImage page = new PDFRenderer(document).renderImageWithDPI(0, 254);
            ToIntBiFunction<Double, Double> at =
                    (x, y) -> page.getRGB((int) (100 + 1000 * (x + 20.8) / 21.6), (int) (700 - 2 * y)) & 0xFFFFFF;
            assertThat(List.of(at.applyAsInt(-12.0, 200.0), at.applyAsInt(0.1, 50.0)))
                    .containsOnly(ReportPage.ACCENT);
            assertThat(at.applyAsInt(-12.0, 235.0)).isNotEqualTo(0xFFFFFF).isEqualTo(at.applyAsInt(-12.0, 165.0));
            assertThat(List.of(at.applyAsInt(-12.0, 245.0), at.applyAsInt(-12.0, 155.0), at.applyAsInt(-4.0, 110.0)))
                    .containsOnly(0xFFFFFF);
        }
    }

    @Test
    void theLargestStudyStillFitsOnePage() throws Exception {
        List<Mark> lines = Collections.nCopies(
                Section.MOST_MARKS, Bench.mark(Mark.Kind.DISTANCE, Hold.squareOn(11), 0, 0, 17.5, 0));
        Study study = Bench.fullStudy()
                .withMoreCautions(IntStream.range(0, 8)
                        .mapToObj(i -> ("Caution " + i + ". ").repeat(20))
                        .toList());
        study = study.with(Part.NARROWING, study.narrowing().withMarks(lines))
                .with(Part.NORMAL, study.normal().orElseThrow().withMarks(lines));

        assertThat(textOfOnlyPage(report(study, "W".repeat(100), true))).contains("Caution 7.", "that is lost.");
    }

    @Test
    void eachRowOfTheCsvStandsAloneAndNoCellIsAFormula() throws Exception {
        Path file = folder.resolve("table.csv");
        report(Bench.fullStudy(), "=1+1", true).writeCsv(file);

        List<Table.Row> rows = Table.read(file, "item", "value");
        assertThat(rows).allSatisfy(row -> assertThat(row.text("notes")).contains("not a certified", "Revoked"));
        assertThat(rows)
                .extracting(row -> row.text("item") + " " + row.text("value") + " " + row.text("unit"))
                .contains("Area 52 mm²", "Stenosis index 74 %", "Myer-Cotton grade III ");
        assertThat(Files.readString(file)).contains("\"'=1+1\"").doesNotContain("\"=");
    }

    @Test
    void theDicomFileCarriesTheResultsAndTheWarnings() throws Exception {
        Path file = folder.resolve("image.dcm");
        report(Bench.fullStudy(), "P-1", true).writeDicom(file);

        assertThat(new String(Arrays.copyOf(Files.readAllBytes(file), 6000), StandardCharsets.UTF_8))
                .contains("DERIVED", "Ζωή Müller^Иван", "Narrowing: Area 52 mm²", "SIMULATED", "not a certified");
    }

    @Test
    void theProcessorsTextIsMaskedUnlessAskedFor() {
        assertThat(coloursIn(true)).isEmpty();
        assertThat(coloursIn(false)).containsExactlyInAnyOrder(TEXT_IN_THE_CORNER, TEXT_IN_THE_PICTURE);
    }

    private static int[] coloursIn(boolean masked) {
        return IntStream.of(report(Bench.fullStudy(), "", masked).picture().pixels())
                .map(pixel -> pixel & 0xFFFFFF)
                .filter(pixel -> pixel == TEXT_IN_THE_CORNER || pixel == TEXT_IN_THE_PICTURE)
                .distinct()
                .toArray();
    }

    private String textOfOnlyPage(Report report) throws Exception {
        Path file = folder.resolve("report.pdf");
        report.writePdf(Paper.LETTER, file);
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            assertThat(document.getNumberOfPages()).isOne();
            var onThePage = new PDFTextStripperByArea();
            onThePage.addRegion("page", new Rectangle(30, 30, 552, 732));
            onThePage.extractRegions(document.getPage(0));
            return onThePage.getTextForRegion("page");
        }
    }

    private static Report report(Study study, String patientId, boolean masked) {
        Picture frame = Bench.AIRWAY.frameFrom(Hold.squareOn(11));
        stamp(frame, new RawPoint(50, 50), TEXT_IN_THE_CORNER);
        stamp(frame, Bench.AIRWAY.locate(Hold.squareOn(11), 3, 6, 0), TEXT_IN_THE_PICTURE);
        var heading = new Heading(
                new Heading.Patient(patientId, NAME, Optional.empty()),
                "Dr Ørsted",
                new UUID(1, 2),
                Instant.EPOCH,
                Instant.EPOCH,
                "Measurement 1",
                "No. 1",
                true,
                List.of("Revoked."));
        return new Report(
                heading, study, Results.of(study, Bench.EXACT), Bench.EXACT, Map.of(1L, frame, 2L, frame), masked);
    }

    private static void stamp(Picture frame, RawPoint at, int colour) {
        for (int y = (int) at.y() - 3; y <= at.y() + 3; y++) {
            int row = y * Bench.SIZE.width() + (int) at.x();
            Arrays.fill(frame.pixels(), row - 8, row + 8, colour);
        }
    }
}
