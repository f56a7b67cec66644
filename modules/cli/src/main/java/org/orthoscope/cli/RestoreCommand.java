package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Backups;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Make the registry hold what a backup holds.")
final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "FILE.zip")
    Path file = Path.of("");

    @Option(names = "--replace", description = "Replace a registry that is damaged or not empty. A copy of it is kept.")
    boolean replace;

    @Override
    public Integer call() throws UnusableInput {
        Optional<Path> kept = Backups.getDefault().restore(file, replace, progress());
        out().println("Restored " + file + "."
                + kept.map(place -> " What it replaced is in " + place + ".").orElse(""));
        return Main.DONE;
    }
}
