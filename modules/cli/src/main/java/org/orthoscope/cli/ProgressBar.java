package org.orthoscope.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import org.orthoscope.base.Progress;

/** Progress on standard error: a bar for a person at a terminal, and otherwise a line for each tenth. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 40;

    private final PrintWriter err;
    private final boolean redrawn;
    private int percent = -1;

    /** Java 22 to 24 have a console even without a terminal, which the check of TERM mostly catches. */
    @SuppressWarnings("SystemConsoleNull")
    ProgressBar(PrintWriter err) {
        this.err = err;
        redrawn = System.console() != null
                && !Objects.toString(System.getenv("TERM"), "dumb").equals("dumb");
    }

    @Override
    public void step(String activity, double fraction) {
        int next = redrawn ? (int) (100 * fraction) : 10 * (int) (10 * fraction);
        if (next > percent) {
            percent = next;
            int filled = WIDTH * percent / 100;
            err.printf(
                    Locale.ROOT,
                    "%s [%s%s] %3d%%%s",
                    activity,
                    "#".repeat(filled),
                    " ".repeat(WIDTH - filled),
                    percent,
                    redrawn ? "\r" : System.lineSeparator());
            err.flush();
        }
    }

    /** Rubs the bar out, so that the next message has the line to itself. */
    @Override
    public void close() {
        if (redrawn && percent >= 0) {
            err.print(" ".repeat(WIDTH + 20) + "\r");
            err.flush();
        }
    }
}
