package org.orthoscope.measurement.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Visit;
import org.orthoscope.measurement.Bench;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.export.Heading;
import org.orthoscope.measurement.summary.ProcedureReport;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.print.Paper;
import org.orthoscope.procedure.frames.Caution;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.registry.store.SqlCasebook;
import org.orthoscope.registry.store.SqlProcedures;
import org.orthoscope.registry.store.SqlRegistry;
import org.orthoscope.simulator.Hold;

class ProcedureFramesTest {
    private static final Picture FRAME = Bench.AIRWAY.frameFrom(Hold.squareOn(10));

    private Registry registry;
    private Procedures procedures;
    private Casebook casebook;
    private Scope scope;
    private CalibrationRecord record;
    private Procedure procedure;
    private ProcedureFrames frames;

    @BeforeEach
    void keepASnapshot(@TempDir Path home) throws UnusableInput {
        registry = new SqlRegistry(home);
        procedures = new SqlProcedures(home);
        casebook = new SqlCasebook(home);
        scope = registry.add(ScopeDetails.of("007", "BF"));
        record = registry.save(scope, "", Bench.EXACT, List.of());
        procedure = procedures.start(Optional.of("P-1"));
        frames = open(keep(procedure, Instant.now()));
    }

    @Test
    void aReportTellsOfWhatHasHappenedSinceTheMeasurementWasSaved() throws UnusableInput {
        keep(procedure, Instant.now().plus(Duration.ofDays(400)));
        Measurement saved = frames.save(Bench.fullStudy(), Optional.empty());
        assertThat(ProcedureFrames.read(saved).study().narrowing())
                .isEqualTo(Bench.fullStudy().narrowing());
        assertThat(ProcedureFrames.read(saved).study().cautions())
                .last()
                .asString()
                .contains("OVERDUE");
        assertThat(heading(frames, saved).alerts()).isEmpty();

        registry.revoke(record, "Dropped");
        frames.save(Bench.fullStudy().withoutNormal(), Optional.of(saved));

        assertThat(String.join(" ", heading(frames, saved).alerts()))
                .contains("revoked", "Dropped", "replaced this one");
        assertThat(heading(frames, saved).patient().id()).isEqualTo("P-1");
    }

    @Test
    void noStudyIsExportedUnderTwoPatientsAndNoTwoPatientsUnderOneId() throws UnusableInput {
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            Procedure unnamed = procedures.start(Optional.empty());
            ProcedureFrames other = open(keep(unnamed, Instant.now()));
            Measurement saved = other.save(Study.of(Section.on(other.snapshot().id())), Optional.empty());
            headings.add(heading(other, saved));
            procedures.identify(unnamed, "P-" + i);
            headings.add(heading(other, saved));
        }

