package org.orthoscope.measurement.export;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Reading;
import org.orthoscope.print.Pages;
import org.orthoscope.print.Paper;

/** A report on one page. It is laid out in rehearsal at smaller and smaller sizes until all of it fits. */
final class ReportPage {
    private static final double MARGIN_MM = 16;
    private static final double GUTTER_MM = 6;
    private static final double PLATE_MM = 62;
    private static final float BODY_PT = 9;
    static final int INK = 0x14191F;
    static final int FAINT = 0x5A6672;
    static final int ACCENT = 0x14706E;
    private static final int ALARM = 0xB3261E;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm z", Locale.ROOT);

    private final Report report;
    private final List<Plates.Plate> plates;
    private final Pages pages;
    private final double width;
    private final double columnWidth;
    private float size = 1;
    private boolean rehearsing = true;

    private ReportPage(Report report, Pages pages, Paper paper) {
        this.report = report;
        this.pages = pages;
        plates = new Plates(report).all();
        width = paper.widthMm() - 2 * MARGIN_MM;
        columnWidth = (width - GUTTER_MM) / 2;
    }

    static void write(Report report, Paper paper, Path file) throws UnusableInput {
        Pages.write(file, paper, "Orthoscope airway measurement", pages -> {
            var page = new ReportPage(report, pages, paper);
            while (page.layOut() > paper.heightMm() - MARGIN_MM) {
                page.size *= 0.96f;
            }
            page.rehearsing = false;
            page.layOut();
        });
    }

    /** Returns the bottom of the last line. */
    private double layOut() throws IOException {
        double y = text("Airway measurement", MARGIN_MM, MARGIN_MM - 2, width, 20, INK);
        for (String warning : report.warnings()) {
            y = text(warning, MARGIN_MM, y, width, 10, warning.equals(Wording.NOT_A_DEVICE) ? FAINT : ALARM);
        }
        y = pictures(heading(y + 2) + 3) + 2;
        Optional<String> grade = Wording.grade(report.results());
        if (grade.isPresent()) {
            y = text(grade.get(), MARGIN_MM, y, width, 13, INK);
        }
        double right = MARGIN_MM + columnWidth + GUTTER_MM;
        y = Math.max(readings(Part.NARROWING, MARGIN_MM, y), readings(Part.NORMAL, right, y));
        y = Math.max(readings(Part.STENOSIS, MARGIN_MM, y), sizing(right, y));
        if (!report.results().notes().isEmpty()) {
            y = title("Notes", MARGIN_MM, y, width);
        }
        for (Note note : report.results().notes()) {
            y = text(Wording.note(note), MARGIN_MM, y, width, BODY_PT, note.kind() == Note.Kind.MISSING ? INK : ALARM);
        }
        y = title("Method", MARGIN_MM, y, width);
        for (String line : Wording.method(report.study())) {
            y = text(line, MARGIN_MM, y, width, BODY_PT, INK);
        }
        return y;
    }

    private double heading(double top) throws IOException {
        Heading heading = report.heading();
        double left = fact("Patient ID", heading.patient().id(), MARGIN_MM, top);
        left = fact("Name", heading.patient().name(), MARGIN_MM, left);
        if (heading.patient().birthDate().isPresent()) {
            left = fact("Born", heading.patient().birthDate().get().toString(), MARGIN_MM, left);
        }
        left = fact("Measured by", heading.operator(), MARGIN_MM, left);
        double x = MARGIN_MM + columnWidth + GUTTER_MM;
        double right = fact("Frame taken", TIME.format(heading.takenAt().atZone(ZoneId.systemDefault())), x, top);
        right = fact("Record", heading.record(), x, right);
        return Math.max(left, fact("Calibration", heading.calibration(), x, right));
    }

    private double fact(String name, String value, double left, double top) throws IOException {
        text(name, left, top, 22, BODY_PT, FAINT);
        return text(value.isEmpty() ? "not given" : value, left + 22, top, columnWidth - 22, BODY_PT, INK);
    }

    private double pictures(double top) throws IOException {
        double side = Math.min(PLATE_MM * size, (width + 2) / plates.size() - 2);
        double bottom = top;
        for (int i = 0; i < plates.size(); i++) {
            double left = MARGIN_MM + i * (side + 2);
            if (!rehearsing) {
                pages.image(plates.get(i).picture().asImage(), left, top, side, side);
            }
            bottom = Math.max(bottom, text(plates.get(i).title(), left, top + side + 0.5, side, 8, INK));
        }
        if (report.profile().isPresent()) {
            double left = MARGIN_MM + plates.size() * (side + 2) + 2;
            if (!rehearsing) {
                new ProfileFigure(report.profile().get(), left, top, MARGIN_MM + width - left, side).draw(pages);
            }
            bottom = Math.max(
                    bottom,
                    text(
                            "The band is the 95% interval. The line breaks where too little of the wall was seen.",
                            left, top + side + 0.5, MARGIN_MM + width - left, 8, FAINT));
        }
        return text(
                "Corrected for lens distortion. Dashes: the calibration's trusted area."
                        + (report.masked() ? "" : " The processor's text is not masked."),
                MARGIN_MM,
                bottom,
                width,
                8,
                FAINT);
    }

    private double readings(Part part, double left, double top) throws IOException {
        List<Reading> readings = report.results().readings(part);
        if (readings.isEmpty()) {
            return top;
        }
        text("most doubt from", left + 0.77 * columnWidth, top + 3.8 * size, 0.26 * columnWidth, 7.5f, FAINT);
        double y = title(part.title(), left, top, columnWidth);
        for (Reading reading : readings) {
            double source =
                    text(reading.dominantText(), left + 0.77 * columnWidth, y + 0.4, 0.26 * columnWidth, 7.5f, FAINT);
            y = Math.max(source, row(reading.title(), reading.text(), left, y));
        }
        return y;
    }

    private double sizing(double left, double top) throws IOException {
        double y = title("Diameters and length for sizing", left, top, columnWidth);
        for (Map.Entry<String, String> line : Wording.sizing(report.results()).entrySet()) {
            y = row(line.getKey(), line.getValue(), left, y);
        }
        return text(Wording.NO_RECOMMENDATION, left, y, columnWidth, 7.5f, FAINT);
    }

    private double row(String name, String value, double left, double top) throws IOException {
        return Math.max(
                text(name, left, top, 0.35 * columnWidth, BODY_PT, INK),
                text(value, left + 0.36 * columnWidth, top, 0.41 * columnWidth, BODY_PT, INK));
    }

    private double title(String title, double left, double top, double across) throws IOException {
        double y = text(title, left, top + 2.5 * size, across, 11, ACCENT);
        if (!rehearsing) {
            pages.box(left, y, across, 0.2);
        }
        return y + size;
    }

    private double text(String text, double left, double top, double across, float sizePt, int rgb) throws IOException {
        if (rehearsing) {
            return top + pages.heightOf(text, across, sizePt * size);
        }
        pages.ink(rgb);
        return pages.text(text, left, top, across, sizePt * size);
    }
}
