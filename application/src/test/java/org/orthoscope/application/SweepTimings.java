package org.orthoscope.application;

import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.FutureTask;
import javax.swing.JMenu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.simulator.AirwayCamera;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;
import org.orthoscope.simulator.StenosedAirway;
import org.orthoscope.simulator.TargetCamera;
import org.orthoscope.simulator.Withdrawal;

/** Prints how long the desktop takes to grade a sweep of 4 s at 1080p, and how Live fares meanwhile. It runs only when it is named. */
class SweepTimings {
    private static final int SECONDS = 4;
    private static final int FRAMES_A_SECOND = 25;
    private static final int SWEEPS = 3;

    @Test
    void printsThem(@TempDir Path folder) throws Exception {
        SimulatedLens lens =
                SimulatedLens.of(new FrameSize(1920, 1080), 150, 0.5).withStop(SimulatedLens.Stop.ROUND);
        var target = new TargetCamera(lens);
        for (int view = 0; view < 3; view++) {
            PictureFiles.write(
                    target.photograph(
                            Card.of(Target.dots(2), 61, 61),
                            Hold.tilted(18, 20, 20 + 115 * view, 9 * view),
                            Flaws.USUAL),
                    folder.resolve(view + ".png"));
        }
        Installation.command(folder, "scope", "add", "A");
        Installation.command(folder, "calibrate", "0.png", "1.png", "2.png", "--pitch-mm", "2", "--scope", "A");
        var hand = new Withdrawal(new StenosedAirway(8, 0.08, 0.02, 0.0005, 0.5, 3, 0.3, 1), -7, -31, SECONDS, 1);
        var camera = new AirwayCamera(lens, hand, 1);
        Film.write(
                folder.resolve("film"),
                SECONDS * FRAMES_A_SECOND + 1,
                share -> camera.frame(hand.at(share * SECONDS)).asImage());

        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Sweeping.class);
        }
        System.out.println(Files.readString(folder.resolve("times")));
    }

    static final class Sweeping implements Scenario {
        @Override
        public void play(User user) throws Exception {
            var grabber = new Grabber(false);
            grabber.show(new Film(user.file("film"), FRAMES_A_SECOND));
            user.selectRow("scopes", "A");
            user.clickNamed("source");
            JMenu sizes = User.find(JMenu.class, "the grabber's sizes", it -> Grabber.NAME.equals(it.getText()));
            EventQueue.invokeLater(() -> sizes.setPopupMenuVisible(true));
            user.click("1920x1080");
            List<String> lines = new ArrayList<>();
            for (int sweep = 1; sweep <= SWEEPS; sweep++) {
                var film = new Film(user.file("film"), FRAMES_A_SECOND);
                grabber.show(film);
                user.chooseFromMenu("Window", "Live");
                user.sees("live.picture", "CORRECTED");
                // The scope takes a while to reach the airway.
                Thread.sleep(15_000);
                String before = user.reads("live.video");
                user.press(KeyEvent.VK_F10);
                var during = new FutureTask<>(() -> paces(user));
                new Thread(during, "Watching Live").start();
                film.play();
                long pressed = System.nanoTime();
                user.press(KeyEvent.VK_F10);
                user.sees("sweep.picture", "CORRECTED");
                lines.add(String.format(
                        Locale.ROOT,
                        "Sweep %d: %s after %.1f s. Live before: %s. Each second of the sweep: %s",
                        sweep,
                        user.reads(Sweeper.INDEX),
                        (System.nanoTime() - pressed) / 1e9,
                        before,
                        during.get()));
                user.clickNamed("sweep.save");
                user.sees("sweep.save", "Saved");
            }
            Files.write(user.file("times"), lines);
        }

        private static List<String> paces(User user) throws InterruptedException {
            List<String> paces = new ArrayList<>();
            for (int second = 0; second < SECONDS; second++) {
                Thread.sleep(950);
                paces.add(user.reads("live.video"));
            }
            return paces;
        }
    }
}
