package org.orthoscope.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.export.Heading;
import org.orthoscope.measurement.export.Report;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.print.Paper;

/** What the demo's reports share. */
final class DemoReport {
    private DemoReport() {}

    static Heading heading() {
        Instant now = Instant.now();
        return new Heading(
                Heading.Patient.UNKNOWN,
                "Demo",
                UUID.randomUUID(),
                now,
                now,
                "Not kept",
                "File simulated-scope.json",
                true,
                List.of());
    }

    static void write(Report report, Path picture, Path pdf) throws UnusableInput {
        PictureFiles.write(report.picture(), picture);
        report.writePdf(Paper.of(Locale.getDefault()), pdf);
    }
}
