package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.AuditTrail;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Times;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "audit", description = "Show or export the registry's audit trail.")
final class AuditCommand extends Subcommand {
    @Option(names = "--scope", paramLabel = "SERIAL", description = "Only the entries of one scope.")
    @Nullable
    String serial;

    @Option(names = "--out", paramLabel = "FILE.csv", description = "Write the entries for a spreadsheet.")
    @Nullable
    Path file;

    @Option(names = "--json", description = "Print the entries as JSON.")
    boolean json;

    @Override
    public Integer call() throws UnusableInput {
        if (json && file != null) {
            throw wrongUsage("Give --out or --json, not both.");
        }
        Optional<String> scope = serial == null
                ? Optional.empty()
                : Optional.of(Registry.getDefault().require(serial).serial());
        if (file != null) {
            out().println("Wrote " + file + ". Entries: "
                    + AuditTrail.getDefault().export(scope, file) + ".");
            return Main.DONE;
        }
        List<AuditTrail.Entry> entries = AuditTrail.getDefault().newest(scope, Integer.MAX_VALUE);
        if (json) {
            Json.print(out(), entries.stream().map(RegistryJson::of).toList());
        } else {
            Columns.print(
                    out(),
                    List.of("TIME", "OPERATOR", "ACTION", "SERIAL", "DETAIL"),
                    entries.stream()
                            .map(entry -> List.of(
                                    Times.minute(entry.at()),
                                    entry.operator(),
                                    entry.action(),
                                    entry.serial(),
                                    entry.detail())));
        }
        return Main.DONE;
    }
}
