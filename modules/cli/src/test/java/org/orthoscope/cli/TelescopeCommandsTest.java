package org.orthoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.simulator.Airway;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedTelescope;

/** A rendered telescope that is calibrated at one coupling, and used at others. */
class TelescopeCommandsTest {
    private static final SimulatedTelescope TELESCOPE = SimulatedTelescope.of(new FrameSize(512, 384), 1, 0.05);
    private static final SimulatedTelescope RECOUPLED = TELESCOPE.coupled(25, -12, 1.25, 150);
    private static final String SERIAL = "TELESCOPE-" + UUID.randomUUID();

    @TempDir
    static Path folder;

    @BeforeAll
    static void calibrateAndFilm() throws UnusableInput, IOException {
        List<Object> calibrate = new ArrayList<>(List.of("calibrate", "--pitch-mm", 2, "--scope", SERIAL));
        for (Picture view : TelescopeSimulationTest.targetViews(TELESCOPE)) {
            calibrate.add(write(view, "view" + calibrate.size()));
        }
        assertThat(Run.of("scope", "add", SERIAL, "--rigid-telescope", "yes").status())
                .isZero();
        assertThat(Run.of(calibrate.toArray()).status()).isZero();
        film(RECOUPLED, 10, "near");
        film(RECOUPLED, 20, "far");
        film(TELESCOPE, 20, "far-recoupled");
        film(TELESCOPE.coupled(0, 0, 2.2, 0), 20, "filled");
    }

    @Test
    void measuresAtAnotherCouplingAndSaysThatItFollows() throws IOException {
        Run run = measure("near", "--distance-mm", 10, "--json");

        assertThat(run.json().at("/areaMm2/value").asDouble()).isCloseTo(Airway.OPENING_AREA_MM2, withinPercentage(3));
        assertThat(run.out()).containsPattern("FOLLOWING THE FIELD STOP: Zoom 1.2[45].*turned 1(49|50|51)°");
        assertThat(Run.of("scope", "show", SERIAL, "--json")
                        .json()
                        .get("rigidTelescope")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aPullBackNeedsOneCouplingInBothFrames() throws IOException {
        Run same = pullBackTo("far");
        Run changed = pullBackTo("far-recoupled");

        assertThat(same.json().at("/areaMm2/value").asDouble()).isCloseTo(Airway.OPENING_AREA_MM2, withinPercentage(2));
        assertThat(changed.status()).isEqualTo(1);
        assertThat(changed.err()).contains("not the same in all frames");
    }

    @Test
    void aFrameWithNoStopInViewIsNeitherMeasuredNorCorrected() {
        Run measured = measure("filled", "--outline", folder.resolve("far.csv"), "--distance-mm", 20);
        Run corrected = Run.of("correct", "--scope", SERIAL, file("filled"), file("out"));

        assertThat(List.of(measured, corrected)).allSatisfy(run -> {
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("FIELD STOP NOT FOUND");
        });
        assertThat(file("out")).doesNotExist();
    }

    @Test
    void correctsPointsForTheFrameThatTheyAreInAndWarnsIfThereIsNone() throws IOException {
        Path points = Files.writeString(folder.resolve("points.csv"), "x,y\n420,200\n");

        Run followed = Run.of("points", "--scope", SERIAL, "--image", file("near"), points);

        assertThat(Double.parseDouble(followed.out().lines().toList().get(1).split(",", -1)[0]))
                .isCloseTo(RECOUPLED.lens().truth(new RawPoint(420, 200)).x(), within(1.0));
        assertThat(Run.of("points", "--scope", SERIAL, points).err()).contains("only for the coupling");
    }

    private static Run pullBackTo(String far) {
        return measure(
                "near",
                "--outline",
                folder.resolve("near.csv"),
                "--pulled-back",
                file(far),
                "--pulled-back-outline",
                folder.resolve(far + ".csv"),
                "--pull-back-mm",
                10,
                "--json");
    }

    /** Writes a frame, and the true outline of its opening. */
    private static void film(SimulatedTelescope telescope, double distanceMm, String name)
            throws UnusableInput, IOException {
        var airway = new Airway(telescope.lens());
        Hold hold = Hold.squareOn(distanceMm);
        write(telescope.through(airway.frameFrom(hold), 0.8, 1), name);
        Files.writeString(
                folder.resolve(name + ".csv"),
                airway.locateRing(hold, Airway.OPENING_HALF_WIDTH_MM, Airway.OPENING_HALF_HEIGHT_MM, 0).stream()
                        .map(point -> point.x() + "," + point.y())
                        .collect(Collectors.joining("\n", "x,y\n", "\n")));
    }

    private static Path write(Picture picture, String name) throws UnusableInput {
        PictureFiles.write(picture, file(name));
        return file(name);
    }

    private static Path file(String name) {
        return folder.resolve(name + ".png");
    }

    private static Run measure(String frame, Object... options) {
        return Run.of(Stream.concat(Stream.of("measure", "--scope", SERIAL, "--image", file(frame)), Stream.of(options))
                .toArray());
    }
}
