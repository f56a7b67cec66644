package org.orthoscope.base;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads a table as a spreadsheet saves it: separated by commas, semicolons or tabs, with a header in any letter case,
 * perhaps under a title, and with empty rows.
 */
public final class Table {
    private static final int LIMIT_MEGABYTES = 64;
    private static final int LAST_ROW_FOR_HEADER = 20;

    private final Path file;
    private final boolean windows1252;
    private final List<String> headings;
    private final List<String> columns;
    private final List<Row> rows = new ArrayList<>();
    private final DecimalMarks marks;

    /** One row under the header. */
    public final class Row {
        private final long number;
        private final List<String> cells;

        private Row(long number, List<String> cells) {
            this.number = number;
            this.cells = cells;
        }

        /** As a spreadsheet counts rows. */
        public long position() {
            return number;
        }

        /** The cell in a column, without surrounding spaces; empty if there is none. */
        public String text(String column) {
            int index = columns.indexOf(column);
            return index >= 0 && index < cells.size() ? Csv.original(cells.get(index)) : "";
        }

        /** The cell as a number no larger than a limit either way, written with a decimal point or a decimal comma. */
        public double number(String column, double limit) throws UnusableInput {
            String text = text(column);
            double value = Typed.number(text).orElse(Double.NaN);
            if (!(Math.abs(value) <= limit)) {
                throw fault(column + " is \"" + text + "\". Write a number such as 12.5.");
            }
            if (marks.mayGroupThousands(text)) {
                throw fault(column + " is \"" + text + "\", which is ambiguous. Write " + text.replaceAll("[.,]", "")
                        + " if the mark groups thousands, or " + text + "0 if it is a decimal mark.");
            }
            return value;
        }

        /** A refusal that names the file and this row. */
        public UnusableInput fault(String cause) {
            return new UnusableInput(file + ", row " + number + ": " + cause);
        }
    }

    private Table(
            Path file,
            boolean windows1252,
            char separator,
            CSVRecord header,
            UnaryOperator<String> naming,
            Iterator<CSVRecord> records)
            throws UnusableInput {
        this.file = file;
        this.windows1252 = windows1252;
        headings = cellsOf(header);
        columns = columnsOf(header, naming);
        while (records.hasNext()) {
            CSVRecord record = records.next();
            var row = new Row(record.getRecordNumber(), cellsOf(record));
            if (row.cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw row.fault(
                        "it has more cells than the header. Put a value that holds the separator in quotation marks.");
            }
            if (row.cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                rows.add(row);
            }
        }
        marks = DecimalMarks.of(
                separator, rows.stream().flatMap(row -> row.cells.stream()).toList());
    }

    /** The rows under the first row that names all the given columns, which are in lower case. */
    public static List<Row> read(Path file, String... columns) throws UnusableInput {
        Table table = read(file, List.of(columns), UnaryOperator.identity());
        table.requireOnce(List.of(columns));
        return table.rows();
    }

    /**
     * The table under the first row that names all the required columns.
     *
     * @param naming gives a column's name from its heading, which it gets in lower case, as words between single spaces
     */
    public static Table read(Path file, List<String> required, UnaryOperator<String> naming) throws UnusableInput {
        UserFiles.Decoded content = UserFiles.read(file, LIMIT_MEGABYTES);
        String text = content.text();
        if (text.startsWith("PK\3\4") || text.indexOf('\0') >= 0) {
            throw new UnusableInput(file + " is not CSV text. In the spreadsheet, save it as \"CSV UTF-8\".");
        }
        long unclosedAt = 0;
        for (char separator : new char[] {',', ';', '\t'}) {
            long read = 0;
            try (CSVParser parser = CSVParser.parse(text, format(separator))) {
                try {
                    for (Iterator<CSVRecord> records = parser.iterator();
                            read < LAST_ROW_FOR_HEADER && records.hasNext();
                            read++) {
                        CSVRecord header = records.next();
                        if (columnsOf(header, naming).containsAll(required)) {
                            return new Table(file, content.windows1252(), separator, header, naming, records);
                        }
                    }
                } catch (UncheckedIOException e) {
                    // Under the wrong separator, a good file can look like this.
                    unclosedAt = Math.max(unclosedAt, parser.getRecordNumber() + 1);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        throw new UnusableInput(
                unclosedAt > 0
                        ? file + ", row " + unclosedAt + ": a quotation mark is never closed. Save it again as CSV."
                        : file + " has no header. Its first row must name the columns " + String.join(",", required)
                                + ".");
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Whether the file was not Unicode, so that its code page had to be assumed. */
    public boolean isWindows1252() {
        return windows1252;
    }

    public boolean has(String column) {
        return columns.contains(column);
    }

    /** Refuses a header that names one of these columns twice. */
    public void requireOnce(Collection<String> used) throws UnusableInput {
        for (String column : used) {
            int first = columns.indexOf(column);
            int last = columns.lastIndexOf(column);
            if (first != last) {
                throw new UnusableInput(file + " has two columns for the same thing, \"" + headings.get(first)
                        + "\" and \"" + headings.get(last) + "\". Rename or delete one.");
            }
        }
    }

    /** The headings, as written, of all but these columns. */
    public List<String> headingsOtherThan(Collection<String> used) {
        return IntStream.range(0, columns.size())
                .filter(index -> !used.contains(columns.get(index))
                        && !headings.get(index).isEmpty())
                .mapToObj(headings::get)
                .toList();
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setTrailingData(true)
                .get();
    }

    private static List<String> columnsOf(CSVRecord header, UnaryOperator<String> naming) {
        return header.stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N},;\\t]+", " ")
                        .strip())
                .map(naming)
                .toList();
    }

    private static List<String> cellsOf(CSVRecord record) {
        return record.stream().map(Typed::strip).toList();
    }
}
