package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.UserFiles;
import org.orthoscope.simulator.Airway;

/** Takes the manual's screenshots, all of the simulated scope. Only docs/screenshots runs it. */
class Screenshots {
    private static final String INVENTORY = """
            serial,make,model,kind,location,status
            00417,Example,Bronchoscope 4.2,bronchoscope,Room 1,in service
            00418,Example,Bronchoscope 5.5,bronchoscope,Room 2,in repair
            """;

    @Test
    void takesEach(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("scopes.csv"), INVENTORY);
        Installation.command(folder, "scope", "import", "scopes.csv");
        Path taken = Files.createDirectory(folder.resolve("images"));
        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Tour.class);
        }
        Path manual = Files.createDirectories(Path.of("../docs/images"));
        assertThat(taken).isNotEmptyDirectory();
        for (Path image : UserFiles.filesIn(taken)) {
            Files.copy(image, manual.resolve(image.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    static final class Tour implements Scenario {
        @Override
        public void play(User user) throws Exception {
            user.click("Try the simulated scope");
            user.sees("live.picture", "CORRECTED");
            user.click("Calibrate…");
            user.sees("aim.views", "0");
            user.clickNamed("source");
            user.click("Simulated calibration target");
            user.sees("aim.picture", "LENS POSITION");
            user.click("Skip step 3");
            user.sees("review.picture", "After");
            take(user, "calibration");
            user.click("Accept");
            user.click("Go to Live");
            user.clickNamed("source");
            user.click("Simulated airway");
            user.click("Side by side");
            user.click("Grid");
            user.sees("live.video", "delay");
            user.click("Start procedure…");
            user.type("patient", "SIMULATED-1");
            user.click("Start");
            user.sees("band.patient", "SIMULATED-1");
            user.clickNamed("live.Snapshot");
            user.clickNamed("menu.Snapshot 1");
            user.click("Subglottis");
            user.sees("strip", "Subglottis");
            take(user, "live");
            user.clickNamed("live.Freeze");
            user.click("Measure…");
            user.click("Confirm outline");
            user.sees("measure.note", "No millimetres");
            user.clickNamed("measure.save");
            user.sees("measure.save", "Saved");
            take(user, "measurement");
            user.chooseFromMenu("Window", "Live");
            sweep(user);
            user.clickNamed("sweep.save");
            user.sees("sweep.save", "Saved");
            take(user, "sweep");
            user.click("Fleet");
            Tables.select("fleet", 2, 2);
            take(user, "fleet");
            user.chooseFromMenu("File", "End the procedure");
            user.chooseFromMenu("Window", "Guidance");
            user.click("Try the simulated phantom");
            user.sees("guidance.standing", "TRACKING");
            // By then the scope has the carina in view.
            Thread.sleep(6000);
            take(user, "guidance");
        }

        /** Presses the pedal around the simulated hand's withdrawal, which it makes some seconds after its source is chosen. */
        private static void sweep(User user) throws InterruptedException {
            for (String source : List.of("Simulated calibration target", "Simulated airway")) {
                user.clickNamed("source");
                user.click(source);
                user.sees("source", source);
            }
            Thread.sleep(Math.round(1000 * Airway.WITHDRAWAL_START_SECONDS) - 400);
            user.press(KeyEvent.VK_F10);
            user.sees("live.picture", "SWEEP");
            Thread.sleep(Math.round(1000 * Airway.WITHDRAWAL_SECONDS) + 1000);
            user.press(KeyEvent.VK_F10);
            user.click("Scale by travel…");
            user.type("sweep.length", String.valueOf(Airway.WITHDRAWAL_MM));
            user.click("Set the scale");
            user.sees("sweep.scale", "travel");
        }

        private static void take(User user, String name) throws IOException, InterruptedException {
            // Progress bars fade, and the frame rate settles.
            Thread.sleep(4000);
            ImageIO.write(
                    user.looksAt("NbMainWindow"),
                    "png",
                    user.file("images/" + name + ".png").toFile());
        }
    }
}
