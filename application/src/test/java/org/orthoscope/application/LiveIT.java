package org.orthoscope.application;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.swing.JTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A nurse's work in the assembled application. */
class LiveIT {
    @Test
    void calibratesThenFreezesKeepsRecordsAndRidesOutALostSignal(@TempDir Path folder) throws Exception {
        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Procedure.class);
        }
    }

    static final class Procedure implements Scenario {
        @Override
        public void play(User user) throws Exception {
            var grabber = new Grabber();
            user.click("Try the simulated scope");
            user.sees("live.picture", "CORRECTED", "SIMULATED");
            calibrate(user);
            user.clickNamed("source");
            user.click(Grabber.NAME);
            user.sees("live.video", "640x480", "fps", "delay");
            freezeAndKeep(user);
            Path recording = recordThroughALoss(user, grabber);
            playBack(user, recording);
        }

        private static void calibrate(User user) {
            user.click("Calibrate…");
            user.sees("aim.views", "0");
            user.clickNamed("source");
            user.click("Simulated calibration target");
            user.sees("aim.picture", "LENS POSITION");
            user.clickNamed("source");
            user.click("Simulated target, 12 mm from the tip");
            user.sees("source", "12 mm");
            user.type("aim.distance", "12");
            user.click("Capture at this distance");
            user.sees("review.verdict", "Pass");
            user.sees("review.summary", "Good to", "of a size");
            User.find(
                    JTextArea.class,
                    "the lens, 2 mm behind the tip",
                    it -> it.getText().matches("(1\\.9|2\\.0)\\d? ± 0\\.\\d+ mm"));
            user.sees("review.picture", "CORRECTED", "After");
            user.click("Accept");
            user.click("Go to Live");
            user.sees("live.calibration", "Calibrated");

            user.click("Quick check…");
            user.clickNamed("source");
            user.click("Simulated calibration target");
            user.sees("check.result", "HOLDS", "would have shown");
            user.click("Go to Live");
        }

        private static void freezeAndKeep(User user) {
            user.click("Start procedure…");
            user.type("patient", "<html><b>P-17");
            user.click("Start");
            user.sees("band.patient", "<html><b>P-17");

            user.press(KeyEvent.VK_F2);
            user.sees("live.picture", "CORRECTED", "FROZEN");
            user.press(KeyEvent.VK_F3);
            user.sees("live.activity", "Snapshot saved");
            user.press(KeyEvent.VK_F8);
            user.sees("live.picture", "UNCORRECTED", "CORRECTED", "FROZEN");
            user.press(KeyEvent.VK_F5);
            user.press(KeyEvent.VK_F2);
            user.sees("live.video", "fps");
        }

        private static Path recordThroughALoss(User user, Grabber grabber) throws IOException {
            user.press(KeyEvent.VK_F4);
            user.sees("live.activity", "REC");
            grabber.setPlugged(false);
            user.sees("live.picture", "NO SIGNAL");
            user.sees("live.video", "No video");
            grabber.setPlugged(true);
            user.sees("live.picture", "CORRECTED");
            user.press(KeyEvent.VK_F4);
            user.sees("live.activity", "Recording saved");
            try (Stream<Path> files = Files.list(user.file("home/recordings"))) {
                return files.findFirst().orElseThrow();
            }
        }

        private static void playBack(User user, Path recording) {
            user.clickNamed("source");
            user.click("Open a video file…");
            user.pickFiles(recording);
            user.sees("live.picture", "CORRECTED", "SIMULATED", "PLAYBACK", "Recording 2");
            user.click("‹ Frame");
            user.sees("live.video", "paused");
        }
    }
}
