package org.orthoscope.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Sources;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Caution;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Procedures;
import org.orthoscope.registry.Snapshot;

class AssessmentTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"45, false", "54, true", "38, true"})
    void aFileAPlayedFileAndASnapshotAgreeOnTheFieldStop(double radiusPx, boolean moved) throws UnusableInput {
        var clinic = new Clinic(home);
        Path file = home.resolve("frame.png");
        PictureFiles.write(Clinic.picture(radiusPx), file);
        CalibrationRecord record = clinic.first.calibrations().get(0);
        Procedures procedures = clinic.stills.procedures();
        Snapshot unchecked = procedures.keep(
                procedures.start(Optional.empty()),
                Clinic.picture(radiusPx),
                Instant.now(),
                clinic.first.scope(),
                Optional.of(record),
                false);

        assertThat(List.of(
                        clinic.stills.ofFile(file, clinic.first),
                        StillFrames.ofFile(file, clinic.registry.load(record)),
                        clinic.stills.of(unchecked),
                        clinic.assessor.assess(
                                new Frame(Sources.picture(file), Clinic.picture(radiusPx), 0),
                                clinic.first,
                                Instant.now())))
                .extracting(AssessedFrame::fieldStopMoved)
                .containsOnly(moved);
    }

    @Test
    void aFileThatPlaysHasItsOwnTimeAndSaysWhatIsAssumed() throws Exception {
        var clinic = new Clinic(home);
        Path file = home.resolve("frame.png");
        PictureFiles.write(Clinic.picture(45), file);
        Instant taken = Instant.parse("2020-05-06T07:08:09Z");
        Files.setLastModifiedTime(file, FileTime.from(taken));

        AssessedFrame frame = clinic.assessor.assess(
                new Frame(Sources.picture(file), Clinic.picture(45), 0), clinic.first, Instant.now());

        assertThat(frame.takenAt()).isEqualTo(taken);
        assertThat(frame.origin()).isInstanceOf(Origin.Foreign.class);
        assertThat(frame.cautions()).extracting(Caution::kind).containsExactly(Caution.Kind.FROM_A_FILE);
    }

    @Test
    void anotherModesCalibrationNeverStandsIn() throws UnusableInput {
        var clinic = new Clinic(home);
        Setup zoomed = Setup.of(clinic.first.scope().orElseThrow(), "Zoom");

        AssessedFrame frame =
                clinic.assessor.assess(new Frame(Clinic.CAMERA, Clinic.picture(45), 0), zoomed, Instant.now());

        assertThat(frame.record()).isEmpty();
        assertThatThrownBy(frame::requireCalibration)
                .hasMessageContaining("160x120 Zoom, but the scope is calibrated for 160x120");
    }

    @Test
    void cautionsComeBackFromTheirStoredLines() {
        for (Caution.Kind kind : Caution.Kind.values()) {
            var caution = new Caution(kind, "Why: because.");
            assertThat(Caution.ofLine(caution.line())).isEqualTo(caution);
        }
        assertThat(Caution.ofLine("FIELD STOP MOVED: The correction may be wrong.")
                        .kind())
                .isEqualTo(Caution.Kind.FIELD_STOP_MOVED);
    }
}
