package org.orthoscope.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Comparison;
import org.orthoscope.registry.Drift;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.Times;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "history",
        description = "List, activate, revoke, compare and export stored calibrations.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            HistoryCommand.ListAll.class, HistoryCommand.Activate.class, HistoryCommand.Revoke.class,
            HistoryCommand.Compare.class, HistoryCommand.ShowDrift.class, HistoryCommand.Export.class
        })
final class HistoryCommand {
    @Command(name = "list", description = "List a scope's calibrations, newest first.")
    static final class ListAll extends Subcommand {
        @Parameters(paramLabel = "SERIAL")
        String serial = "";

        @Option(names = "--json", description = "Print the list as JSON.")
        boolean json;

        @Override
        public Integer call() throws UnusableInput {
            Scope scope = Registry.getDefault().require(serial);
            List<CalibrationRecord> history = Registry.getDefault().history(scope);
            Instant now = Instant.now();
            if (json) {
                Json.print(
                        out(),
                        history.stream()
                                .map(each -> RegistryJson.of(each, scope, now))
                                .toList());
            } else if (history.isEmpty()) {
                out().println(scope.serial() + " has never been calibrated.");
            } else {
                Columns.print(
                        out(),
                        List.of("NUMBER", "SAVED", "BY", "MODE", "VERDICT", "RMS PX", "STATE", "REVOKED BECAUSE"),
                        history.stream()
                                .map(each -> List.of(
                                        Long.toString(each.id()),
                                        Times.minute(each.savedAt()),
                                        each.operator(),
                                        each.mode().toString(),
                                        each.verdict().word(),
                                        each.figures()
                                                .map(figures -> String.format(Locale.ROOT, "%.2f", figures.rmsPx()))
                                                .orElse(""),
                                        scope.stateOf(each, now),
                                        each.revocation()
                                                .map(CalibrationRecord.Revocation::reason)
                                                .orElse(""))));
            }
            return Main.DONE;
        }
    }

    @Command(name = "activate", description = "Make an earlier calibration the active one for its scope and mode.")
    static final class Activate extends RegistryChange {
        @Parameters(paramLabel = "NUMBER")
        long id;

        @Override
        String change(Registry registry) throws UnusableInput {
            CalibrationRecord record = registry.calibration(id);
            registry.activate(record);
            return "Calibration " + id + " is now active for " + record.serial() + " at " + record.mode() + ". It is "
                    + record.readiness(Instant.now()).word() + ".";
        }
    }

    @Command(name = "revoke", description = "Withdraw a calibration for good.")
    static final class Revoke extends RegistryChange {
        @Parameters(paramLabel = "NUMBER")
        long id;

        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Goes in the audit trail.")
        String reason = "";

        @Override
        String change(Registry registry) throws UnusableInput {
            CalibrationRecord record = registry.calibration(id);
            registry.revoke(record, reason);
            boolean covered = registry.require(record.serial())
                    .calibrationFor(record.mode())
                    .isPresent();
            return "Revoked calibration " + id + " of " + record.serial() + "."
                    + (covered ? "" : " The scope now has none for " + record.mode() + ".");
        }
    }

    @Command(name = "compare", description = "Show how two calibrations differ.")
    static final class Compare extends Subcommand {
        @Parameters(index = "0", paramLabel = "FIRST")
        long first;

        @Parameters(index = "1", paramLabel = "SECOND")
        long second;

        @Option(names = "--json", description = "Print the result as JSON.")
        boolean json;

        @Override
        public Integer call() throws UnusableInput {
            Registry registry = Registry.getDefault();
            Comparison comparison = Comparison.of(
                    registry.load(registry.calibration(first)), registry.load(registry.calibration(second)));
            if (json) {
                Json.print(out(), RegistryJson.of(comparison));
            } else {
                out().println(comparison.conclusion());
                comparison.facts().forEach((name, value) -> out().printf("  %-21s%s%n", name, value));
            }
            return Main.DONE;
        }
    }

    @Command(name = "drift", description = "Compare each of a scope's calibrations with the first of its mode.")
    static final class ShowDrift extends Subcommand {
        @Parameters(paramLabel = "SERIAL")
        String serial = "";

        @Override
        public Integer call() throws UnusableInput {
            List<Drift> drifts = Drift.of(Registry.getDefault().require(serial), Registry.getDefault(), progress());
            if (drifts.isEmpty()) {
                out().println("Drift needs two calibrations in one capture mode.");
            }
            for (Drift drift : drifts) {
                out().println(drift.baseline().mode() + ", against calibration "
                        + drift.baseline().id() + " of "
                        + Times.day(drift.baseline().savedAt()));
                for (Drift.Point point : drift.points()) {
                    out().printf(
                                    Locale.ROOT,
                                    "  %6d  %s  %6.2f px  %s%n",
                                    point.calibration().id(),
                                    Times.day(point.calibration().savedAt()),
                                    point.comparison().largestPx(),
                                    point.comparison().conclusion());
                }
                if (drift.leftOut() > 0) {
                    out().println("  Left out, for sharing no trusted area with it: " + drift.leftOut());
                }
            }
            return Main.DONE;
        }
    }

    @Command(name = "export", description = "Write a calibration's file and its source pictures to a folder.")
    static final class Export extends Subcommand {
        @Parameters(index = "0", paramLabel = "NUMBER")
        long id;

        @Parameters(index = "1", paramLabel = "FOLDER")
        Path folder = Path.of("");

        @Override
        public Integer call() throws UnusableInput {
            Registry registry = Registry.getDefault();
            CalibrationRecord record = registry.calibration(id);
            record.revocation()
                    .ifPresent(revocation ->
                            err().println("Warning: this calibration was revoked: " + revocation.reason()));
            // A file cannot say that it was revoked, so its name does.
            String name = "calibration-" + id + (record.revocation().isPresent() ? "-revoked" : "");
            List<Picture> pictures = registry.pictures(record);
            UserFiles.createFolder(folder);
            CalibrationFile.write(registry.load(record), folder.resolve(name + ".json"));
            for (int i = 0; i < pictures.size(); i++) {
                PictureFiles.write(pictures.get(i), folder.resolve(name + "-picture-" + (i + 1) + ".png"));
            }
            out().println("Wrote " + name + ".json to " + folder + ". Pictures: " + pictures.size() + ".");
            return Main.DONE;
        }
    }
}