        assertThat(headings).extracting(Heading::examination).doesNotHaveDuplicates();
        assertThat(headings)
                .extracting(heading -> heading.patient().id())
                .doesNotHaveDuplicates()
                .doesNotContain("");
    }

    @Test
    void aZoomedSnapshotIsSavedWithoutMillimetresAndAnOlderMeasurementOfItIsFlagged() throws UnusableInput {
        Picture zoomed = LookupTable.uncorrected(
                        Bench.SIZE, new Framing(Bench.SIZE, new CorrectedPoint(239.5, 239.5), 1.2))
                .correct(FRAME);
        ProcedureFrames other =
                open(procedures.keep(procedure, zoomed, Instant.now(), Optional.of(scope), Optional.of(record), false));
        Study study = Study.of(Bench.section(2, Bench.ring(Hold.squareOn(10), 4.6, 3.6), Bench.distance(10)));

        Measurement saved = other.save(study, Optional.empty());
        Measurement older = procedures.save(
                other.snapshot(), new StudyFile(study, Results.of(study, Bench.EXACT)).toText(), Optional.empty());

        assertThat(ProcedureFrames.read(saved).results().find(Part.NARROWING, Quantity.AREA))
                .isEmpty();
        assertThat(heading(other, saved).alerts()).isEmpty();
        assertThat(heading(other, older).alerts()).singleElement().asString().contains("field stop had moved");
    }

    @Test
    void refusesAnotherPatientsFrameAndAnUncalibratedOne() throws UnusableInput {
        keep(procedures.start(Optional.of("P-2")), Instant.now());
        Snapshot bare = procedures.keep(procedure, FRAME, Instant.now(), Optional.of(scope), Optional.empty(), false);

        assertThatThrownBy(() -> frames.save(Bench.fullStudy(), Optional.empty()))
                .hasMessageContaining("not in this procedure");
        assertThatThrownBy(() -> open(bare)).hasMessageContaining("No calibration");
        assertThat(frames.companions()).containsExactly(frames.snapshot());
    }

    @Test
    void theTrendHoldsEachCurrentMeasurementAndAnOcclusion() throws UnusableInput {
        keep(procedure, Instant.now());
        Measurement first = frames.save(Bench.fullStudy(), Optional.empty());
        frames.save(Bench.fullStudy().withoutNormal(), Optional.of(first));
        Snapshot earlier = keep(procedures.start(Optional.of("p-1")), Instant.EPOCH);
        open(earlier).save(Study.of(Section.on(earlier.id())).withOcclusion(true), Optional.empty());

        Trend trend = Trend.of(procedures, "P-1");

        assertThat(trend.of(Quantity.AREA))
                .extracting(point -> Math.round(point.interval().value()))
                .containsExactly(0L, 52L);
        assertThat(trend.of(Quantity.INDEX))
                .extracting(point -> point.interval().value())
                .containsExactly(100.0);
    }

    @Test
    void aFileThatIsAddedTwiceIsOneFrame(@TempDir Path folder) throws UnusableInput {
        Path file = folder.resolve("frame.png");
        PictureFiles.write(FRAME, file);

        Snapshot kept = frames.keep(file);

        assertThat(frames.keep(file)).isEqualTo(kept);
        assertThat(frames.frame(kept.id()).cautions())
                .extracting(Caution::kind)
                .containsExactly(Caution.Kind.FROM_A_FILE);
    }

    @Test
    void aProceduresReportSetsThePreviousVisitBesideItAndNamesThePatientOnEveryPage(@TempDir Path folder)
            throws Exception {
        keep(procedure, Instant.now());
        frames.save(Bench.fullStudy(), Optional.empty());
        casebook.label(casebook.picture(1), "Subglottis");
        open(keep(procedures.start(Optional.of("P-2")), Instant.now()))
                .save(Study.of(Section.on(3)).withOcclusion(true), Optional.empty());
        Procedure later = procedures.start(Optional.of("P-1"));
        Snapshot snapshot = keep(later, Instant.now());
        open(snapshot)
                .save(
                        Study.of(Bench.section(snapshot.id(), Bench.ring(Hold.squareOn(10), 6, 5), Bench.distance(10))),
                        Optional.empty());
        procedures.keep(later, FRAME, Instant.now(), Optional.of(scope), Optional.empty(), false);
        casebook.label(casebook.picture(snapshot.id()), "Subglottis");
        casebook.identify(
                casebook.visit(later.id()),
                new Patient(Optional.of("P-1"), "Παπαδοπούλου, Ирина", Optional.of(LocalDate.of(1970, 1, 31))));
        casebook.setNote(casebook.visit(later.id()), "Dilated (twice).\n\n" + "A long story. ".repeat(130));
        casebook.setClinicName("Klinik Süd");
        Visit visit = casebook.visit(later.id());
        Path file = folder.resolve("report.pdf");

        new ProcedureReport(casebook, new StillFrames(registry, procedures))
                .write(visit, visit.items(Item.Kind.SNAPSHOT), Paper.A4, file, Progress.NONE);

        try (PDDocument report = Loader.loadPDF(file.toFile())) {
            String text = new PDFTextStripper().getText(report);
            assertThat(text)
                    .contains(
                            "Klinik Süd",
                            "born 1970-01-31",
                            "Scope 007 (BF), calibration 1",
                            "Dilated (twice).",
                            "Subglottis: Snapshot 4",
                            "UNCORRECTED",
                            "Previous visit",
                            "Subglottis: Snapshot 1",
                            "Area 52 mm²",
                            "Area 94 mm²",
                            "not a certified")
                    .doesNotContain("grade IV");
            assertThat(text.lines().filter(line -> line.contains("Ирина") && line.contains("page")))
                    .hasSize(report.getNumberOfPages())
                    .hasSizeGreaterThan(1);
        }
    }

    private static Heading heading(ProcedureFrames of, Measurement saved) throws UnusableInput {
        return of.report(saved, Optional.empty(), true).heading();
    }

    private ProcedureFrames open(Snapshot snapshot) throws UnusableInput {
        return ProcedureFrames.open(casebook, new StillFrames(registry, procedures), snapshot);
    }

    private Snapshot keep(Procedure in, Instant at) throws UnusableInput {
        return procedures.keep(in, FRAME, at, Optional.of(scope), Optional.of(record), false);
    }
}
