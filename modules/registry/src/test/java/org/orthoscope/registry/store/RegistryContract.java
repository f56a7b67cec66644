package org.orthoscope.registry.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.AuditTrail;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Drift;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Readiness;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Schedule;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.Snapshot;

/** What holds on every kind of database. */
abstract class RegistryContract extends CasebookContract {
    @Test
    void anotherStationSeesAllThatWasStored() throws UnusableInput {
        String before = registry.stamp();
        Samples.fill(store);

        Samples.assertFilled(Samples.station(home, environment, Samples.NOON));
        assertThat(registry.stamp()).isNotEqualTo(before);
    }

    @Test
    void matchesSerialsWhateverTheirCaseOrSpacesAndKeepsTextAsText() throws UnusableInput {
        Scope scope = registry.add(ScopeDetails.of("  007-bé ", "'; DROP TABLE scope; --"));

        assertThat(registry.find("\u00a0007-BE\u0301\r\n")).contains(scope);
        assertThat(registry.find("7-bé")).isEmpty();
        assertThatThrownBy(() -> add("007-BÉ")).hasMessageContaining("\"007-bé\" is already");
        assertThatThrownBy(() -> add("zero\u200bwidth")).hasMessageContaining("invisible");
    }

    @Test
    void eachModeHasOneActiveCalibrationEvenIfAClockGoesBack() throws UnusableInput {
        Scope scope = add("A");
        CalibrationRecord old = save(scope, "");
        CalibrationRecord near = save(scope, "Near");
        CalibrationRecord renewed = new SqlRegistry(Samples.station(home, environment, Samples.NOON.minusSeconds(60)))
                .save(scope, "standard", Samples.calibration(0.2), List.of());

        assertThat(registry.require("A").activeCalibrations()).containsExactly(renewed, near);
        assertThat(registry.require("A").calibrationFor(new CaptureMode(Samples.SIZE, "NEAR")))
                .contains(near);
        assertThat(Drift.of(scope, registry, Progress.NONE)).singleElement().satisfies(drift -> {
            assertThat(drift.baseline()).isEqualTo(old);
            assertThat(drift.points().get(0).comparison().largestPx()).isGreaterThan(0.5);
        });
        registry.activate(old);
        assertThat(registry.require("A").activeCalibrations()).containsExactly(near, old);
    }

    @Test
    void revokingIsFinalAndNothingStepsIn() throws UnusableInput {
        Scope scope = add("A");
        save(scope, "");
        CalibrationRecord bad = save(scope, "");

        assertThatThrownBy(() -> registry.revoke(bad, " ")).hasMessageContaining("reason is empty");
        registry.revoke(bad, "Wrong pitch");
        assertThat(registry.require("A").readiness(Samples.NOON)).isEqualTo(Readiness.UNCALIBRATED);
        assertThatThrownBy(() -> registry.activate(bad)).hasMessageContaining("revoked");
    }

    @Test
    void fallsDueByTheScheduleAndAtOnceAfterARepair() throws UnusableInput {
        Scope scope = add("A");
        CalibrationRecord old = save(scope, "");
        registry.setSchedule(new Schedule(30, 7));
        CalibrationRecord record = save(scope, "");
        assertThat(Stream.of(29, 30, 36, 37).map(days -> record.readiness(Samples.NOON.plus(Duration.ofDays(days)))))
                .containsExactly(Readiness.READY, Readiness.DUE, Readiness.DUE, Readiness.OVERDUE);

        registry.edit(registry.edit(scope, scope.details().withStatus(Scope.Status.IN_REPAIR)), scope.details());
        registry.activate(old);
        assertThat(registry.require("A").readiness(Samples.NOON.minusSeconds(60)))
                .isEqualTo(Readiness.DUE);
        assertThat(save(scope, "").readiness(Samples.NOON)).isEqualTo(Readiness.READY);
    }

    @Test
    void ofStationsThatEditAtOnceOneWinsAndTheOthersAreTold() throws UnusableInput {
        Scope seen = add("A");
        List<CompletableFuture<String>> edits = Stream.of("1", "2", "3", "4")
                .map(model -> CompletableFuture.supplyAsync(() -> edit(seen, model), task -> new Thread(task).start()))
                .toList();

        List<String> outcomes = edits.stream().map(CompletableFuture::join).toList();
        assertThat(outcomes).containsOnlyOnce(registry.require("A").model());
        assertThat(outcomes)
                .filteredOn(text -> text.startsWith("Someone else has edited"))
                .hasSize(3);
    }

    @Test
    void aRefusedBatchLeavesNeitherRowsNorAuditEntries() throws UnusableInput {
        var edit = new Registry.Edit(Optional.empty(), ScopeDetails.of("A", ""));

        assertThatThrownBy(() -> registry.apply(List.of(edit, edit), Progress.NONE))
                .hasMessageContaining("already");
        assertThat(registry.scopes()).isEmpty();
        assertThat(new SqlAuditTrail(store).newest(Optional.empty(), 9)).isEmpty();
    }

    @Test
    void auditsEveryChangeWithItsOperatorAndNoPatient() throws UnusableInput {
        new LocalStation(store).setOperator("Ana");
        Samples.fill(store);

        List<AuditTrail.Entry> entries = new SqlAuditTrail(store).newest(Optional.empty(), 99);
        assertThat(entries)
                .hasSize(10)
                .extracting(AuditTrail.Entry::operator, AuditTrail.Entry::at)
                .containsOnly(tuple("Ana", Samples.NOON));
        assertThat(entries.get(0).detail()).contains("Measurement 2", "with calibration 2");
        assertThat(entries.toString()).doesNotContain("P-77");
    }

