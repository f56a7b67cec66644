package org.orthoscope.measurement.summary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Visit;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.print.Pages;
import org.orthoscope.print.Paper;
import org.orthoscope.registry.Times;

/** Lays a procedure's report out on as many pages as it needs. Every page names the patient. */
final class SummaryPages {
    private static final double MARGIN_MM = 16;
    private static final double GUTTER_MM = 6;
    private static final double FOOT_MM = 20;
    private static final int ACROSS = 3;
    private static final float BODY_PT = 9;
    private static final int INK = 0x14191F;
    private static final int FAINT = 0x5A6672;
    private static final int ACCENT = 0x14706E;
    private static final int ALARM = 0xB3261E;

    private record Line(String text, float sizePt, int rgb) {}

    /** What stays together: a picture or none, with lines beneath it. */
    private record Cell(Optional<Picture> picture, List<Line> lines) {
        static final Cell EMPTY = new Cell(Optional.empty(), List.of());

        static Cell of(String text, float sizePt, int rgb) {
            return new Cell(Optional.empty(), List.of(new Line(text, sizePt, rgb)));
        }
    }

    private final Pages pages;
    private final Paper paper;
    private final VisitSummary present;
    private final double width;
    private double y = MARGIN_MM - 2;
    private int page = 1;

    SummaryPages(Pages pages, Paper paper, VisitSummary present) {
        this.pages = pages;
        this.paper = paper;
        this.present = present;
        width = paper.widthMm() - 2 * MARGIN_MM;
    }

    void draw(String clinic, Optional<VisitSummary> previous) throws IOException {
        Visit visit = present.visit();
        foot();
        line(clinic, 13, ACCENT);
        line("Procedure report", 20, INK);
        line(visit.patient().words(), 12, INK);
        line(
                "Procedure " + visit.number() + ", started "
                        + Times.minute(visit.opening().startedAt()) + " by "
                        + visit.opening().operator()
                        + visit.endedAt()
                                .map(at -> ", ended " + Times.minute(at))
                                .orElse(""),
                BODY_PT,
                INK);
        for (String scope : present.equipment()) {
            line(scope, BODY_PT, INK);
        }
        if (visit.items().stream().anyMatch(Item::simulated)) {
            line("SIMULATED: this procedure holds rendered pictures, which are not from a patient.", 10, ALARM);
        }
        if (!visit.note().isEmpty()) {
            section(
                    "Note",
                    visit.note()
                            .lines()
                            .map(text -> List.of(Cell.of(text.isBlank() ? " " : text.replace('\t', ' '), 10, INK)))
                            .toList());
        }
        section(
                "Pictures",
                inRows(present.figures().stream().map(SummaryPages::cellOf).toList()));
        if (previous.isPresent()) {
            section(
                    "Beside the previous visit",
                    List.of(columnHead("This visit", present), columnHead("Previous visit", previous.get())),
                    comparison(previous.get()));
        } else {
            section(
                    "Measurements",
                    present.findings().stream()
                            .map(finding -> List.of(cellOf(finding)))
                            .toList());
        }
        section(
                "Recordings",
                visit.items(Item.Kind.RECORDING).stream()
                        .map(item -> List.of(Cell.of(captionOf(item), BODY_PT, INK)))
                        .toList());
    }

    private List<List<Cell>> comparison(VisitSummary previous) {
        List<List<Cell>> rows = new ArrayList<>();

        for (int i = 0;
                i
                        < Math.max(
                                1,
                                Math.max(
                                        present.findings().size(),
                                        previous.findings().size()));
                i++) {
            rows.add(List.of(findingAt(present, i), findingAt(previous, i)));
        }
        for (VisitSummary.Figure then : previous.figures()) {
            Optional<VisitSummary.Figure> now = present.figures().stream()
                    .filter(figure -> !figure.item().site().isEmpty()
                            && figure.item().site().equals(then.item().site()))
                    .reduce((first, last) -> last);
            rows.add(List.of(now.map(SummaryPages::cellOf).orElse(Cell.EMPTY), cellOf(then)));
        }
        return rows;
    }

    private static Cell columnHead(String title, VisitSummary summary) {
        List<Line> lines = new ArrayList<>(List.of(new Line(
                title + ": " + Times.day(summary.visit().opening().startedAt()) + ", procedure "
                        + summary.visit().number(),
                10.5f,
                INK)));
        summary.equipment().forEach(scope -> lines.add(new Line(scope, 7.5f, FAINT)));
        return new Cell(Optional.empty(), lines);
    }

