package org.orthoscope.application;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** A screen for the desktop: the user's, or else an Xvfb that lasts until this is closed. */
record Display(Optional<String> name, Optional<Process> server) implements AutoCloseable {
    /** Skips the test if there can be no screen. Under CI it fails instead, since nobody would see the skip. */
    static Display open() {
        boolean own = !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
        if (own || System.getProperty("os.name").startsWith("Mac")) {
            return new Display(Optional.empty(), Optional.empty());
        }
        try {
            return startXvfb();
        } catch (IOException e) {
            String reason = "The desktop is untested: there is no display, and Xvfb did not start. " + e.getMessage();
            if (!System.getenv().getOrDefault("CI", "").isEmpty()) {
                throw new AssertionError(reason, e);
            }
            System.err.println(reason);
            return Assumptions.abort(reason);
        }
    }

    /** Xvfb picks a free display, and prints its number once it is ready. */
    private static Display startXvfb() throws IOException {
        Process server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String number = server.inputReader().readLine();
        if (number == null) {
            throw new IOException("It ended at once.");
        }
        return new Display(Optional.of(":" + number), Optional.of(server));
    }

    @Override
    public void close() {
        server.ifPresent(Process::destroy);
    }
}
