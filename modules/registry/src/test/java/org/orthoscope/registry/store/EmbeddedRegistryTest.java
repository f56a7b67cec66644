package org.orthoscope.registry.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Backups;
import org.orthoscope.registry.CalibrationRecord;

class EmbeddedRegistryTest extends RegistryContract {
    @Override
    Map<String, String> newDatabase() {
        return Map.of();
    }

    @Test
    void anErasedPatientIsGoneFromTheFileItself() throws Exception {
        Samples.fill(store);
        var procedures = new SqlProcedures(store);
        Path file = ((EmbeddedDatabase) store.settings().database()).file();
        assertThat(file).content(StandardCharsets.ISO_8859_1).contains("P-77");

        procedures.erase(procedures.proceduresOf("P-77"));

        assertThat(Files.readString(file, StandardCharsets.ISO_8859_1).indexOf("P-77"))
                .isNegative();
    }

    @Test
    void readingCreatesNothing() throws UnusableInput {
        assertThat(registry.scopes()).isEmpty();
        assertThat(home).isEmptyDirectory();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheOwnerCanReadItsFiles() throws Exception {
        add("A");
        new SqlBackups(store).writeDaily(Progress.NONE);

        try (Stream<Path> files = Files.walk(home)) {
            assertThat(files.skip(1).toList())
                    .isNotEmpty()
                    .allSatisfy(path -> assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                            .endsWith("------"));
        }
    }

    @Test
    void anInterruptedCallerStillSavesAndKeepsItsInterrupt() throws UnusableInput {
        Thread.currentThread().interrupt();
        add("A");

        assertThat(Thread.interrupted()).isTrue();
        assertThat(registry.scopes()).hasSize(1);
    }

    @Test
    void saysSoIfAnotherProgramKeepsTheFile() throws Exception {
        add("A");
        try (var other = FileChannel.open(file(), StandardOpenOption.WRITE)) {
            other.lock();
            assertThatThrownBy(registry::scopes).hasMessageContaining("held by another program");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 8192, 20_000})
    void leavesAFileThatIsCutShortAloneUntilABackupReplacesIt(int length) throws Exception {
        Samples.fill(store);
        Path backup = new SqlBackups(store).writeDaily(Progress.NONE);
        byte[] stump = Arrays.copyOf(Files.readAllBytes(file()), length);
        Files.write(file(), stump);

        assertThatThrownBy(() -> add("B")).hasMessageContaining("Restore a backup");
        Path aside = new SqlBackups(store).restore(backup, true, Progress.NONE).orElseThrow();
        assertThat(aside.resolve("registry.mv.db")).hasBinaryContent(stump);
        Samples.assertFilled(store);
    }

    @Test
    void onlyAppendsToItsFileUntilTheDailyBackupCompactsIt() throws Exception {
        Samples.fill(store);
        int header = 8192;
        byte[] before = Files.readAllBytes(file());
        add("B");
        assertThat(Arrays.copyOfRange(Files.readAllBytes(file()), header, before.length))
                .isEqualTo(Arrays.copyOfRange(before, header, before.length));

        new SqlBackups(store).writeDaily(Progress.NONE);
        assertThat(Files.size(file())).isLessThan(before.length);
        add("C");
        Samples.assertFilled(store);
    }

    @Test
    void refusesACalibrationWithAChangedDigit() throws UnusableInput {
        CalibrationRecord record = save(add("A"), "");
        store.change(change -> {
            change.sql().execute("UPDATE calibration_file SET content = REPLACE(content, '0.1', '0.2')");
            return true;
        });

        assertThatThrownBy(() -> registry.load(record)).hasMessageContaining("damaged");
    }

    @Test
    void keepsTheNewestDailyBackupsOfDaysWithChanges() throws UnusableInput {
        add("A");
        assertThat(backupsOn(0).isDue()).isTrue();
        for (int day = 0; day <= BackupFolder.DAILY_KEPT; day++) {
            backupsOn(day).writeDaily(Progress.NONE);
        }

        List<Path> kept = BackupFolder.of(home, store.settings().database()).dailies();
        assertThat(kept).hasSize(BackupFolder.DAILY_KEPT).noneMatch(file -> file.endsWith("daily-2026-03-01.zip"));
        assertThat(backupsOn(20).isDue()).isFalse();
        add("B");
        assertThat(backupsOn(20).isDue()).isTrue();
    }

    private Backups backupsOn(int day) {
        return new SqlBackups(Samples.station(home, environment, Samples.NOON.plus(Duration.ofDays(day))));
    }

    private Path file() {
        return home.resolve("registry/registry.mv.db");
    }
}
