package org.orthoscope.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.FrameReader;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Recording;
import org.orthoscope.casebook.Visit;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.registry.Snapshot;

class RecordingTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @TempDir
    Path home;

    private Clinic clinic;
    private RunningRecording running;

    @BeforeEach
    void startARecording() throws UnusableInput {
        clinic = new Clinic(home);
        clinic.room.start(Patient.withId("A"));
        var frame = new Frame(Clinic.CAMERA, Clinic.picture(45), System.nanoTime());
        running = RunningRecording.start(
                clinic.room, frame, clinic.assessor.assess(frame, clinic.first, Instant.now()), Instant.now(), home);
        for (int i = 1; i <= 3; i++) {
            running.hear(
                    new Frame(Clinic.CAMERA, Clinic.picture(45), System.nanoTime() + i * 200_000_000L), clinic.first);
        }
    }

    @AfterEach
    void leaveTheRoom() {
        clinic.room.shutDown(PATIENCE);
    }

    @Test
    void aFrameOfItGoesToItsOwnProcedureWithItsOwnCalibrationAndTime(@TempDir Path elsewhere) throws Exception {
        clinic.room.start(Patient.withId("B"));
        Recording recording = finished();
        Source copy = Sources.video(
                Files.copy(Recording.file(home, recording.taking().uid()), elsewhere.resolve("renamed.mp4")));
        copy.playback().orElseThrow().seek(Duration.ofMillis(450));
        Frame frame;
        try (FrameReader reader = copy.open(Clinic.SIZE)) {
            frame = reader.next().orElseThrow();
        }

        AssessedFrame assessed =
                clinic.assessor.assess(frame, clinic.second, Instant.now().plus(Duration.ofDays(30)));
        long number = clinic.room
                .keep(clinic.room.capture(assessed))
                .await(Progress.NONE)
                .item()
                .orElseThrow();

        Snapshot snapshot = clinic.stills.procedures().snapshot(number);
        assertThat(clinic.casebook.visit(snapshot.procedureId()).patient().id()).contains("A");
        assertThat(snapshot.serial()).contains("S1");
        assertThat(snapshot.calibrationId())
                .hasValue(clinic.first.calibrations().get(0).id());
        assertThat(Duration.between(recording.taking().at(), snapshot.takenAt()))
                .isPositive()
                .isLessThanOrEqualTo(recording.length().orElseThrow());
        assertThat(snapshot.cautions()).isEmpty();
    }

    @Test
    void anExitClosesItAndFilesWhatIsQueued() throws UnusableInput {
        var frame = new Frame(Clinic.CAMERA, Clinic.picture(45), 0);
        clinic.room.keep(clinic.room.capture(clinic.assessor.assess(frame, clinic.first, Instant.now())));

        assertThat(clinic.room.shutDown(PATIENCE).waiting()).isZero();

        Visit visit = clinic.casebook.visit(1);
        assertThat(visit.items())
                .extracting(Item::kind)
                .containsExactlyInAnyOrder(Item.Kind.RECORDING, Item.Kind.SNAPSHOT);
        assertThat(visit.endedAt()).isPresent();
        assertThat(clinic.casebook.recording(1).length().orElseThrow()).isGreaterThan(Duration.ofMillis(600));
    }

    @Test
    void stopsWhenAnotherScopeIsSelected() {
        running.hear(new Frame(Clinic.CAMERA, Clinic.picture(45), System.nanoTime()), clinic.second);

        assertThat(running.settled().toCompletableFuture().join().trouble())
                .hasValueSatisfying(cause -> assertThat(cause).contains("scope or its calibration changed"));
    }

    @Test
    void isExportedCorrectedAndDeletedWithItsProcedure(@TempDir Path folder) throws UnusableInput {
        running.stop();
        Path video = Recording.file(home, finished().taking().uid());
        clinic.casebook.label(clinic.casebook.picture(1), "../Carina");

        List<Path> files = new PictureExport(clinic.casebook, clinic.stills, home)
                .write(clinic.casebook.visit(1), folder, Progress.NONE);

        assertThat(files).containsExactly(folder.resolve("procedure 1 recording 1 ___Carina corrected.mp4"));
        assertThat(Sources.video(files.get(0)).corrected()).isTrue();
        assertThat(video).exists();
        clinic.room.release(clinic.casebook.visit(1).opening().uid());
        clinic.stills.procedures().erase(clinic.stills.procedures().proceduresOf("A"));
        assertThat(video).doesNotExist();
        assertThat(clinic.casebook.visits()).isEmpty();
    }

    private Recording finished() throws UnusableInput {
        return clinic.casebook.recording(running.settled()
                .toCompletableFuture()
                .join()
                .receipt()
                .await(Progress.NONE)
                .item()
                .orElseThrow());
    }
}
