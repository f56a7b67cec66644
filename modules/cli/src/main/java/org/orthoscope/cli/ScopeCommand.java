package org.orthoscope.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "scope",
        description = "Manage the registry of scopes.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ScopeCommand.Add.class, ScopeCommand.ListAll.class})
final class ScopeCommand {
    @Command(name = "add", description = "Add a scope.")
    static final class Add extends Subcommand {
        @Parameters(paramLabel = "SERIAL")
        String serial = "";

        @Option(names = "--model", paramLabel = "M")
        String model = "";

        @Override
        public Integer call() throws UnusableInput {
            out().println("Added "
                    + Registry.getDefault().add(ScopeDetails.of(serial, model)).serial() + ".");
            return Main.DONE;
        }
    }

    @Command(name = "list", description = "List the scopes.")
    static final class ListAll extends Subcommand {
        @Option(names = "--json", description = "Print the list as JSON.")
        boolean json;

        @Override
        public Integer call() throws UnusableInput {
            List<Scope> scopes = Registry.getDefault().scopes();
            if (json) {
                Json.print(out(), scopes.stream().map(ListAll::entry).toList());
            } else if (scopes.isEmpty()) {
                out().println("There are no scopes yet. Add one with: orthoscope scope add SERIAL --model MODEL");
            } else {
                String row = "%-20s %-26s %-11s %s%n";
                out().printf(row, "SERIAL", "MODEL", "STATUS", "CALIBRATED FOR");
                scopes.forEach(scope -> out().printf(
                                row,
                                scope.serial(),
                                scope.model(),
                                scope.status().word(),
                                sizes(scope)));
            }
            return Main.DONE;
        }

        private static String sizes(Scope scope) {
            String sizes = scope.activeCalibrations().stream()
                    .map(each -> each.frameSize() + " (" + each.verdict().word() + ")")
                    .collect(Collectors.joining(", "));
            return (sizes.isEmpty() ? "nothing" : sizes) + (scope.simulated() ? ", simulated" : "");
        }

        private static Map<String, Object> entry(Scope scope) {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("serial", scope.serial());
            entry.put("model", scope.model());
            entry.put("status", scope.status().word());
            entry.put("simulated", scope.simulated());
            entry.put(
                    "calibrations",
                    scope.activeCalibrations().stream().map(ListAll::entry).toList());
            return entry;
        }

        private static Map<String, Object> entry(CalibrationRecord calibration) {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put(
                    "frameSize",
                    List.of(
                            calibration.frameSize().width(),
                            calibration.frameSize().height()));
            entry.put("verdict", calibration.verdict().word());
            entry.put("savedAt", calibration.savedAt().toString());
            return entry;
        }
    }
}
