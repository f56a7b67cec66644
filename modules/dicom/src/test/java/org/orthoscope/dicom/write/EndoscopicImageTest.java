package org.orthoscope.dicom.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;

/** The files are judged by other people's programs: dicom3tools and DCMTK. Outside CI, a missing one skips its test. */
class EndoscopicImageTest {
    /** An odd number of samples, so that the pixel data needs padding. */
    private static final Picture NOISE =
            new Picture(new FrameSize(7, 5), new Random(1).ints(35, 0, 1 << 24).toArray());

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"'', ''", "007, Zoë Müller", "Ж-12, 'Παπαδόπουλος, Иван'"})
    void passesTheValidator(String patientId, String name) throws Exception {
        String verdict = run("dciodvfy", write(patientId, name, "é".repeat(9000)));

        assertThat(verdict).contains("VLEndoscopicImage").doesNotContain("Error");
    }

    @Test
    void anotherReaderFindsTheSameTextAndPixels() throws Exception {
        String file = write("Ж-12", "Παπαδόπουλος, Иван", "Area 52 mm²");
        Path picture = folder.resolve("read.bmp");

        assertThat(run("dcmdump", file))
                .contains("[DERIVED\\SECONDARY]", "[Ж-12]", "[Παπαδόπουλος^Иван]", "[Area 52 mm²]", "[20260102]");
        run("dcm2pnm", "--write-24-bit-bmp", file, picture.toString());
        assertThat(PictureFiles.read(picture).pixels()).isEqualTo(NOISE.pixels());
    }

    @ParameterizedTest
    @CsvSource({"A\\B, Doe, backslash", "1, Doe=John, splits names", "ЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖЖ, Doe, too long"
    })
    void refusesAnIdentityThatItWouldHaveToAlter(String patientId, String name, String cause) {
        assertThatThrownBy(() -> write(patientId, name, ""))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining(cause);
        assertThat(folder).isEmptyDirectory();
    }

    private String write(String patientId, String name, String comments) throws UnusableInput {
        Instant time = Instant.parse("2026-01-02T03:04:05Z");
        var study = new EndoscopicImage.Study(
                new UUID(-1, 2), time, patientId, name, Optional.of(LocalDate.of(1970, 1, 31)), "Dr Ørsted");
        Path file = folder.resolve("image.dcm");
        new EndoscopicImage(study, NOISE, time, "Corrected", comments, true).write(file);
        return file.toString();
    }

    private static String run(String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException missing) {
            assumeTrue(System.getenv("CI") != null, command[0] + " is not installed");
            throw missing;
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
