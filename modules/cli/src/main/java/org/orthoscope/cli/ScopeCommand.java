package org.orthoscope.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Barcode;
import org.orthoscope.registry.Inventory;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.ScopeField;
import org.orthoscope.registry.Times;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "scope",
        description = "Manage the registry of scopes.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            ScopeCommand.Add.class,
            ScopeCommand.Edit.class,
            ScopeCommand.Show.class,
            ScopeCommand.ListAll.class,
            ScopeCommand.Import.class,
            ScopeCommand.Export.class
        })
final class ScopeCommand {
    @Command(name = "add", description = "Add a scope.")
    static final class Add extends RegistryChange {
        @Parameters(paramLabel = "SERIAL")
        String serial = "";

        @Mixin
        ScopeOptions options = new ScopeOptions();

        @Override
        String change(Registry registry) throws UnusableInput {
            return "Added "
                    + registry.add(options.applyTo(ScopeDetails.of(serial, ""))).serial() + ".";
        }
    }

    @Command(name = "edit", description = "Change a scope's details or status. An empty value clears a detail.")
    static final class Edit extends RegistryChange {
        @Parameters(paramLabel = "SERIAL")
        String serial = "";

        @Mixin
        ScopeOptions options = new ScopeOptions();

        @Override
        String change(Registry registry) throws UnusableInput {
            if (options.isEmpty()) {
                throw wrongUsage("Name something to change, such as --status in-repair.");
            }
            Scope before = registry.require(serial);
            Scope after = registry.edit(before, options.applyTo(before.details()));
            List<String> changes = ScopeField.differences(before.details(), after.details());
            return (changes.isEmpty() ? "Nothing changed" : String.join("; ", changes)) + ". " + after.serial() + " is "
                    + after.readiness(Instant.now()).word() + ".";
        }
    }

    @Command(name = "show", description = "Show one scope, by its serial or a scanned GS1 barcode.")
    static final class Show extends Subcommand {
        @Parameters(paramLabel = "SERIAL")
        String serial = "";

        @Option(names = "--json", description = "Print the scope as JSON.")
        boolean json;

        @Override
        public Integer call() throws UnusableInput {
            Registry registry = Registry.getDefault();
            Optional<Scope> exact = registry.find(serial);
            Scope scope = exact.isPresent() ? exact.get() : registry.require(Barcode.serialIn(serial));
            Instant now = Instant.now();
            if (json) {
                Json.print(out(), RegistryJson.of(scope, now));
            } else {
                Stream.of(ScopeField.values())
                        .forEach(field -> out().printf("%-23s%s%n", field.label(), field.of(scope.details())));
                out().printf("%-23s%s%n", "Calibration", scope.readiness(now).word());
                out().printf("%-23s%s%n", "Calibrated for", modes(scope));
            }
            return Main.DONE;
        }
    }

    @Command(name = "list", description = "List the scopes.")
    static final class ListAll extends Subcommand {
        @Option(names = "--json", description = "Print the list as JSON.")
        boolean json;

        @Option(
                names = "--needs-calibration",
                description = "Only scopes in service that are due, overdue or uncalibrated.")
        boolean needy;

        @Option(
                names = "--search",
                paramLabel = "WORDS",
                description = "Only scopes whose details hold all these words.")
        String search = "";

        @Override
        public Integer call() throws UnusableInput {
            Instant now = Instant.now();
            List<Scope> all = Registry.getDefault().scopes();
            List<Scope> scopes = all.stream()
                    .filter(scope -> !needy || scope.needsCalibration(now))
                    .filter(ScopeField.search(search))
                    .toList();
            if (json) {
                Json.print(
                        out(),
                        scopes.stream()
                                .map(scope -> RegistryJson.of(scope, now))
                                .toList());
            } else if (all.isEmpty()) {
                out().println("There are no scopes yet. Add one with: orthoscope scope add SERIAL --model MODEL");
            } else if (scopes.isEmpty()) {
                out().println("No scope matches.");
            } else {
                Columns.print(
                        out(),
                        List.of("SERIAL", "MODEL", "LOCATION", "STATUS", "CALIBRATION", "DUE", "CALIBRATED FOR"),
                        scopes.stream()
                                .map(scope -> List.of(
                                        scope.serial(),
                                        scope.model(),
                                        scope.details().location(),
                                        scope.status().word(),
                                        scope.readiness(now).word(),
                                        scope.dueAt().map(Times::day).orElse(""),
                                        modes(scope))));
            }
            return Main.DONE;
        }
    }

    @Command(
            name = "import",
            description = "Import an inventory with at least the columns serial and model: all rows, or none.")
    static final class Import extends RegistryChange {
        @Parameters(paramLabel = "FILE.csv")
        Path file = Path.of("");

        @Option(names = "--update", description = "Let rows change scopes that the registry already has.")
        boolean update;

        @Override
        String change(Registry registry) throws UnusableInput {
            return Inventory.importFrom(file, update, registry, progress()).summary();
        }
    }

    @Command(name = "export", description = "Write the inventory for a spreadsheet.")
    static final class Export extends Subcommand {
        @Parameters(paramLabel = "FILE.csv")
        Path file = Path.of("");

        @Override
        public Integer call() throws UnusableInput {
            int count = Inventory.export(Registry.getDefault().scopes(), Instant.now(), file);
            out().println("Wrote " + file + ". Scopes: " + count + ".");
            return Main.DONE;
        }
    }

    private static String modes(Scope scope) {
        String modes = scope.activeCalibrations().stream()
                .map(each -> each.mode() + " (" + each.verdict().word() + ")")
                .collect(Collectors.joining(", "));
        return (modes.isEmpty() ? "nothing" : modes) + (scope.simulated() ? ", simulated" : "");
    }
}
