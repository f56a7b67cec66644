package org.orthoscope.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Patient;
import org.orthoscope.procedure.filing.FolderSpool;
import org.orthoscope.registry.Procedure;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.registry.store.SqlIntake;
import org.orthoscope.registry.store.SqlProcedures;

/**
 * Random days in a room. The test knows who is really on the table. The nurse always tells the truth, but often forgets to
 * start or end a procedure; then only the time or the next scope gives the change away.
 */
class MisfilingTest {
    private static final int STEPS = 80;

    /** A snapshot as it ended up in a registry. */
    private record Landed(int frame, Object procedure, Optional<String> patientId) {}

    @Test
    void aThousandDaysMisfileAndLoseNothing() throws UnusableInput {

        int named = 0;
        for (int seed = 0; seed < 1000; seed++) {
            var ledger = new Ledger();
            var day = new Day(new Stage(ledger, ledger), seed, full -> ledger.diskIsFull = full);
            day.play(STEPS);

            List<Landed> landed = ledger.snapshots.values().stream()
                    .map(kept -> new Landed(
                            kept.frame(),
                            kept.procedure(),
                            ledger.patients.get(kept.procedure()).id()))
                    .toList();
            day.check(landed);
            assertThat(ledger.spooled).isEmpty();

            named += (int)
                    landed.stream().filter(it -> it.patientId().isPresent()).count();
        }
        assertThat(named).as("the days are not idle ones").isGreaterThan(5000);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void soDoDaysWithTheRealRegistryAndDisk(int seed, @TempDir Path home) throws UnusableInput {
        var day = new Day(new Stage(new SqlIntake(home), new FolderSpool(home.resolve("waiting"))), seed, full -> {});
        day.play(STEPS / 2);

        var procedures = new SqlProcedures(home);
        List<Landed> landed = new ArrayList<>();
        for (Procedure procedure : procedures.procedures()) {
            for (Snapshot snapshot : procedures.snapshots(procedure)) {
                landed.add(new Landed(
                        procedures.picture(snapshot).pixels()[0] & 0xFFFFFF, procedure.id(), procedure.patientId()));
            }
        }
        assertThat(landed).isNotEmpty();
        day.check(landed);
    }

    private static final class Day {
        private final Stage stage;
        private final Random random;
        private final int seed;
        private final Consumer<Boolean> fillDisk;
        /** Who was on the table when each kept frame was taken. */
        private final Map<Integer, String> truth = new HashMap<>();

        private final Map<Capture, String> frozen = new LinkedHashMap<>();
        private final Set<Integer> reportedSaved = new HashSet<>();
        private final Set<Integer> takenUnderAName = new HashSet<>();
        private int patient;
        private int scope;

        Day(Stage stage, int seed, Consumer<Boolean> fillDisk) {
            this.stage = stage;
            this.seed = seed;
            this.fillDisk = fillDisk;
            random = new Random(seed);
            stage.room.noteScope(Optional.of("S0"));
        }

        void play(int steps) throws UnusableInput {
            for (int i = 0; i < steps; i++) {
                stage.pass(Duration.ofSeconds(random.nextInt(90)));
                if (random.nextBoolean()) {
                    act();
                } else {
                    machine();
                }
            }
            stage.gate.absent = false;
            stage.gate.losesAnswers = false;
            stage.drain();
        }

        void check(List<Landed> landed) {
            String name = "seed " + seed;
            assertThat(landed)
                    .as(name)
                    .extracting(Landed::frame)
                    .containsExactlyInAnyOrderElementsOf(truth.keySet())
                    .containsAll(reportedSaved);
            Map<Object, String> owners = new HashMap<>();
            for (Landed snapshot : landed) {
                String real = truth.get(snapshot.frame());
                assertThat(snapshot.patientId().orElse(takenUnderAName.contains(snapshot.frame()) ? "nobody" : real))
                        .as(name)
                        .isEqualTo(real);
                assertThat(owners.computeIfAbsent(snapshot.procedure(), any -> real))
                        .as(name)
                        .isEqualTo(real);
            }
        }

        private void act() throws UnusableInput {
            switch (random.nextInt(12)) {
                case 0, 1 -> nextPatient();
                case 2 -> frozen.put(stage.room.freeze(stage.frame()), onTheTable());
                // A frame that was frozen for any earlier patient is dealt with only now.
                case 3 ->
                    frozen.entrySet().stream()
                            .skip(random.nextInt(frozen.size() + 1))
                            .findFirst()
                            .ifPresent(late -> keep(late.getKey(), late.getValue()));
                case 4 -> answer();
                case 5 -> stage.pass(Duration.ofMinutes(random.nextInt(40)));
                case 6 -> scan();
                default -> keep(stage.room.capture(stage.frame()), onTheTable());
            }
        }

        private void machine() {
            switch (random.nextInt(12)) {
                case 0 -> stage.gate.absent = random.nextBoolean();
                case 1 -> stage.gate.losesAnswers = random.nextInt(3) == 0;
                case 2 -> fillDisk.accept(random.nextInt(4) == 0);
                case 3 -> exit();
                case 4 -> stage.room.queue().retry();
                case 5 -> stage.room.checkTime();
                case 6, 7, 8 -> Optional.ofNullable(stage.writes.poll()).ifPresent(Runnable::run);
                default -> Optional.ofNullable(stage.sends.poll()).ifPresent(Runnable::run);
            }
        }

        private void nextPatient() {
            patient++;
            switch (random.nextInt(7)) {
                case 0 -> stage.room.end();
                case 1 -> stage.pass(ProcedureRoom.IDLE_LIMIT);
                case 2 -> {
                    stage.pass(ProcedureRoom.SETTING_UP);
                    scan();
                }
                case 3 -> stage.pass(Duration.ofHours(14));
                default -> stage.room.start(Patient.withId(onTheTable()));
            }
        }

        private void scan() {
            stage.room.noteScope(Optional.of("S" + ++scope));
        }

        private void answer() throws UnusableInput {
            stage.room.checkTime();
            ProcedureRoom.State state = stage.room.state();
            if (state.question().isPresent()) {
                ProcedureRoom.Question question = state.question().get();
                if (question.procedure().patient().id().equals(Optional.of(onTheTable()))) {
                    stage.room.confirm(question);
                } else {
                    stage.room.deny(question);
                }
            } else if (state.open()
                    .filter(open -> open.patient().id().isEmpty())
                    .isPresent()) {
                stage.room.name(state.open().get(), Patient.withId(onTheTable()));
            }
        }

        /** The desktop exits without asking only once nothing is unsafe. The registry may still be away. */
        private void exit() {
            stage.room.end();
            stage.write();
            if (stage.room.queue().status().unsafe() == 0) {
                frozen.clear();
                stage.restart();
                stage.room.noteScope(Optional.of("S" + scope));
            }
        }

        private void keep(Capture capture, String real) {
            int frame = capture.frame().raw().pixels()[0];
            truth.put(frame, real);
            capture.procedure().patient().id().ifPresent(id -> takenUnderAName.add(frame));
            stage.room.keep(capture).whenFiled(filed -> reportedSaved.add(frame));
        }

        private String onTheTable() {
            return "P" + patient;
        }
    }
}
