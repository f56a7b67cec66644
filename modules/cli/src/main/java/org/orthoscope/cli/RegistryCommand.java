package org.orthoscope.cli;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.Home;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Schedule;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.Station;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "registry",
        description = "Show or set where the registry is, and when calibrations fall due.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {RegistryCommand.Status.class, RegistryCommand.Use.class, RegistryCommand.SetSchedule.class})
final class RegistryCommand {
    @Command(name = "status", description = "Check that the registry answers, and sum it up.")
    static final class Status extends Subcommand {
        @Override
        public Integer call() throws UnusableInput {
            List<Scope> scopes = Registry.getDefault().scopes();
            Instant now = Instant.now();
            Map<String, String> facts = new LinkedHashMap<>();
            facts.put("Registry", place());
            facts.put("Operator", Station.getDefault().operator());
            facts.put("Schedule", words(Registry.getDefault().schedule()));
            facts.put("Scopes", Integer.toString(scopes.size()));
            facts.put(
                    "Need calibration",
                    Long.toString(scopes.stream()
                            .filter(scope -> scope.needsCalibration(now))
                            .count()));
            printFacts(facts);
            return Main.DONE;
        }
    }

    @Command(
            name = "use",
            description = "Point this station at a registry. No data moves: use backup and restore for that.")
    static final class Use extends Subcommand {
        @Parameters(
                paramLabel = "ADDRESS",
                description = "local, postgresql://USER@HOST:PORT/DATABASE or h2://USER@HOST:PORT/DATABASE."
                        + " The password comes from ORTHOSCOPE_REGISTRY_PASSWORD.")
        String address = "";

        @Override
        public Integer call() throws UnusableInput {
            Station.getDefault().connect(address.equals("local") ? "" : address, Optional.empty());
            out().println("This station now uses the registry " + place() + ".");
            return Main.DONE;
        }
    }

    @Command(name = "schedule", description = "Set when calibrations fall due, for all stations.")
    static final class SetSchedule extends RegistryChange {
        @Option(
                names = "--interval-days",
                required = true,
                paramLabel = "N",
                description = "From a calibration until it is due.")
        int intervalDays;

        @Option(names = "--grace-days", paramLabel = "N", description = "From then until it is overdue.")
        @Nullable
        Integer graceDays;

        @Override
        String change(Registry registry) throws UnusableInput {
            var schedule = new Schedule(
                    intervalDays, graceDays == null ? registry.schedule().graceDays() : graceDays);
            registry.setSchedule(schedule);
            return "Calibrations are now " + words(schedule) + ".";
        }
    }

    private static String words(Schedule schedule) {
        return "due after " + schedule.intervalDays() + " days, and overdue " + schedule.graceDays() + " days later";
    }

    private static String place() throws UnusableInput {
        String address = Station.getDefault().address();
        return address.isEmpty() ? "on this computer, in " + Home.folder() : "at " + address;
    }
}
