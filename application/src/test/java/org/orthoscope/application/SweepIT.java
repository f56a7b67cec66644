package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JSlider;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.simulator.Airway;

/** A sweep in the assembled application, from the pedal to the report and back from the record. */
class SweepIT {
    private static final String INDEX = "sweep.Stenosis.Stenosis index";
    private static final String AREA = "sweep.Narrowing.Area";
    private static final String DISTANCE = "sweep.Stenosis.Wall distance 1";
    private static final double TRUE_INDEX =
            100 * (1 - Airway.OPENING_AREA_MM2 / (Math.PI * Airway.RADIUS_MM * Airway.RADIUS_MM));

    @Test
    void gradesFromTheKeyToTheReportAndReopens(@TempDir Path folder) throws Exception {
        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Examination.class);
        }
        try (PDDocument report = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(report))
                    .contains(
                            "P-13",
                            "SIMULATED",
                            "Myer-Cotton grade",
                            "Measured in a sweep",
                            "Wall distance 1",
                            "not a certified medical device");
        }
    }

    /** Presses the pedal around the simulated hand's withdrawal, which it makes some seconds after its source is chosen. */
    static void sweepTheSimulatedAirway(User user) throws InterruptedException {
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
        user.sees("sweep.grade", "Myer-Cotton");
    }

    static void giveTheTravel(User user) {
        user.click("Scale by travel…");
        user.type("sweep.length", String.valueOf(Airway.WITHDRAWAL_MM));
        user.click("Set the scale");
        user.sees(AREA, "mm²");
    }

    static final class Examination implements Scenario {
        @Override
        public void play(User user) throws Exception {
            user.click("Try the simulated scope");
            user.sees("live.picture", "CORRECTED", "SIMULATED");
            user.click("Start procedure…");
            user.type("patient", "P-13");
            user.click("Start");
            sweepTheSimulatedAirway(user);
            user.sees("band.patient", "P-13");
            user.sees("sweep.picture", "CORRECTED", "SIMULATED");
            user.sees("sweep.note", "No millimetres");
            assertHolds(user.reads(INDEX), TRUE_INDEX);
            assertThat(User.isShowing(AREA)).isFalse();

            giveTheTravel(user);
            assertHolds(user.reads(AREA), Airway.OPENING_AREA_MM2);
            moveTheNarrowingAndPutItBack(user);
            measureADistance(user);
            List<String> values =
                    Stream.of(INDEX, AREA, DISTANCE).map(user::reads).toList();
            user.click("Report…");
            user.pickFiles(user.file("report.pdf"));
            User.find(
                    JLabel.class,
                    "the saved report",
                    label -> String.valueOf(label.getText()).endsWith("report.pdf"));

            reopen(user);
            assertThat(Stream.of(INDEX, AREA, DISTANCE).map(user::reads)).isEqualTo(values);
            sweepTheRecording(user);
        }

        private static void moveTheNarrowingAndPutItBack(User user) {
            String proposed = user.reads(AREA);
            user.press("sweep.chart", KeyEvent.VK_LEFT);
            user.sees("sweep.note", "moved by hand");
            assertThat(user.reads(AREA)).isNotEqualTo(proposed);
            user.click("Put the sections back");
            user.sees(AREA, proposed);
        }

        /** The last frame looks down the normal airway, so its left and right show the wall a diameter apart. */
        private static void measureADistance(User user) {
            JSlider frames = User.find(JSlider.class, "the frames", User.named("sweep.frames"));
            EventQueue.invokeLater(() -> frames.setValue(frames.getMaximum()));
            user.click("Add a distance");
            user.sees("sweep.picture", "FIRST POINT");
            clickOnPicture(0.37);
            user.sees("sweep.picture", "SECOND POINT");
            clickOnPicture(0.63);
            user.sees(DISTANCE, "mm");
            assertThat(numbers(user.reads(DISTANCE)).get(0)).isCloseTo(2 * Airway.RADIUS_MM, withinPercentage(25));
        }

        private static void reopen(User user) {
            Component window = User.find(
                    Component.class,
                    "the window",
                    it -> String.valueOf(it.getName()).startsWith("Sweep at snapshot"));
            EventQueue.invokeLater(() -> {
                try {
                    window.getClass().getMethod("close").invoke(window);
                } catch (ReflectiveOperationException e) {
                    throw new AssertionError(e);
                }
            });
            user.clickNamed("strip.Measurement 1");
            user.sees("sweep.save", "Saved");
            JSlider frames = User.find(JSlider.class, "the frames", User.named("sweep.frames"));
            assertThat(User.onEventThread(frames::getMaximum))
                    .as("frames found again in the recording")
                    .isGreaterThan(10);
        }

        private static void sweepTheRecording(User user) {
            user.chooseFromMenu("Window", "Live");
            user.clickNamed("strip.Recording 1");
            user.sees("live.picture", "CORRECTED", "PLAYBACK");
            user.press(KeyEvent.VK_F10);
            user.sees("sweep.note", "No millimetres");
            user.sees("band.patient", "P-13");
            assertHolds(user.reads(INDEX), TRUE_INDEX);
            user.clickNamed("sweep.save");
            user.sees("sweep.save", "Saved");
        }

        private static void clickOnPicture(double across) {
            Component canvas = User.find(Component.class, "the picture", User.named("sweep.picture"));
            EventQueue.invokeLater(() -> canvas.dispatchEvent(new MouseEvent(
                    canvas,
                    MouseEvent.MOUSE_PRESSED,
                    0,
                    0,
                    (int) (across * canvas.getWidth()),
                    canvas.getHeight() * 58 / 100,
                    1,
                    false,
                    MouseEvent.BUTTON1)));
        }

        private static void assertHolds(String value, double truth) {
            assertThat(truth)
                    .as(value)
                    .isBetween(numbers(value).get(1), numbers(value).get(2));
        }

        private static List<Double> numbers(String text) {
            return Pattern.compile("[\\d.]+")
                    .matcher(text)
                    .results()
                    .map(number -> Double.valueOf(number.group()))
                    .toList();
        }
    }
}
