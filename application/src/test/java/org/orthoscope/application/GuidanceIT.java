package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JSlider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Virtual guidance in the assembled application, on the simulated phantom. */
class GuidanceIT {
    private static final String STANDING = "guidance.standing";
    private static final String VIDEO = "guidance.video";
    private static final int TARGET_COLOUR = 0xFF4DE1FF;
    private static final double TRACHEA_MM = 16.8;

    @Test
    void tracksGuidesMeasuresAndNeverKeepsAPositionThatItHasLost(@TempDir Path folder) throws Exception {
        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Rehearsal.class);
        }
    }

    static final class Rehearsal implements Scenario {
        @Override
        public void play(User user) throws Exception {
            user.chooseFromMenu("Window", "Guidance");
            user.click("Try the simulated phantom");
            user.sees("guidance.patient", "SIMULATED CT");
            trackAndLose(user);
            explore(user);
            measure(user);
            checkThePatient(user);
        }

        private static void trackAndLose(User user) {
            user.sees(STANDING, "TRACKING", "Confidence", "±");
            user.sees(VIDEO, "CORRECTED", "SIMULATED");
            awaitTarget(VIDEO, true);

            chooseSource(user, "Simulated airway");
            user.sees(STANDING, "NO MATCH", "does not look like");
            awaitTarget(VIDEO, false);
            user.sees("guidance.blend", "Shown while there is a match");

            chooseSource(user, "Simulated phantom");
            user.click("Restart");
            user.sees(STANDING, "TRACKING");
            user.click("Match");
            user.sees(STANDING, "MATCHED, FROZEN");
            user.sees(VIDEO, "FROZEN");
            user.click("Resume");
            user.sees(STANDING, "VIRTUAL SCOPE");
            awaitTarget(VIDEO, false);
        }

        private static void explore(User user) {
            user.click("Clear target");
            awaitTarget("guidance.rendering", false);
            user.click("Mark target");
            clickOn("guidance.axial", 0.15, 0);
            awaitTarget("guidance.rendering", true);

            Tables.openTab("Cross-section");
            JSlider depth = User.find(JSlider.class, "the depth", Component::isEnabled);
            EventQueue.invokeLater(() -> depth.setValue(15));
            user.sees("guidance.section", "±", "mm²");
            user.sees("guidance.chart", "Area along");
            Tables.openTab("Straightened");
            user.sees("guidance.straightened", "Cut lengthwise", "Wall unrolled");
            user.click("Fly");
            User.find(JSlider.class, "a flight of 10 mm", it -> it.getValue() > 25);
            user.click("Fly");
        }

        /** The trachea at the start of the tour, with no scale but the CT. Changing the source starts the tour anew. */
        private static void measure(User user) {
            chooseSource(user, "Simulated airway");
            user.chooseFromMenu("Window", "Live");
            chooseSource(user, "Simulated phantom");
            user.sees("live.picture", "CORRECTED");
            user.click("Measure…");
            user.sees("measure.note", "No millimetres");
            JComboBox<?> scale = User.find(JComboBox.class, "the scale", it -> "measure.scale".equals(it.getName()));
            EventQueue.invokeLater(() -> {
                for (int i = 0; i < scale.getItemCount(); i++) {
                    if (scale.getItemAt(i).toString().contains("From the CT")) {
                        scale.setSelectedIndex(i);
                    }
                }
            });
            user.click("Ellipse");
            clickOn("measure.picture", -0.2, 0);
            clickOn("measure.picture", 0.2, 0);
            clickOn("measure.picture", 0, 0.2);
            user.click("Take it from the CT");
            user.sees("measure.Equivalent diameter", "mm");
            JLabel diameter =
                    User.find(JLabel.class, "the diameter", it -> "measure.Equivalent diameter".equals(it.getName()));
            Matcher interval = Pattern.compile("\\(([\\d.]+) to ([\\d.]+)\\)").matcher(diameter.getText());
            assertThat(interval.find()).as(diameter.getText()).isTrue();
            assertThat(TRACHEA_MM).isBetween(Double.valueOf(interval.group(1)), Double.valueOf(interval.group(2)));
            user.clickNamed("measure.save");
            user.sees("measure.save", "Saved");
        }

        private static void checkThePatient(User user) throws Exception {
            user.chooseFromMenu("Window", "Live");
            user.click("New patient…");
            user.type("patient", "P-1");
            user.click("Start");
            user.sees("band.patient", "P-1");

            Path ct = user.file("home/cache/phantom-ct");
            Files.write(
                    ct.resolve("slice-0070.dcm"),
                    Arrays.copyOf(Files.readAllBytes(ct.resolve("slice-0070.dcm")), 9000));
            user.chooseFromMenu("Window", "Guidance");
            // This button shows only while no CT is open, so the last patient's is gone.
            user.click("Open CT…");
            user.pickFiles(ct);
            user.sees("question", "Branching phantom", "P-1");
            user.click("Use this CT");
            user.sees("message", "slice-0070.dcm is truncated", "missing between slice-0069.dcm and slice-0071.dcm");
            user.click("OK");
            user.sees("guidance.warnings", "2 warnings");
        }

        private static void chooseSource(User user, String name) {
            user.clickNamed("source");
            user.click(name);
        }

        private static void awaitTarget(String name, boolean drawn) {
            User.find(
                    Component.class,
                    name + (drawn ? " with" : " without") + " the target",
                    it -> name.equals(it.getName()) && showsTarget(it) == drawn);
        }

        private static boolean showsTarget(Component view) {
            var image = new BufferedImage(view.getWidth(), view.getHeight(), BufferedImage.TYPE_INT_RGB);
            view.paint(image.getGraphics());
            int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
            return Arrays.stream(pixels).anyMatch(pixel -> pixel == TARGET_COLOUR);
        }

        /** The place is given from the middle, in shares of the shorter side. */
        private static void clickOn(String name, double right, double down) {
            Component view = User.find(Component.class, name, it -> name.equals(it.getName()));
            EventQueue.invokeLater(() -> {
                int side = Math.min(view.getWidth(), view.getHeight());
                int x = (int) (view.getWidth() / 2.0 + right * side);
                int y = (int) (view.getHeight() / 2.0 + down * side);
                for (int id : new int[] {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED}) {
                    view.dispatchEvent(new MouseEvent(view, id, 0, 0, x, y, 1, false, MouseEvent.BUTTON1));
                }
            });
        }
    }
}
