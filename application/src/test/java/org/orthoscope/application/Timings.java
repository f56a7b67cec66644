package org.orthoscope.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedLens;
import org.orthoscope.simulator.TargetCamera;

/** Prints how long the desktop takes to start and to switch scope at 1080p. It runs only when it is named. */
class Timings {
    private static final List<String> SERIALS = List.of("A", "B", "C", "D", "E");

    @Test
    void printsThem(@TempDir Path folder) throws Exception {
        var camera = new TargetCamera(SimulatedLens.of(new FrameSize(1920, 1080), 110, -0.2));
        PictureFiles.write(
                camera.photograph(Card.of(Target.dots(2), 50, 50), Hold.tilted(30, 15, 30, 10), Flaws.USUAL),
                folder.resolve("target.png"));
        for (String serial : SERIALS) {
            Installation.command(folder, "scope", "add", serial);
            Installation.command(folder, "calibrate", "target.png", "--pitch-mm", "2", "--scope", serial);
        }
        try (Display display = Display.open()) {
            for (String run : List.of("First", "Warm")) {
                Files.writeString(folder.resolve("launched"), String.valueOf(System.currentTimeMillis()));
                new Desktop(folder, display).run(Switching.class);
                System.out.println(run + " start: " + Files.readString(folder.resolve("times")));
            }
        }
    }

    static final class Switching implements Scenario {
        @Override
        public void play(User user) throws IOException {
            user.selectRow("scopes", "A");
            long startMillis = System.currentTimeMillis() - Long.parseLong(Files.readString(user.file("launched")));
            user.clickNamed("source");
            user.click("Open a picture file…");
            user.pickFiles(user.file("target.png"));
            user.sees("live.picture", "CORRECTED");
            List<Long> switches = new ArrayList<>();
            for (String serial : SERIALS.subList(1, SERIALS.size())) {
                long before = System.nanoTime();
                user.selectRow("scopes", serial);
                user.sees("live.scope", "Scope " + serial);
                user.sees("live.picture", "CORRECTED");
                switches.add((System.nanoTime() - before) / 1_000_000);
            }
            Files.writeString(
                    user.file("times"),
                    startMillis + " ms until a scope can be picked; switches take " + switches + " ms");
        }
    }
}
