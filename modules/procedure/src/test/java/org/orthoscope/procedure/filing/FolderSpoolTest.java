package org.orthoscope.procedure.filing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Taking;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.store.SqlCasebook;
import org.orthoscope.registry.store.SqlIntake;
import org.orthoscope.registry.store.SqlProcedures;

class FolderSpoolTest {
    private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
    private static final Opening OPENING = new Opening(
            new UUID(1, 2),
            NOON,
            "Ana",
            new Patient(Optional.of("P-\"7"), "Ørsted, Ирина", Optional.of(LocalDate.of(1970, 1, 31))));
    private static final Taking TAKING = new Taking(
            new UUID(3, 4),
            NOON,
            Optional.of("007"),
            Optional.of(new Taking.CalibrationKey(5, NOON)),
            true,
            List.of("CALIBRATION DUE: Soon."));
    private static final Filing.Still STILL = new Filing.Still(
            OPENING, Optional.of(new UUID(5, 6)), TAKING, new Picture(new FrameSize(2, 1), new int[] {0x80FF01, 0x0000FE
            }));

    @TempDir
    Path folder;

    @Test
    void everyKindComesBackAsItWas() throws UnusableInput {
        var spool = new FolderSpool(folder);
        List<Filing> filings = List.of(
                new Filing.Opened(OPENING.withPatient(Patient.UNKNOWN)),
                new Filing.Video(OPENING, TAKING, Optional.empty()),
                new Filing.Video(OPENING, TAKING, Optional.of(Duration.ofMillis(1234))),
                new Filing.Merged(OPENING, new UUID(7, 8)),
                new Filing.Ended(OPENING, NOON),
                STILL);
        for (int i = 0; i < filings.size(); i++) {
            spool.write(8 + i, filings.get(i));
            assertThat(spool.read(8 + i)).usingRecursiveComparison().isEqualTo(filings.get(i));
        }
        assertThat(spool.numbers()).containsExactly(8L, 9L, 10L, 11L, 12L, 13L);
    }

    @Test
    void readsVersionOne() throws Exception {
        try (InputStream in = getClass().getResourceAsStream("filing-1.zip")) {
            Files.copy(in, folder.resolve("000000000001.zip"));
        }

        assertThat(new FolderSpool(folder).read(1)).usingRecursiveComparison().isEqualTo(STILL);
    }

    @Test
    void aDamagedFilingIsKeptAsideAndHoldsUpNoOther(@TempDir Path home) throws Exception {
        var spool = new FolderSpool(folder);
        spool.write(1, STILL);
        spool.write(2, STILL);
        Path first = folder.resolve("000000000001.zip");
        Files.write(first, Arrays.copyOf(Files.readAllBytes(first), 100));

        FilingQueue.Status status = new FilingQueue(
                        new SqlIntake(home), spool, Runnable::run, Executors.newSingleThreadExecutor())
                .settle(Duration.ofMinutes(1));

        assertThat(status.damage()).singleElement().asString().contains("was not filed");
        assertThat(folder).isDirectoryContaining("glob:**unreadable-*.zip");
        assertThat(new SqlCasebook(home).visit(1).patient()).isEqualTo(OPENING.patient());
        assertThat(new SqlProcedures(home).snapshot(1).cautions())
                .hasSize(2)
                .last()
                .asString()
                .contains("no longer in the registry");
    }
}
