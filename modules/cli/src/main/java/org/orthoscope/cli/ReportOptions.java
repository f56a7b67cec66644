package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.export.Heading;
import org.orthoscope.measurement.export.Report;
import org.orthoscope.print.Paper;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Caution;
import org.orthoscope.procedure.frames.Standing;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Station;
import picocli.CommandLine.Option;

/** The options of a command that measures outside the registry: its files, and whose they are. */
final class ReportOptions {

    @Option(names = "--pdf", paramLabel = "FILE", description = "Write a one-page report.")
    @Nullable
    Path pdf;

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the results as a table.")
    @Nullable
    Path csv;

    @Option(names = "--patient-id", paramLabel = "ID", description = "For the files that name a patient.")
    String patientId = "";

    @Option(names = "--patient-name", paramLabel = "NAME", description = "For the same, as \"Family, Given\".")
    String patientName = "";

    @Option(
            names = "--despite-moved-field-stop",
            description = "Give results although the zoom or the coupling has changed. They say so.")
    boolean despiteMovedStop;

    @Option(names = "--json", description = "Print the results as JSON.")
    boolean json;

    /** The files that are asked for, with a command's own. */
    List<Path> outputs(@Nullable Path own) {
        return Stream.of(pdf, csv, own).filter(Objects::nonNull).toList();
    }

    /** @param record says that the measurement is not kept, and where its time comes from */
    Heading heading(AssessedFrame first, LensOptions lens, String record, boolean simulated) throws UnusableInput {
        return new Heading(
                new Heading.Patient(
                        Names.line(patientId, "patient ID"),
                        Names.line(patientName, "patient's name"),
                        Optional.empty()),
                Station.getDefault().operator(),
                UUID.randomUUID(),
                first.takenAt(),
                first.takenAt(),
                record,
                first.record()
                        .map(stored -> "No. " + stored.id() + ", scope " + stored.serial())
                        .orElseGet(() ->
                                "File " + Objects.requireNonNull(lens.file).getFileName()),
                simulated,
                first.record().flatMap(Standing::revocation).map(Caution::line).stream()
                        .toList());
    }

    void write(Report report) throws UnusableInput {
        if (pdf != null) {
            report.writePdf(Paper.of(Locale.getDefault()), pdf);
        }
        if (csv != null) {
            report.writeCsv(csv);
        }
    }
}
