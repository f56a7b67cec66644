package org.orthoscope.cli;

import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Backups;
import org.orthoscope.registry.Registry;

/** A command that changes the registry, says what it did, and then sees to the day's backup. */
abstract class RegistryChange extends Subcommand {
    /** Makes the change, and returns a sentence about it. */
    abstract String change(Registry registry) throws UnusableInput;

    @Override
    public final Integer call() throws UnusableInput {
        out().println(change(Registry.getDefault()));
        out().flush();
        backUpIfDue(this);
        return Main.DONE;
    }

    /** A failure is only a warning, because the change itself has been saved. */
    static void backUpIfDue(Subcommand command) {
        try {
            if (Backups.getDefault().isDue()) {
                Backups.getDefault().writeDaily(command.progress());
            }
        } catch (UnusableInput e) {
            command.err().println("Warning: the change is saved, but today's backup is not. " + e.getMessage());
        }
    }
}
