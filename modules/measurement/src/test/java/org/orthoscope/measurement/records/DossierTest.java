package org.orthoscope.measurement.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Bench;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.export.Heading;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.registry.store.SqlProcedures;
import org.orthoscope.registry.store.SqlRegistry;
import org.orthoscope.simulator.Hold;

class DossierTest {
    private Registry registry;
    private Procedures procedures;
    private Scope scope;
    private CalibrationRecord record;
    private Procedure procedure;
    private Dossier dossier;

    @BeforeEach
    void keepASnapshot(@TempDir Path home) throws UnusableInput {
        registry = new SqlRegistry(home);
        procedures = new SqlProcedures(home);
        scope = registry.add(ScopeDetails.of("007", "BF"));
        record = registry.save(scope, "", Bench.EXACT, List.of());
        procedure = procedures.start(Optional.of("P-1"));
        dossier = Dossier.open(registry, procedures, keep(procedure, Optional.of(record), Instant.now()));
    }

    @Test
    void aReportTellsOfWhatHasHappenedSinceTheMeasurementWasSaved() throws UnusableInput {
        keep(procedure, Optional.of(record), Instant.now().plus(Duration.ofDays(400)));
        Measurement saved = dossier.save(Bench.fullStudy(), Optional.empty());
        assertThat(Dossier.read(saved).study()).isEqualTo(Bench.fullStudy());
        assertThat(dossier.report(saved, "", true).heading().alerts()).isEmpty();
        assertThat(dossier.cautionsOf(1)).isEmpty();
        assertThat(dossier.cautionsOf(2)).singleElement().asString().contains("overdue");

        registry.revoke(record, "Dropped");
        dossier.save(Bench.fullStudy().withoutNormal(), Optional.of(saved));

        Heading heading = dossier.report(saved, "", true).heading();
        assertThat(String.join(" ", heading.alerts())).contains("revoked", "Dropped", "replaced this one");
        assertThat(heading.patient().id()).isEqualTo("P-1");
    }

    @Test
    void refusesAnotherPatientsFrameAndAnUncalibratedOne() throws UnusableInput {
        keep(procedures.start(Optional.of("P-2")), Optional.of(record), Instant.now());
        Snapshot bare = keep(procedure, Optional.empty(), Instant.now());

        assertThatThrownBy(() -> dossier.save(Bench.fullStudy(), Optional.empty()))
                .hasMessageContaining("not in this procedure");
        assertThatThrownBy(() -> Dossier.open(registry, procedures, bare)).hasMessageContaining("No calibration");
        assertThat(dossier.companions()).containsExactly(dossier.snapshot());
    }

    @Test
    void theTrendHoldsEachCurrentMeasurementAndAnOcclusion() throws UnusableInput {
        keep(procedure, Optional.of(record), Instant.now());
        Measurement first = dossier.save(Bench.fullStudy(), Optional.empty());
        dossier.save(Bench.fullStudy().withoutNormal(), Optional.of(first));
        Snapshot earlier = keep(procedures.start(Optional.of("p-1")), Optional.of(record), Instant.EPOCH);
        Dossier.open(registry, procedures, earlier)
                .save(Study.of(Section.on(earlier.id())).withOcclusion(true), Optional.empty());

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
        PictureFiles.write(Bench.AIRWAY.frameFrom(Hold.squareOn(10)), file);

        Snapshot kept = dossier.keep(file);

        assertThat(dossier.keep(file)).isEqualTo(kept);
        assertThat(dossier.cautionsOf(kept.id())).singleElement().asString().contains("picture file");
    }

    private Snapshot keep(Procedure in, Optional<CalibrationRecord> calibration, Instant at) throws UnusableInput {
        return procedures.keep(in, new Picture(Bench.SIZE), at, Optional.of(scope), calibration, false);
    }
}
