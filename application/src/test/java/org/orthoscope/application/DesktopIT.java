package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;

/** Boots the assembled application and uses it as a newcomer would. */
class DesktopIT {
    @Test
    void addsCalibratesSelectsAndViewsAndKeepsItAllOverARestart(@TempDir Path folder) throws Exception {
        PictureFiles.write(new Picture(new FrameSize(640, 480)), folder.resolve("still.png"));
        Files.writeString(folder.resolve("notes.png"), "Not a picture");

        try (Display display = Display.open()) {
            var desktop = new Desktop(folder, display);
            desktop.run(FirstVisit.class);
            desktop.run(AfterRestart.class);
        }
    }

    static final class FirstVisit implements Scenario {
        @Override
        public void play(User user) {
            user.sees("scopes.notice", "No scopes yet");
            addScope(user);
            trySimulatedScope(user);
            keepRealAndSimulatedApart(user);
        }

        private static void addScope(User user) {
            user.click("Add scope…");
            user.click("Add");
            user.sees("problem", "The serial number is empty");
            user.type("serial", " 007-A ");
            user.type("model", "BF-P190");
            user.click("Add");
            user.sees("scopes", "007-A", "BF-P190", "Not calibrated");
            user.sees("live.scope", "007-A");
        }

        private static void trySimulatedScope(User user) {
            user.click("Try the simulated scope");
            user.sees("live.picture", "CORRECTED", "SIMULATED");
            user.sees("live.scope", "SIM-0001");
            user.sees("live.video", "640x480", "fps");
            user.sees("scopes", "SIM-0001", "Calibrated for 640x480");
            assertThat(redShare(user.looksAt("live.picture")))
                    .as("share of the canvas that is airway")
                    .isGreaterThan(0.1);

            user.click("Side by side");
            user.sees("live.picture", "UNCORRECTED", "SIMULATED");
            user.sees("live.picture", "CORRECTED", "SIMULATED");
            user.click("Corrected");
        }

        private static void keepRealAndSimulatedApart(User user) {
            user.selectRow("scopes", "007-A");
            user.sees("live.picture", "UNCORRECTED", "this source is simulated");

            openPicture(user, "notes.png");
            user.sees("message", "notes.png");
            user.click("OK");

            user.selectRow("scopes", "SIM-0001");
            openPicture(user, "still.png");
            user.sees("live.picture", "UNCORRECTED", "this source is real", "STILL PICTURE");

            user.clickNamed("source");
            user.click("Simulated airway");
            user.sees("live.picture", "CORRECTED", "SIMULATED");
        }

        private static void openPicture(User user, String name) {
            user.clickNamed("source");
            user.click("Open a picture file…");
            user.pickFiles(user.file(name));
        }

        private static double redShare(BufferedImage image) {
            int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            long red = Arrays.stream(pixels)
                    .mapToObj(Color::new)
                    .filter(colour -> colour.getRed() > colour.getGreen() + 20)
                    .count();
            return (double) red / pixels.length;
        }
    }

    static final class AfterRestart implements Scenario {
        @Override
        public void play(User user) {
            user.sees("live.picture", "CORRECTED", "SIMULATED");
            user.sees("source", "Simulated airway");
            user.sees("scopes", "SIM-0001", "Calibrated for 640x480");
            user.selectRow("scopes", "007-A");
            user.sees("live.scope", "007-A");
        }
    }
}
