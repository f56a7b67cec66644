package org.orthoscope.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Backups;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Back up the whole registry.")
final class BackupCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE.zip", description = "Without it, renews today's rotating backup.")
    @Nullable
    Path file;

    @Override
    public Integer call() throws UnusableInput {
        if (file == null) {
            file = Backups.getDefault().writeDaily(progress());
        } else {
            Backups.getDefault().write(file, progress());
        }
        out().println("Wrote " + file + ".");
        return Main.DONE;
    }
}
