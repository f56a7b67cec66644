package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.support.Features;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "feature",
        description = "List, add and remove this installation's features. The data is left alone.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {FeatureCommand.Show.class, FeatureCommand.Add.class, FeatureCommand.Remove.class})
final class FeatureCommand {
    @Command(name = "list", description = "List the installed features.")
    static final class Show extends Subcommand {
        @Override
        public Integer call() throws UnusableInput {
            for (Features.Feature feature : features().installed()) {
                out().printf(
                                Locale.ROOT,
                                "%-13s%-8s%-10s%s%n",
                                feature.name(),
                                feature.version(),
                                feature.required() ? "required" : "optional",
                                feature.description());
            }
            return Main.DONE;
        }
    }

    @Command(name = "add", description = "Install features from an update site.")
    static final class Add extends Subcommand {
        @Parameters(paramLabel = "FEATURE", arity = "1..*")
        List<String> names = new ArrayList<>();

        @Option(names = "--from", required = true, paramLabel = "FOLDER", description = "This release's update site.")
        Path site = Path.of("");

        @Override
        public Integer call() throws UnusableInput {
            features().add(names, site);
            out().println("Installed " + String.join(", ", names) + ". Start the desktop again to see the change.");
            return Main.DONE;
        }
    }

    @Command(name = "remove", description = "Remove features, and the modules that only they need.")
    static final class Remove extends Subcommand {
        @Parameters(paramLabel = "FEATURE", arity = "1..*")
        List<String> names = new ArrayList<>();

        @Override
        public Integer call() throws UnusableInput {
            features().remove(names);
            out().println("Removed " + String.join(", ", names) + ". Start the desktop again to see the change.");
            return Main.DONE;
        }
    }

    /** The launcher names the folder. */
    private static Features features() throws UnusableInput {
        String cluster = System.getProperty("orthoscope.cluster");
        if (cluster == null) {
            throw new UnusableInput("The installation's folder is not known. Start Orthoscope with its own launcher.");
        }
        return new Features(Path.of(cluster));
    }
}
