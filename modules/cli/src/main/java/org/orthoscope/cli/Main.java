package org.orthoscope.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.support.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs one command. */
@Command(
        name = "orthoscope",
        description = {
            "Calibrates endoscopes and corrects their pictures. With no command, opens the desktop.",
            "Orthoscope is not a certified medical device."
        },
        synopsisSubcommandLabel = "COMMAND")
public final class Main {
    static final int DONE = 0;
    /** The input cannot be used, or the verdict is a failure. */
    static final int REFUSED = 1;

    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            TargetCommand.class,
            CalibrateCommand.class,
            CheckCommand.class,
            CertificateCommand.class,
            CompareCommand.class,
            PointsCommand.class,
            CorrectCommand.class,
            MeasureCommand.class,
            SweepCommand.class,
            AirwayCommand.class,
            MatchCommand.class,
            OpenCvCommand.class,
            ScopeCommand.class,
            HistoryCommand.class,
            ProcedureCommand.class,
            AuditCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            RegistryCommand.class,
            DoctorCommand.class,
            FeatureCommand.class);

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] arguments) {
        HeadStart.on(arguments);
        PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        // Some libraries print their troubles there, which would spoil a command's JSON.
        System.setOut(System.err);
        System.exit(run(out, err, arguments));
    }

    private static List<String> absentModules(Class<?> command) {
        return Stream.ofNullable(command.getAnnotation(Needs.class))
                .flatMap(needs -> Stream.of(needs.value()))
                .filter(module -> Main.class.getResource("/org/orthoscope/" + module + "/package-info.class") == null)
                .toList();
    }

    /** For a subcommand that needs more than its parent does. */
    static void requireModules(Class<?> command) throws UnusableInput {
        List<String> absent = absentModules(command);
        if (!absent.isEmpty()) {
            throw new UnusableInput(lacking(absent));
        }
    }

    private static String lacking(List<String> modules) {
        return "This command needs what is not installed here: " + String.join(", ", modules)
                + ". Add it with \"orthoscope feature add\".";
    }

    /** Returns the exit status. */
    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        // Reflecting on every command would add a tenth of a second to each run.
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .limit(1)
                .toList();
        for (Class<?> command : named.isEmpty() ? COMMANDS : named) {
            List<String> absent = absentModules(command);
            if (absent.isEmpty()) {
                line.addSubcommand(command);
            } else if (!named.isEmpty()) {
                err.println(lacking(absent));
                return REFUSED;
            }
        }
        line.getCommandSpec().versionProvider(() -> new String[] {"Orthoscope " + Version.current()});
        line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
        line.setParameterExceptionHandler((wrong, given) -> {
            err.println(wrong.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
            err.println(
                    "Run \"" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help\" for the usage.");
            return CommandLine.ExitCode.USAGE;
        });
        line.setExecutionExceptionHandler((fault, command, parsed) -> {
            err.println(
                    fault instanceof UnusableInput
                            ? fault.getMessage()
                            : "Orthoscope met a fault of its own: " + fault + ". Please report it.");
            return REFUSED;
        });
        try {
            return line.execute(arguments);

        } catch (OutOfMemoryError e) {
            err.println("There is not enough memory for this input. Use fewer or smaller pictures.");
            return REFUSED;
        } finally {
            out.flush();
        }
    }
}
