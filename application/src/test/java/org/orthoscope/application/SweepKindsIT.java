package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import javax.swing.JLabel;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.simulator.AirwayCamera;
import org.orthoscope.simulator.Phantom;
import org.orthoscope.simulator.SimulatedScope;
import org.orthoscope.simulator.StenosedAirway;
import org.orthoscope.simulator.Withdrawal;

/** Sweeps of other airways than the simulated web: one whose wall moves, and one of which there is a CT. */
class SweepKindsIT {
    private static final double LEAST_PERCENT = 60;
    /** The phantom's hand is then 23 mm further in than at its start. */
    private static final double DEEPEST_SECONDS = 12;
    /** Over that stretch. */
    private static final double TRACHEA_MM = 16.8;

    @Test
    void showsTheBreathOfAMovingWallAndTakesAScaleFromTheCt(@TempDir Path folder) throws Exception {
        var hand = new Withdrawal(new StenosedAirway(8, 0.08, 0.02, 0.004, 1, 2, 0, 1), 0, -16, 2.6, 4);
        var camera = new AirwayCamera(SimulatedScope.LENS, hand, 1);
        Film.write(
                folder.resolve("collapse"),
                53,
                share -> camera.frame(
                                hand.at(share * hand.seconds()),
                                1 - (1 - LEAST_PERCENT / 100) * Math.pow(Math.sin(1.5 * Math.PI * share), 2))
                        .asImage());
        var phantom = new Phantom(SimulatedScope.LENS);
        Film.write(
                folder.resolve("trachea"),
                61,
                share -> phantom.frameAt(DEEPEST_SECONDS * (1 - share)).asImage());

        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Examination.class);
        }

        try (PDDocument report = Loader.loadPDF(folder.resolve("report.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(report))
                    .contains("the wall moves", "Lumen (% of widest)")
                    .doesNotContain("Myer-Cotton");
        }
    }

    static final class Examination implements Scenario {
        @Override
        public void play(User user) throws Exception {
            var sweeper = new Sweeper(user, new Grabber());
            user.chooseFromMenu("Window", "Guidance");
            user.click("Try the simulated phantom");
            user.sees("guidance.patient", "SIMULATED CT");

            sweeper.sweep("collapse");
            user.sees("sweep.grade", "The wall moves");
            user.sees("sweep.chart", "Lumen (% of widest)");
            sweeper.assertHolds("sweep.note", LEAST_PERCENT);
            assertThat(User.isShowing(Sweeper.INDEX)).isFalse();
            Sweeper.mouse("sweep.chart", MouseEvent.MOUSE_PRESSED, new Point(1, 50));
            user.sees("sweep.time", "frame 1 of");
            user.click("Report…");
            user.pickFiles(user.file("report.pdf"));
            User.find(
                    JLabel.class,
                    "the saved report",
                    label -> String.valueOf(label.getText()).endsWith("report.pdf"));

            sweeper.sweep("trachea");
            sweeper.chooseScale("Match the frame to the CT");
            user.sees("sweep.scale", "the CT");
            sweeper.assertHolds("sweep.Normal airway.Equivalent diameter", TRACHEA_MM);
            user.clickNamed("sweep.save");
            user.sees("sweep.save", "Saved");
        }
    }
}