    private static Cell findingAt(VisitSummary summary, int index) {
        if (index < summary.findings().size()) {
            return cellOf(summary.findings().get(index));
        }
        return index == 0 ? Cell.of("Nothing was measured.", BODY_PT, FAINT) : Cell.EMPTY;
    }

    private static Cell cellOf(VisitSummary.Finding finding) {
        List<Line> lines = new ArrayList<>(
                List.of(new Line(captionOf(finding.item()) + ", by " + finding.operator(), BODY_PT, ACCENT)));
        finding.values().forEach(value -> lines.add(new Line(value, BODY_PT, INK)));
        finding.warnings().forEach(warning -> lines.add(new Line(warning, 8, ALARM)));
        return new Cell(Optional.empty(), lines);
    }

    private static Cell cellOf(VisitSummary.Figure figure) {
        return new Cell(
                Optional.of(figure.picture()),
                List.of(
                        new Line(captionOf(figure.item()) + (figure.corrected() ? ", corrected" : ""), 8, INK),
                        new Line(String.join("; ", figure.warnings()), 7.5f, ALARM)));
    }

    private static String captionOf(Item item) {
        return (item.site().isEmpty() ? "" : item.site() + ": ") + item.title() + ", " + Times.minute(item.at());
    }

    private static List<List<Cell>> inRows(List<Cell> cells) {
        return IntStream.iterate(0, first -> first < cells.size(), first -> first + ACROSS)
                .mapToObj(first -> IntStream.range(first, first + ACROSS)
                        .mapToObj(i -> i < cells.size() ? cells.get(i) : Cell.EMPTY)
                        .toList())
                .toList();
    }

    private void section(String title, List<List<Cell>> rows) throws IOException {
        section(title, List.of(Cell.EMPTY), rows);
    }

    /** The heads are repeated on each page, so that no value can be read in the wrong visit's column. */
    private void section(String title, List<Cell> heads, List<List<Cell>> rows) throws IOException {
        if (!rows.isEmpty()) {
            makeRoom(14 + heightOf(heads) + heightOf(rows.get(0)));
            y += 4;
            line(title, 11, ACCENT);
            pages.box(MARGIN_MM, y, width, 0.2);
            y += 2;
            int headedPage = 0;
            for (List<Cell> row : rows) {
                makeRoom(heightOf(row));
                if (headedPage != page) {
                    row(heads);
                    headedPage = page;
                }
                row(row);
                y += row.size() > 1 || row.get(0).lines().size() > 1 ? 2.5 : 0;
            }
        }
    }

    private void line(String text, float sizePt, int rgb) throws IOException {
        row(List.of(Cell.of(text, sizePt, rgb)));
    }

    private void row(List<Cell> cells) throws IOException {
        double height = heightOf(cells);
        makeRoom(height);
        double across = widthOf(cells.size());
        for (int i = 0; i < cells.size(); i++) {
            double left = MARGIN_MM + i * (across + GUTTER_MM);
            double top = y;
            Optional<Picture> picture = cells.get(i).picture();
            if (picture.isPresent()) {
                pages.image(picture.get().asImage(), left, top, widthOf(ACROSS), widthOf(ACROSS));
                top += widthOf(ACROSS) + 0.5;
            }
            for (Line line : cells.get(i).lines()) {
                pages.ink(line.rgb());
                top = pages.text(line.text(), left, top, across, line.sizePt());
            }
        }
        y += height;
    }

    private double heightOf(List<Cell> cells) throws IOException {
        double tallest = 0;
        for (Cell cell : cells) {
            double height = cell.picture().isPresent() ? widthOf(ACROSS) + 0.5 : 0;
            for (Line line : cell.lines()) {
                height += pages.heightOf(line.text(), widthOf(cells.size()), line.sizePt());
            }
            tallest = Math.max(tallest, height);
        }
        return tallest;
    }

    private double widthOf(int columns) {
        return (width + GUTTER_MM) / columns - GUTTER_MM;
    }

    private void makeRoom(double heightMm) throws IOException {
        if (y + heightMm > paper.heightMm() - FOOT_MM && y > MARGIN_MM) {
            pages.turn();
            page++;
            y = MARGIN_MM;
            foot();
        }
    }

    private void foot() throws IOException {
        pages.ink(FAINT);
        double top = pages.text(
                present.visit().patient().words() + " · procedure "
                        + present.visit().number() + " · page " + page,
                MARGIN_MM,
                paper.heightMm() - FOOT_MM + 3,
                width,
                7.5f);
        pages.text("Brackets hold 95% intervals. " + Wording.NOT_A_DEVICE, MARGIN_MM, top, width, 7.5f);
    }
}