    @Test
    void revokingACalibrationFlagsTheMeasurementsMadeWithIt() throws UnusableInput {
        Samples.fill(store);
        var procedures = new SqlProcedures(store);
        assertThat(procedures.measurementsOf("P-77")).hasSize(2).noneMatch(Measurement::calibrationRevoked);

        assertThat(procedures.withRevokedCalibration()).isEmpty();

        registry.revoke(registry.calibration(2), "Dropped");

        assertThat(procedures.withRevokedCalibration()).containsExactly(1L);
        assertThat(procedures.measurements(procedures.procedure(1)))
                .hasSize(2)
                .allMatch(Measurement::calibrationRevoked);
    }

    @Test
    void erasingAPatientLeavesTheOthersAndAnAuditEntryWithoutTheId() throws UnusableInput {
        Samples.fill(store);
        var procedures = new SqlProcedures(store);
        var other = procedures.identify(procedures.start(Optional.empty()), "P-78");
        List<String> cautions = List.of("Overdue", "Field stop moved");
        procedures.keep(other, Samples.noise(3), Samples.NOON, Optional.empty(), Optional.empty(), false, cautions);

        procedures.erase(procedures.proceduresOf("p-77"));

        assertThat(procedures.procedures()).containsExactly(other);
        assertThat(procedures.snapshots(other)).extracting(Snapshot::cautions).containsExactly(cautions);
        assertThat(store.<Long>read(-1L, sql -> sql.number("SELECT COUNT(*) FROM snapshot_picture")))
                .isOne();
        assertThat(store.<Long>read(-1L, sql -> sql.number("SELECT COUNT(*) FROM measurement")))
                .isZero();
        assertThat(new SqlAuditTrail(store).newest(Optional.empty(), 100).toString())
                .contains("procedure deleted", "patient ID set")
                .doesNotContain("P-7");
    }

    @Test
    void aStaleOrAmbiguousListOfInstrumentsChangesNothing() throws UnusableInput {
        Samples.fill(store);
        var instruments = new SqlInstruments(store);
        var twice = List.of(Samples.FORCEPS.get(0), Samples.FORCEPS.get(0));

        assertThatThrownBy(() -> instruments.replace(List.of(), List.of())).hasMessageContaining("Someone else");
        assertThatThrownBy(() -> instruments.replace(Samples.FORCEPS, twice)).hasMessageContaining("same as another");
        assertThat(instruments.list()).isEqualTo(Samples.FORCEPS);
    }

    @Test
    void aMeasurementIsSupersededOnlyOnce() throws UnusableInput {
        Samples.fill(store);
        var procedures = new SqlProcedures(store);
        Snapshot snapshot = procedures.snapshot(1);
        Optional<Measurement> first =
                Optional.of(procedures.measurements(snapshot).get(0));

        assertThatThrownBy(() -> procedures.save(snapshot, "{}", first)).hasMessageContaining("already replaced");
    }

    @Test
    void restoresABackupKeepsWhatItReplacesAndReusesNoNumber(@TempDir Path elsewhere) throws UnusableInput {
        Samples.fill(store);
        var backups = new SqlBackups(store);
        Path file = home.resolve("backup.zip");
        backups.write(file, Progress.NONE);
        CalibrationRecord later = save(add("later"), "");

        assertThatThrownBy(() -> backups.restore(file, false, Progress.NONE)).hasMessageContaining("not empty");
        Path kept = backups.restore(file, true, Progress.NONE).orElseThrow();
        Samples.assertFilled(store);
        assertThat(save(add("later"), "").id()).isGreaterThan(later.id());

        Store embedded = Samples.station(elsewhere, Map.of(), Samples.NOON);
        new SqlBackups(embedded).restore(kept, false, Progress.NONE);
        Samples.assertFilled(embedded);
        assertThat(new SqlRegistry(embedded).calibration(later.id())).isEqualTo(later);
    }

    @Test
    void aBackupThatIsCutShortChangesNothing() throws Exception {
        Samples.fill(store);
        Path file = home.resolve("backup.zip");
        new SqlBackups(store).write(file, Progress.NONE);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) / 2));

        assertThatThrownBy(() -> new SqlBackups(store).restore(file, true, Progress.NONE))
                .hasMessageContaining("cut short");
        Samples.assertFilled(store);
    }

    @Test
    void backsUpBeforeAMigrationAfterWhichTheOlderReleaseRefuses(@TempDir Path scripts) throws Exception {
        add("A");
        int version = Schema.CURRENT.version() + 1;
        Files.writeString(
                scripts.resolve("V" + version + "__next.sql"), "ALTER TABLE scope ADD COLUMN owner VARCHAR(9);");
        var next = new Schema(version, List.of(Schema.CURRENT.locations().get(0), "filesystem:" + scripts));

        assertThat(new SqlRegistry(new Store(store.settings(), Clock.systemUTC(), next)).scopes())
                .hasSize(1);
        assertThat(BackupFolder.of(home, store.settings().database()).path())
                .isDirectoryContaining("glob:**before-migration-*.zip");
        assertThatThrownBy(() -> add("B")).hasMessageContaining("newer Orthoscope");
    }

    Scope add(String serial) throws UnusableInput {
        return registry.add(ScopeDetails.of(serial, ""));
    }

    CalibrationRecord save(Scope scope, String mode) throws UnusableInput {
        return registry.save(scope, mode, Samples.calibration(0.1), List.of());
    }

    private String edit(Scope seen, String model) {
        try {
            return registry.edit(seen, ScopeDetails.of(seen.serial(), model)).model();
        } catch (UnusableInput refusal) {
            return refusal.getMessage();
        }
    }
}
