package org.orthoscope.application;

import java.awt.Color;
import java.awt.EventQueue;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.swing.JComboBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rigid telescope with an imported lens, in the assembled application. */
class TelescopeIT {
    @Test
    void importsALensFollowsTheStopAndSaysWhenItCannot(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("lens.yml"), """
                image_width: 640
                image_height: 480
                camera_matrix: {data: [300, 0, 324, 0, 300, 236, 0, 0, 1]}
                distortion_coefficients: {data: [-0.03, 0.004, 0, 0]}
                """);
        drawFrame(folder.resolve("calibrated.png"), 320, 200, 0);
        drawFrame(folder.resolve("recoupled.png"), 350, 250, 160);
        drawFrame(folder.resolve("filled.png"), 320, 450, 0);
        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Examination.class);
        }
    }

    /** A red field with a notch, and a dark lumen in it. */
    private static void drawFrame(Path file, double centreX, double radius, double turnDeg) throws IOException {
        var image = new BufferedImage(640, 480, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.translate(centreX, 240);
        graphics.rotate(Math.toRadians(turnDeg));
        graphics.scale(radius / 100, radius / 100);
        graphics.setColor(new Color(0xD07060));
        graphics.fill(new Ellipse2D.Double(-100, -100, 200, 200));
        graphics.fill(new Polygon(new int[] {98, 106, 98}, new int[] {-8, 0, 8}, 3));
        graphics.setColor(new Color(0x301010));
        graphics.fill(new Ellipse2D.Double(-30, -20, 60, 40));
        graphics.dispose();
        ImageIO.write(image, "png", file.toFile());
    }

    static final class Examination implements Scenario {
        @Override
        public void play(User user) {
            user.click("Add scope…");
            user.type("serial", "T-30");
            user.clickNamed("rigid_telescope");
            user.click("Add");
            user.sees("live.scope", "T-30");
            importLens(user);

            open(user, "recoupled.png");
            user.sees("live.picture", "CORRECTED", "FOLLOWING THE FIELD STOP", "turned 160°");
            open(user, "filled.png");
            user.sees("live.picture", "FIELD STOP NOT FOUND");
        }

        private static void importLens(User user) {
            user.click("Import lens…");
            user.pickFiles(user.file("lens.yml"));
            user.type("accuracy", "0,5");
            user.click("Import");
            user.sees("problem", "or none of them");
            user.type("focal", "1");
            user.click("Take the field from a frame…");
            user.pickFiles(user.file("calibrated.png"));
            user.click("Import");
            user.sees("problem", "fisheye");
            JComboBox<?> model = User.find(JComboBox.class, "the model", User.named("model"));
            EventQueue.invokeLater(() -> model.setSelectedItem("Fisheye"));
            user.click("Import");
            user.sees("message", "active for 640x480", "as stated");
            user.click("Close");
        }

        private static void open(User user, String picture) {
            user.clickNamed("source");
            user.click("Open a picture file…");
            user.pickFiles(user.file(picture));
        }
    }
}
