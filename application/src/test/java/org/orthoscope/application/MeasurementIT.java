package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.simulator.Airway;

/** A physician's work in the assembled application, from the freeze to the report and the record. */
class MeasurementIT {
    private static final String NAME = "Παπαδοπούλου, Ирина";
    private static final String PICTURE = "measure.picture";
    private static final String RATIO = "measure.Smallest ÷ largest";
    private static final int PROPOSAL_COLOUR = 0xFFFFC14D;

    @Test
    void freezesMeasuresGradesReportsReopensAndDeletes(@TempDir Path folder) throws Exception {
        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Examination.class);
        }

        try (PDDocument report = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(report))
                    .contains(
                            NAME,
                            "SIMULATED",
                            "Myer-Cotton grade",
                            "18 mm (15 to 21)",
                            "not a certified medical device");
        }
    }

    static final class Examination implements Scenario {
        @Override
        public void play(User user) {
            user.click("Try the simulated scope");
            user.sees("live.picture", "CORRECTED", "SIMULATED");
            user.click("Measure…");
            user.sees("measure.banner", "SIMULATED");
            pickTheRim(user);

            String area = measureByTheMarker(user);
            grade(user);
            report(user);
            reopenAfterRevoking(user, area);
            delete(user);
        }

        /** A proposal gives no value, not even a ratio, until it is confirmed. */
        private static void pickTheRim(User user) {
            user.sees("measure.tool", "proposal");
            assertThat(User.isShowing(RATIO)).isFalse();
            user.click("Confirm outline");
            user.sees("measure.note", "No millimetres");
            String confirmed = current(RATIO);

            user.click("Undo");
            user.sees("measure.tool", "proposal");
            user.press(PICTURE, KeyEvent.VK_TAB);
            user.sees("measure.tool", "Where the outline strays");
            user.click("Undo");
            user.sees("measure.tool", "proposal");
            clickOnPicture(onTheProposal(user.looksAt(PICTURE)));
            user.sees(RATIO, confirmed);
        }

        /** The lowest point of the amber dashes. */
        private static Point onTheProposal(BufferedImage picture) {
            for (int y = picture.getHeight() - 1; y >= 0; y--) {
                for (int x = 0; x < picture.getWidth(); x++) {
                    if (picture.getRGB(x, y) == PROPOSAL_COLOUR) {
                        return new Point(x, y);
                    }
                }
            }
            throw new AssertionError("No proposal is drawn");
        }

        private static String measureByTheMarker(User user) {
            user.click("+");
            choose("measure.scale", "Known object");
            choose("measure.instrument", "white marker");
            user.sees("measure.tool", "known object");
            endsOfTheMarker(user.looksAt(PICTURE)).forEach(Examination::clickOnPicture);
            String area = current("measure.Area");
            List<Double> numbers = Pattern.compile("[\\d.]+")
                    .matcher(area)
                    .results()
                    .map(number -> Double.valueOf(number.group()))
                    .toList();
            assertThat(Airway.OPENING_AREA_MM2).as(area).isBetween(numbers.get(1), numbers.get(2));
            assertThat(numbers.get(2) / numbers.get(1)).as(area).isLessThan(2);

            user.click("Undo");
            user.sees("measure.note", "ends are not marked");
            user.click("Redo");
            user.click("Fit");
            user.sees("measure.Area", area);
            return area;
        }

        private static void grade(User user) {
            user.click("2 Normal");
            user.click("Choose its frame…");
            user.click("Use this frame");
            user.sees("measure.tool", "Click a rim");
            user.click("Ellipse");
            user.sees("measure.tool", "axis");
            BufferedImage picture = user.looksAt(PICTURE);
            Point middle = new Point(picture.getWidth() / 2, picture.getHeight() / 2);
            int radius = Math.min(middle.x, middle.y) * 6 / 10;
            clickOnPicture(new Point(middle.x - radius, middle.y));
            clickOnPicture(new Point(middle.x + radius, middle.y));
            clickOnPicture(new Point(middle.x, middle.y + radius));
            choose("measure.scale", "Known distance");
            // Farther than the simulated hand ever is from the web, wherever it was when the frame froze.
            user.type("measure.length", "34");

            user.click("3 Grade");
            user.type("measure.proximal", "210");
            user.type("measure.distal", "228");
            user.sees("measure.grade", "Myer-Cotton");
            user.sees("measure.Stenosis length", "18 mm");
        }

        private static void report(User user) {
            user.click("Report…");
            user.type("report.name", NAME);
            user.click("Export…");
            user.pickFiles(user.file("report.pdf"));
            User.find(
                    JLabel.class,
                    "the saved report",
                    label -> String.valueOf(label.getText()).endsWith("report.pdf"));
            user.sees("measure.save", "Saved");
        }

        private static void reopenAfterRevoking(User user, String area) {
            Component window =
                    User.find(Component.class, "the window", it -> "Measure snapshot 1".equals(it.getName()));
            EventQueue.invokeLater(() -> close(window));
            Installation.command(user.file(""), "history", "revoke", "1", "--reason", "Dropped");

            user.chooseFromMenu("Measure", "Procedures");
            user.sees("procedure.entries", "CALIBRATION REVOKED", area);
            user.click("Open");
            user.sees("measure.Area", area);
            user.sees("measure.banner", "revoked", "Dropped");
        }

        private static void delete(User user) {
            user.chooseFromMenu("Measure", "Procedures");
            user.click("Set the patient…");
            user.type("patient", "<html>P-7");
            user.click("Set");
            user.sees("procedures", "<html>P-7");
            Tables.openTab("Over time");
            user.sees("trend.notice", "Measurements: 1");

            user.click("Delete the procedure…");
            user.click("Delete");
            user.sees("problem", "Nothing was deleted");
            user.type("delete.confirmation", "<html>P-7");
            user.click("Delete");
            user.sees("procedures.notice", "No procedures yet");
        }

        /** It is the one light grey thing near the middle. The scope's roll is small, so its ends are its left and right. */
        private static List<Point> endsOfTheMarker(BufferedImage picture) {
            List<Point> grey = new ArrayList<>();
            for (int y = 0; y < picture.getHeight() * 3 / 5; y++) {
                for (int x = picture.getWidth() / 4; x < picture.getWidth() * 3 / 4; x++) {
                    var colour = new Color(picture.getRGB(x, y));
                    if (colour.getRed() > 100 && Math.abs(colour.getRed() - colour.getGreen()) < colour.getRed() / 15) {
                        grey.add(new Point(x, y));
                    }
                }
            }
            grey.sort(Comparator.comparingInt(point -> point.x));
            return List.of(grey.get(0), grey.get(grey.size() - 1));
        }

        /** A result once it has caught up with the edits. */
        private static String current(String name) {
            return User.find(JLabel.class, name, label -> name.equals(label.getName()) && label.isEnabled())
                    .getText();
        }

        private static void choose(String name, String words) {
            JComboBox<?> box =
                    User.find(JComboBox.class, name, it -> name.equals(it.getName()) && it.getItemCount() > 0);
            EventQueue.invokeLater(() -> {
                for (int i = 0; i < box.getItemCount(); i++) {
                    if (box.getItemAt(i).toString().contains(words)) {
                        box.setSelectedIndex(i);
                    }
                }
            });
        }

        private static void clickOnPicture(Point at) {
            Component canvas = User.find(Component.class, PICTURE, it -> PICTURE.equals(it.getName()));
            for (int id : new int[] {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED}) {
                EventQueue.invokeLater(() -> canvas.dispatchEvent(
                        new MouseEvent(canvas, id, 0, 0, at.x, at.y, 1, false, MouseEvent.BUTTON1)));
            }
        }

        /** A scenario cannot name the platform's classes. */
        private static void close(Component window) {
            try {
                window.getClass().getMethod("close").invoke(window);
            } catch (ReflectiveOperationException e) {
                throw new AssertionError(e);
            }
        }
    }
}
