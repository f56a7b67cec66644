package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Visit;
import org.orthoscope.measurement.summary.ProcedureReport;
import org.orthoscope.print.Paper;
import org.orthoscope.procedure.PictureExport;
import org.orthoscope.registry.Times;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "procedure",
        description = "List, refile and export procedures.",
        subcommands = {
            ProcedureCommand.Listing.class,
            ProcedureCommand.Move.class,
            ProcedureCommand.Export.class,
            ProcedureCommand.Report.class
        })
final class ProcedureCommand {

    @Command(name = "list", description = "List the procedures, newest first.")
    static final class Listing extends Subcommand {
        @Option(names = "--json", description = "Print them as JSON, with all that is in each.")
        boolean json;

        @Override
        public Integer call() throws UnusableInput {
            List<Visit> visits = Casebook.getDefault().visits();
            if (json) {
                Json.print(out(), visits.stream().map(RegistryJson::of).toList());
            } else {
                Columns.print(
                        out(),
                        List.of("NUMBER", "STARTED", "PATIENT ID", "NAME", "SNAPSHOTS", "RECORDINGS", "MEASUREMENTS"),
                        visits.stream()
                                .map(visit -> List.of(
                                        Long.toString(visit.number()),
                                        Times.minute(visit.opening().startedAt()),
                                        visit.patient().id().orElse("-"),
                                        visit.patient().name(),
                                        numbers(visit, Item.Kind.SNAPSHOT),
                                        numbers(visit, Item.Kind.RECORDING),
                                        numbers(visit, Item.Kind.MEASUREMENT))));
            }
            return Main.DONE;
        }

        private static String numbers(Visit visit, Item.Kind kind) {
            return visit.items(kind).isEmpty()
                    ? "-"
                    : visit.items(kind).stream()
                            .map(item -> Long.toString(item.number()))
                            .collect(Collectors.joining(","));
        }
    }

    @Command(name = "move", description = "Refile a snapshot with its measurements, or a recording.")
    static final class Move extends Subcommand {
        @Parameters(paramLabel = "SNAPSHOT", description = "The number of the snapshot or recording.")
        long number;

        @Option(
                names = "--to",
                required = true,
                paramLabel = "NUMBER",
                description = "The procedure that it belongs to.")
        long target;

        @Option(names = "--with-related", description = "Also move the other snapshots that its measurements rest on.")
        boolean withRelated;

        @Override
        public Integer call() throws UnusableInput {
            Casebook casebook = Casebook.getDefault();
            Item item = casebook.picture(number);
            Visit to = casebook.visit(target);
            List<Item> moving = casebook.boundTo(item);
            String titles = moving.stream()
                    .map(each -> each.title().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(", "));
            if (!withRelated && moving.stream().anyMatch(other -> other.picture() != number)) {
                throw new UnusableInput(
                        "A measurement needs all of its frames, so these can only move together: " + titles
                                + ". Add --with-related if they are all one patient's. If not, delete the measurement in the desktop first.");
            }
            casebook.move(moving, to);
            out().println("Moved " + titles + " to procedure " + target + ".");
            return Main.DONE;
        }
    }

    @Command(name = "export", description = "Write a procedure's snapshots and recordings into a folder, corrected.")
    static final class Export extends Subcommand {
        @Parameters(index = "0", paramLabel = "NUMBER", description = "The procedure.")
        long number;

        @Parameters(index = "1", paramLabel = "FOLDER", description = "It is created if need be.")
        Path folder = Path.of("");

        @Override
        public Integer call() throws UnusableInput {
            PictureExport.getDefault()
                    .write(Casebook.getDefault().visit(number), folder, progress())
                    .forEach(file -> out().println("Wrote " + file + "."));
            return Main.DONE;
        }
    }

    @Needs("measurement")
    @Command(name = "report", description = "Write a procedure's report.")
    static final class Report extends Subcommand {
        @Parameters(index = "0", paramLabel = "NUMBER", description = "The procedure.")
        long number;

        @Parameters(index = "1", paramLabel = "OUT.pdf", description = "The file to write.")
        Path file = Path.of("");

        @Option(
                names = "--pictures",
                split = ",",
                paramLabel = "SNAPSHOT",
                description = "The snapshots to show. The default is those with a site or a measurement.")
        List<Long> pictures = new ArrayList<>();

        @Override
        public Integer call() throws UnusableInput {
            Main.requireModules(Report.class);
            Visit visit = Casebook.getDefault().visit(number);
            List<Item> chosen = new ArrayList<>();
            for (long picture : pictures) {
                chosen.add(Casebook.getDefault().picture(picture));
            }
            ProcedureReport.getDefault()
                    .write(
                            visit,
                            chosen.isEmpty() ? ProcedureReport.usualPictures(visit) : chosen,
                            Paper.of(Locale.getDefault()),
                            file,
                            progress());
            out().println("Wrote " + file + ".");
            return Main.DONE;
        }
    }
}
