package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JSlider;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.simulator.Airway;
import org.orthoscope.simulator.SimulatedScope;

/** A sweep in the assembled application, from the pedal to the report and back from the record. */
class SweepIT {
    private static final String DISTANCE = "sweep.Stenosis.Wall distance 1";
    private static final String CHART = "sweep.chart";
    private static final String PICTURE = "sweep.picture";
    private static final int NORMAL_COLOUR = 0x9DFF7A;
    private static final int NARROWING_COLOUR = 0x5FF0E6;
    private static final double TRUE_INDEX =
            100 * (1 - Airway.OPENING_AREA_MM2 / (Math.PI * Airway.RADIUS_MM * Airway.RADIUS_MM));

    @Test
    void gradesFromTheKeyToTheReportAndReopens(@TempDir Path folder) throws Exception {
        var scope = new SimulatedScope();
        Film.write(
                folder.resolve("web"),
                81,
                share -> scope.airwayAt(Airway.WITHDRAWAL_START_SECONDS + share * Airway.WITHDRAWAL_SECONDS)
                        .asImage());
        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Examination.class);
        }
        try (PDDocument report = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(report))
                    .contains(
                            "P-13",
                            "SIMULATED",
                            "Myer-Cotton grade",
                            "Along the airway, away from the mouth (mm)",
                            "Measured in a sweep",
                            "Wall distance 1",
                            "not a certified medical device");
        }
    }

    static final class Examination implements Scenario {
        @Override
        public void play(User user) throws Exception {
            var sweeper = new Sweeper(user, new Grabber());
            user.click("Try the simulated scope");
            user.sees("live.picture", "CORRECTED", "SIMULATED");
            user.click("Start procedure…");
            user.type("patient", "P-13");
            user.click("Start");
            user.sees("band.patient", "P-13");

            sweeper.sweep("web");
            user.sees("sweep.grade", "Myer-Cotton");
            user.sees("band.patient", "P-13");
            user.sees(PICTURE, "CORRECTED", "SIMULATED");
            user.sees("sweep.note", "No millimetres");
            sweeper.assertHolds(Sweeper.INDEX, TRUE_INDEX);
            assertThat(User.isShowing(Sweeper.AREA)).isFalse();

            scaleByTheMarker(sweeper);
            sweeper.chooseScale("The normal diameter in the CT…");
            sweeper.giveLength(2 * Airway.RADIUS_MM);
            user.sees("sweep.scale", "in the CT");
            sweeper.assertHolds(Sweeper.AREA, Airway.OPENING_AREA_MM2);
            sweeper.chooseScale("Match the frame to the CT");
            user.sees("message", "No CT is open");
            user.click("OK");
            user.click("Scale by travel…");
            sweeper.giveLength(Airway.WITHDRAWAL_MM);
            user.sees("sweep.scale", "travel");
            sweeper.assertHolds(Sweeper.AREA, Airway.OPENING_AREA_MM2);
            moveTheSectionsAndPutThemBack(sweeper);
            measureADistance(sweeper);
            List<String> values = Stream.of(Sweeper.INDEX, Sweeper.AREA, DISTANCE)
                    .map(user::reads)
                    .toList();

            user.chooseFromMenu("File", "Exit");
            User.find(
                    Component.class,
                    "the question",
                    it -> it instanceof JDialog dialog && dialog.getTitle().equals("Exit"));
            user.click("No");
            user.click("Report…");
            user.pickFiles(user.file("report.pdf"));
            User.find(
                    JLabel.class,
                    "the saved report",
                    label -> String.valueOf(label.getText()).endsWith("report.pdf"));

            reopen(user);
            assertThat(Stream.of(Sweeper.INDEX, Sweeper.AREA, DISTANCE).map(user::reads))
                    .isEqualTo(values);
            sweepTheRecording(sweeper);
        }

        /** The white marker on the web stands in for an instrument. */
        private static void scaleByTheMarker(Sweeper sweeper) {
            User user = sweeper.user();
            sweeper.chooseScale("An instrument against the wall…");
            clickOnBothSides(user, rgb -> (rgb & 0xFF) > 200 && Math.abs((rgb >> 16) - (rgb & 0xFF)) < 25);
            sweeper.giveLength(Airway.MARKER_LENGTH_MM);
            user.sees("sweep.scale", "instrument");
            sweeper.assertHolds(Sweeper.AREA, Airway.OPENING_AREA_MM2);
        }

        private static void moveTheSectionsAndPutThemBack(Sweeper sweeper) {
            User user = sweeper.user();
            String proposed = user.reads(Sweeper.AREA);
            String frame = user.reads("sweep.time");
            Point normal = sweeper.find(CHART, rgb -> rgb == NORMAL_COLOUR);
            Point narrowest = sweeper.find(CHART, rgb -> rgb == NARROWING_COLOUR);
            var between = new Point((normal.x + narrowest.x) / 2, normal.y);

            Sweeper.mouse(CHART, MouseEvent.MOUSE_PRESSED, normal);
            Sweeper.mouse(CHART, MouseEvent.MOUSE_DRAGGED, between);
            user.sees("sweep.note", "moved by hand");
            assertThat(sweeper.find(CHART, rgb -> rgb == NORMAL_COLOUR).x).isCloseTo(between.x, within(20));
            assertThat(user.reads(Sweeper.AREA)).isEqualTo(proposed);
            sweeper.find(PICTURE, rgb -> rgb == NORMAL_COLOUR);

            Sweeper.mouse(CHART, MouseEvent.MOUSE_PRESSED, narrowest);
            Sweeper.mouse(CHART, MouseEvent.MOUSE_DRAGGED, normal);
            assertThat(sweeper.reads(Sweeper.INDEX).get(0))
                    .as("between two normal sections")
                    .isLessThan(10);
            assertThat(user.reads("sweep.time")).as("the video follows").isNotEqualTo(frame);
            user.click("Put the sections back");
            user.sees(Sweeper.AREA, proposed);

            user.press(CHART, KeyEvent.VK_LEFT);
            user.sees("sweep.note", "moved by hand");
            assertThat(user.reads(Sweeper.AREA)).isNotEqualTo(proposed);
            user.click("Put the sections back");
            user.sees(Sweeper.AREA, proposed);
        }

        /** The last frame shows the normal section all round, and its two sides lie a diameter apart. */
        private static void measureADistance(Sweeper sweeper) {
            User user = sweeper.user();
            JSlider frames = User.find(JSlider.class, "the frames", User.named("sweep.frames"));
            EventQueue.invokeLater(() -> frames.setValue(frames.getMaximum()));
            user.click("Add a distance");
            clickOnBothSides(user, rgb -> rgb == NORMAL_COLOUR);
            user.sees(DISTANCE, "mm");
            sweeper.assertHolds(DISTANCE, 2 * Airway.RADIUS_MM);
        }

        /** On the leftmost and the rightmost place of a colour under the picture's banners. */
        private static void clickOnBothSides(User user, IntPredicate colour) {
            for (boolean first : new boolean[] {true, false}) {
                user.sees(PICTURE, first ? "FIRST POINT" : "SECOND POINT");
                BufferedImage picture = user.looksAt(PICTURE);
                List<Point> points = Sweeper.pixels(picture, colour).stream()
                        .filter(point -> point.y > picture.getHeight() / 4)
                        .sorted(Comparator.comparingInt(point -> point.x))
                        .toList();
                Sweeper.mouse(PICTURE, MouseEvent.MOUSE_PRESSED, points.get(first ? 0 : points.size() - 1));
            }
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

        private static void sweepTheRecording(Sweeper sweeper) {
            User user = sweeper.user();
            user.chooseFromMenu("Window", "Live");
            user.clickNamed("strip.Recording 1");
            user.sees("live.picture", "CORRECTED", "PLAYBACK");
            user.press(KeyEvent.VK_F10);
            user.sees("sweep.note", "No millimetres");
            user.sees("band.patient", "P-13");
            sweeper.assertHolds(Sweeper.INDEX, TRUE_INDEX);
            user.clickNamed("sweep.save");
            user.sees("sweep.save", "Saved");
        }
    }
}
