package org.orthoscope.registry.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Intake;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Visit;
import org.orthoscope.registry.AuditTrail;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Snapshot;

/** What holds of procedures on every kind of database. */
abstract class CasebookContract {
    @TempDir
    Path home;

    Map<String, String> environment;
    Store store;
    Registry registry;
    private Casebook casebook;
    private Intake intake;

    /** The environment of a station that uses a new, empty database. */
    abstract Map<String, String> newDatabase() throws Exception;

    @BeforeEach
    void open() throws Exception {
        environment = newDatabase();
        store = Samples.station(home, environment, Samples.NOON);
        registry = new SqlRegistry(store);
        casebook = new SqlCasebook(store);
        intake = new SqlIntake(store);
    }

    @Test
    void aRepeatedDeliveryChangesNothingAndABackupHoldsItAll(@TempDir Path elsewhere) throws UnusableInput {
        Samples.fill(store);
        Samples.fillCasebook(store);

        intake.open(Samples.OPENING.withPatient(Patient.UNKNOWN));
        intake.keepSnapshot(Samples.OPENING, Optional.empty(), Samples.taking(1), Samples.noise(5));
        intake.keepRecording(Samples.OPENING, Samples.taking(2), Optional.empty());
        intake.end(Samples.OPENING.uid(), Samples.NOON);
        new SqlBackups(store).write(home.resolve("backup.zip"), Progress.NONE);

        Store restored = Samples.station(elsewhere, Map.of(), Samples.NOON);
        new SqlBackups(restored).restore(home.resolve("backup.zip"), false, Progress.NONE);
        Samples.assertCasebookFilled(restored);
        assertThat(new SqlAuditTrail(store).newest(Optional.empty(), 99).toString())
                .doesNotContain("Q-5", "Ørsted", "1970", "lines");
    }

    @Test
    void anotherPatientIdMakesAnotherStudyAndDropsTheWrongName() throws UnusableInput {
        var procedures = new SqlProcedures(store);
        long number = intake.open(Samples.OPENING).procedure();
        Visit before = casebook.visit(number);

        casebook.identify(before, new Patient(before.patient().id(), "Ørsted, Irina", Optional.empty()));
        assertThat(casebook.visit(number).study()).isEqualTo(before.study());
        procedures.identify(procedures.procedure(number), "R-6");

        assertThat(casebook.visit(number).study()).isNotEqualTo(before.study());
        assertThat(casebook.visit(number).patient()).isEqualTo(Patient.withId("R-6"));
        assertThatThrownBy(() -> casebook.setNote(before, "Late")).hasMessageContaining("changed meanwhile");
    }

    @Test
    void aMeasurementMovesOnlyWithAllOfItsFramesAndDiesWithAny() throws UnusableInput {
        Samples.fill(store);
        var procedures = new SqlProcedures(store);
        for (int i = 1; i <= 3; i++) {
            intake.keepSnapshot(Samples.OPENING, Optional.empty(), Samples.taking(i), Samples.noise(i));
        }
        Snapshot measured = procedures.snapshot(2);
        procedures.save(
                measured,
                "{}",
                Optional.of(procedures.save(measured, "{\"normal\": {\"frame\": 3}}", Optional.empty())));
        Item second = casebook.picture(3);
        Visit other = casebook.visit(1);

        assertThatThrownBy(() -> casebook.move(List.of(second), other))
                .hasMessageContaining("without measurement 4, snapshot 2");
        casebook.move(casebook.boundTo(second), other);
        assertThat(casebook.visit(2).items()).extracting(Item::title).containsExactly("Snapshot 4");
        assertThatThrownBy(() -> casebook.delete(List.of(second))).hasMessageContaining("moved, replaced or deleted");

        casebook.delete(casebook.restingOn(casebook.picture(3)));
        assertThat(casebook.visit(1).items())
                .extracting(Item::title)
                .containsExactly("Snapshot 1", "Measurement 2", "Snapshot 2");
        assertThat(procedures.measurements(procedures.snapshot(2))).isEmpty();
        assertThat(new SqlAuditTrail(store).newest(Optional.empty(), 5))
                .extracting(AuditTrail.Entry::detail)
                .contains("Snapshot 3 in procedure 1", "Snapshot 3 from procedure 2 to procedure 1");
    }

    @Test
    void aFrameFollowsItsRecordingToAnotherProcedure() throws UnusableInput {
        Samples.fill(store);
        Samples.fillCasebook(store);
        casebook.move(List.of(casebook.picture(3)), casebook.visit(1));

        Intake.Filed filed = intake.keepSnapshot(
                Samples.OPENING, Optional.of(Samples.taking(2).uid()), Samples.taking(7), Samples.noise(7));

        assertThat(filed.procedure()).isOne();
    }

    @Test
    void mergingDropsTheProvisionalProcedureAndThePreviousVisitIsTheSamePatients() throws UnusableInput {
        Samples.fill(store);
        var provisional = new Opening(new UUID(3, 3), Samples.NOON.plusSeconds(9), "Ana", Patient.UNKNOWN);
        Opening again = Samples.OPENING.withPatient(Patient.withId("p-77"));
        intake.keepSnapshot(provisional, Optional.empty(), Samples.taking(1), Samples.noise(1));

        Visit merged = casebook.visit(intake.merge(provisional.uid(), again).procedure());

        assertThat(casebook.visits()).extracting(Visit::number).containsExactly(3L, 1L);
        assertThat(merged.items()).hasSize(1);
        assertThat(casebook.previous(merged)).contains(casebook.visit(1));
        assertThat(casebook.previous(casebook.visit(1))).isEmpty();
    }
}
