package org.orthoscope.application;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Plays a {@link Scenario} inside the desktop. As a Java agent, it needs no hook in the product. */
public final class Agent {
    static final String FINISHED = "finished";

    private Agent() {}

    public static void premain(String scenario) {
        var thread = new Thread(() -> play(scenario), "Scenario");
        thread.setDaemon(true);
        thread.start();
    }

    private static void play(String scenario) {
        Path folder = Path.of(System.getenv("ORTHOSCOPE_HOME")).getParent();
        try (var outcome = new PrintWriter(folder.resolve("outcome").toFile(), StandardCharsets.UTF_8)) {
            try {
                var user = new User(folder);
                user.awaitDesktop();
                ((Scenario) Class.forName(scenario).getDeclaredConstructor().newInstance()).play(user);
                outcome.print(FINISHED);
                outcome.flush();
                user.chooseFromMenu("File", "Exit");
                return;
            } catch (Exception | AssertionError e) {
                e.printStackTrace(outcome);
            }
        } catch (IOException e) {
            e.printStackTrace();
        }
        Runtime.getRuntime().halt(1);
    }
}
