package org.orthoscope.cli;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has: its output, and a way to report progress. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    /** Does the work, and returns the exit status. */
    @Override
    public abstract Integer call() throws UnusableInput;

    final PrintWriter out() {
        return line().getOut();
    }

    final PrintWriter err() {
        return line().getErr();
    }

    final ParameterException wrongUsage(String message) {
        return new ParameterException(line(), message);
    }

    /** Names each activity once, on standard error, if a person is watching. */
    final Progress progress() {
        Set<String> named = new HashSet<>();
        return (activity, fraction) -> {
            if (!Objects.toString(System.getenv("TERM"), "dumb").equals("dumb") && named.add(activity)) {
                err().println(activity + "...");
            }
        };
    }

    final void printFacts(Map<String, String> facts) {
        facts.forEach((name, value) -> out().printf(Locale.ROOT, "  %-19s%s%n", name, value));
    }

    private CommandLine line() {
        return Objects.requireNonNull(spec).commandLine();
    }
}
