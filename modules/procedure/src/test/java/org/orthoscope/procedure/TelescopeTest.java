package org.orthoscope.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Caution;
import org.orthoscope.procedure.frames.FeedAssessor;
import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.procedure.frames.StretchAssessor;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeField;
import org.orthoscope.registry.Snapshot;

/** The first scope is a rigid telescope, whose stop had a radius of 45 px at calibration. */
class TelescopeTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @TempDir
    Path home;

    private Clinic clinic;
    private Setup setup;

    @BeforeEach
    void markTheScope() throws UnusableInput {
        clinic = new Clinic(home);
        setup = marked("yes");
    }

    @AfterEach
    void leaveTheRoom() {
        clinic.room.shutDown(PATIENCE);
    }

    @Test
    void aSnapshotReopensWithTheCalibrationThatItWasShownWithWhateverBecomesOfTheMark() throws UnusableInput {
        AssessedFrame held = live(54);
        AssessedFrame shown = live(54.6);
        Snapshot snapshot = kept(shown);
        marked("no");

        AssessedFrame reopened = clinic.stills.of(snapshot);

        assertThat(shown.correction()).isSameAs(held.correction());
        assertThat(reopened.correction()).isEqualTo(shown.correction());
        assertThat(reopened.cautions())
                .isEqualTo(shown.cautions())
                .extracting(Caution::kind)
                .containsExactly(Caution.Kind.FOLLOWING_THE_FIELD_STOP);
        assertThat(reopened.requireCalibration().lens().curve().unitPx()).isCloseTo(60 * 1.2, within(0.5));
    }

    @Test
    void aFrameWhoseStopIsNotFoundGivesNoMillimetresNowOrLater() throws UnusableInput {
        live(54);
        AssessedFrame lost = live(200);

        AssessedFrame reopened = clinic.stills.of(kept(lost));

        assertThat(List.of(lost, reopened)).allMatch(AssessedFrame::fieldStopMoved);
        assertThat(reopened.correction()).isEqualTo(lost.correction());
        assertThat(live(54).fieldStopMoved()).isFalse();
    }

    @Test
    void liveTellsOfALostStopAtOnceAndForHalfASecond() {
        var forLive = new FeedAssessor(clinic.records, Runnable::run, () -> {});
        int[] radii = {54, 200, 54, 54};

        assertThat(IntStream.range(0, radii.length)
                        .mapToObj(i -> forLive.assess(
                                new Frame(Clinic.CAMERA, Clinic.picture(radii[i]), i * 300_000_000L),
                                setup,
                                Instant.now())))
                .extracting(AssessedFrame::fieldStopMoved)
                .containsExactly(false, true, true, false);
    }

    @Test
    void framesShareAStudyOnlyAtOneCoupling() {
        assertThat(live(54).sharesCouplingWith(live(54.3))).isTrue();
        assertThat(live(54).sharesCouplingWith(live(40))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"54, false", "45, true", "200, true"})
    void aStretchMustKeepItsCoupling(double laterRadiusPx, boolean moved) throws UnusableInput {
        AssessedFrame first = live(54);
        var stretch = new StretchAssessor(first);
        for (int i = 0; i < 12; i++) {
            stretch.watch(Clinic.picture(i < 8 ? 54 : laterRadiusPx), 0.3 * i);
        }

        AssessedFrame reopened = clinic.stills.of(kept(stretch.frame(Clinic.picture(54), 1)));

        assertThat(stretch.fieldStopMoved()).isEqualTo(moved);
        assertThat(reopened.fieldStopMoved()).isEqualTo(moved);
        assertThat(reopened.correction()).isEqualTo(first.correction());
    }

    @ParameterizedTest
    @CsvSource({"36, corrected.mp4", "200, field stop moved.mp4"})
    void aRecordingIsFollowedFrameByFrameAndItsExportSaysIfItWasNot(double laterRadiusPx, String ending)
            throws Exception {
        var first = new Frame(Clinic.CAMERA, Clinic.picture(54), System.nanoTime());
        var running = RunningRecording.start(clinic.room, first, live(54), Instant.now(), home);
        running.hear(
                new Frame(Clinic.CAMERA, Clinic.picture(laterRadiusPx), first.receivedNanos() + 200_000_000), setup);
        clinic.room.shutDown(PATIENCE);
        marked("no");
        var export = new PictureExport(clinic.casebook, clinic.stills, home);
        Source video = Sources.video(export.videoOf(clinic.casebook.recording(1)));

        AssessedFrame replayed =
                clinic.assessor.assess(new Frame(video, Clinic.picture(36), 0), clinic.second, Instant.now());
        List<Path> files = export.write(clinic.casebook.visit(1), home.resolve("out"), Progress.NONE);

        assertThat(replayed.cautionLines())
                .singleElement()
                .asString()
                .containsPattern("FOLLOWING THE FIELD STOP: Zoom 0.(79|80)");
        assertThat(files).singleElement().asString().endsWith(ending);
        assertThat(home.resolve("out").toFile().list()).hasSize(1);
    }

    private Setup marked(String answer) throws UnusableInput {
        Scope scope = clinic.registry.require("S1");
        return Setup.of(
                clinic.registry.edit(
                        scope, ScopeField.apply(scope.details(), Map.of(ScopeField.RIGID_TELESCOPE, answer))),
                "");
    }

    private AssessedFrame live(double radiusPx) {
        return clinic.assessor.assess(new Frame(Clinic.CAMERA, Clinic.picture(radiusPx), 0), setup, Instant.now());
    }

    private Snapshot kept(AssessedFrame frame) throws UnusableInput {
        return clinic.stills
                .procedures()
                .snapshot(clinic.room
                        .keep(clinic.room.capture(frame))
                        .await(Progress.NONE)
                        .item()
                        .orElseThrow());
    }
}
