package org.orthoscope.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orthoscope.base.Progress;
import org.orthoscope.casebook.Intake;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Visit;
import org.orthoscope.procedure.filing.FilingQueue;
import org.orthoscope.procedure.filing.Receipt;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Origin;

class ProcedureRoomTest {
    private static final Patient A = new Patient(Optional.of("A"), "Doe, Jane", Optional.of(LocalDate.of(1970, 1, 31)));
    private static final Patient B = Patient.withId("B");

    private final Ledger ledger = new Ledger();
    private final Stage stage = new Stage(ledger, ledger);
    private final ProcedureRoom room = stage.room;

    @Test
    void snapshotsThatWaitForABackupStayWithTheirPatientAndAreNotCalledSavedMeanwhile() {
        room.start(A);
        List<Intake.Filed> saved = new ArrayList<>();
        for (int press = 0; press < 3; press++) {
            stage.snapshot().whenFiled(saved::add);
        }
        room.start(B);
        stage.snapshot();
        stage.write();
        assertThat(saved).isEmpty();

        stage.drain();

        assertThat(owners()).containsExactly(A, A, A, B);
        assertThat(saved).hasSize(3);
    }

    @ParameterizedTest
    @EnumSource(Lapse.class)
    void aLapseAsksAndKeepsPicturesApartUntilItIsTheSamePatient(Lapse lapse) {
        stage.now = stage.now.withHour(lapse == Lapse.NEW_DAY ? 23 : 9).withMinute(58);
        room.noteScope(Optional.of("S1"));
        room.start(A);
        stage.snapshot();
        switch (lapse) {
            case IDLE -> stage.pass(ProcedureRoom.IDLE_LIMIT);
            case NEW_DAY -> stage.pass(Duration.ofMinutes(3));
            case OTHER_SCOPE -> room.noteScope(Optional.of("S2"));
        }

        stage.snapshot();
        stage.drain();
        assertThat(owners()).containsExactly(A, Patient.UNKNOWN);
        assertThat(room.state().question().orElseThrow().lapse()).isEqualTo(lapse);

        room.confirm(room.state().question().orElseThrow());
        stage.snapshot();
        stage.drain();
        assertThat(owners()).containsExactly(A, A, A);
    }

    @Test
    void tomorrowFindsNoProcedureOpen() {
        room.start(A);
        stage.pass(Duration.ofDays(1));

        room.checkTime();

        assertThat(room.state()).isEqualTo(new ProcedureRoom.State(Optional.empty(), Optional.empty()));
    }

    @Test
    void patientsWithoutAnIdNeverShareAProcedure() {
        stage.snapshot();
        stage.pass(ProcedureRoom.IDLE_LIMIT);
        stage.snapshot();
        stage.drain();

        assertThat(room.state().question()).isEmpty();
        assertThat(ledger.snapshots.values())
                .extracting(Ledger.Kept::procedure)
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void scanningTheScopeJustAfterEnteringThePatientAsksNothing() {
        room.noteScope(Optional.of("last patient's"));
        room.start(A);
        stage.pass(Duration.ofMinutes(2));

        room.noteScope(Optional.of("S2"));

        assertThat(stage.open().serial()).contains("S2");
        assertThat(stage.open().patient()).isEqualTo(A);
    }

    @Test
    void whatAProcedureOwnsIsOutOfReachInAQuestionAndGoneAtTheEnd() {
        room.start(A);
        OpenProcedure first = stage.open();
        var ct = new Scan(new AtomicInteger());
        first.own(Scan.class, ct);

        stage.pass(ProcedureRoom.IDLE_LIMIT);
        assertThat(room.present().owned(Scan.class)).isEmpty();
        assertThat(ct.suspensions()).hasValue(1);
        room.confirm(room.state().question().orElseThrow());
        assertThat(room.present().owned(Scan.class)).contains(ct);

        room.start(B);
        assertThat(first.owned(Scan.class)).isEmpty();
        assertThat(room.present().owned(Scan.class)).isEmpty();
        assertThat(first.own(Scan.class, ct)).isFalse();
    }

    @Test
    void aFileNeverGoesToThePatientInTheRoom() {
        room.start(A);
        Stream.of("one", "one", "two").forEach(file -> {
            AssessedFrame live = stage.frame();
            room.keep(room.capture(new AssessedFrame(
                    live.raw(),
                    new Origin.Foreign(file, Instant.EPOCH),
                    Instant.EPOCH,
                    live.scope(),
                    live.record(),
                    live.correction(),
                    false,
                    List.of())));
        });
        stage.drain();

        assertThat(owners()).hasSize(3).containsOnly(Patient.UNKNOWN);
        assertThat(ledger.snapshots.values().stream()
                        .map(Ledger.Kept::procedure)
                        .distinct())
                .hasSize(2);
    }

    @Test
    void aFrozenFrameIsOneSnapshotHoweverOftenItIsKept() {
        Capture frozen = room.freeze(stage.frame());
        room.keep(frozen);
        room.keep(frozen);
        stage.drain();

        assertThat(ledger.snapshots).hasSize(1);
    }

    @Test
    void aProcedureThatWasGivenAnotherPatientElsewhereEnds() {
        room.start(A);
        Opening opening = stage.open().opening();

        room.noteStored(new Visit(1, opening, opening.uid(), Optional.empty(), "", List.of()));
        assertThat(room.state().open()).isPresent();
        room.noteStored(new Visit(1, opening.withPatient(B), opening.uid(), Optional.empty(), "", List.of()));
        assertThat(room.state().open()).isEmpty();
    }

    @Test
    void whatTheDiskCannotTakeIsUnsafeUntilTheRegistryHasIt() {
        ledger.diskIsFull = true;
        stage.gate.absent = true;
        Receipt receipt = stage.snapshot();
        stage.drain();
        assertThat(room.queue().status().unsafe()).isOne();
        assertThatThrownBy(() -> receipt.await(Progress.NONE))
                .hasMessageContaining("cannot be reached")
                .hasMessageContaining("Do not exit");

        stage.gate.absent = false;
        stage.drain();

        assertThat(room.queue().status()).isEqualTo(new FilingQueue.Status(0, 0, Optional.empty(), List.of()));
        assertThat(ledger.snapshots).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "31.01.1970, in the form",
        "1970-02-30, in the form",
        "2026-03-03, Check the year",
        "0970-01-31, Check the year"
    })
    void refusesABirthDateThatCouldBeMisreadOrCannotBe(String typed, String cause) {
        assertThatThrownBy(() -> Patients.typed("A", "", typed, stage.now.toLocalDate()))
                .hasMessageContaining(cause);
    }

    private List<Patient> owners() {
        return ledger.snapshots.values().stream()
                .map(kept -> ledger.patients.get(kept.procedure()))
                .toList();
    }

    private record Scan(AtomicInteger suspensions) implements Belonging {
        @Override
        public void suspend() {
            suspensions.incrementAndGet();
        }
    }
}
