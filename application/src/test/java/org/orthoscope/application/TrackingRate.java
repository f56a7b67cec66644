package org.orthoscope.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the rate that the Guidance window reports while it tracks the phantom. It runs only when it is named. */
class TrackingRate {
    private static final String STANDING = "guidance.standing";
    private static final Pattern HERTZ = Pattern.compile("(\\d+) Hz");
    private static final int SECONDS = 60;

    @Test
    void printsIt(@TempDir Path folder) throws Exception {
        try (Display display = Display.open()) {
            new Desktop(folder, display).run(Watching.class);
        }
        System.out.println(Files.readString(folder.resolve("rates")));
    }

    static final class Watching implements Scenario {
        @Override
        public void play(User user) throws IOException, InterruptedException {
            user.chooseFromMenu("Window", "Guidance");
            user.click("Try the simulated phantom");
            user.sees(STANDING, "TRACKING");
            List<Integer> rates = new ArrayList<>();
            for (int second = 0; second < SECONDS; second++) {
                Thread.sleep(1000);
                Matcher rate = HERTZ.matcher(user.reads(STANDING));
                rates.add(rate.find() ? Integer.parseInt(rate.group(1)) : 0);
            }
            int median = rates.stream().sorted().toList().get(SECONDS / 2);
            Files.writeString(
                    user.file("rates"), "Median " + median + " Hz. Each second, with 0 for no match: " + rates);
        }
    }
}
