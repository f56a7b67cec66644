package org.orthoscope.base;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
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
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

    private Table() {}

    /** One row under the header. */
    public static final class Row {
        private final Path file;
        private final List<String> header;
        private final CSVRecord cells;

        private Row(Path file, List<String> header, CSVRecord cells) {
            this.file = file;
            this.header = header;
            this.cells = cells;
        }

        /** The cell in a column, without surrounding spaces; empty if there is none. */
        public String text(String column) {
            int index = header.indexOf(column);
            return index >= 0 && index < cells.size() ? strip(cells.get(index)) : "";
        }

        /** The cell as a number no larger than a limit either way, written with a decimal point or a decimal comma. */
        public double number(String column, double limit) throws UnusableInput {
            String text = text(column).replace('\u2212', '-');
            double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
            if (!(Math.abs(value) <= limit)) {
                throw fault(column + " is \"" + text + "\". Write a number such as 12.5.");
            }
            return value;
        }

        private UnusableInput fault(String cause) {
            return new UnusableInput(file + ", row " + cells.getRecordNumber() + ": " + cause);
        }
    }

    /** The rows under the first row that names all the given columns, which are in lower case. */
    public static List<Row> read(Path file, String... columns) throws UnusableInput {
        String text = UserFiles.readText(file, LIMIT_MEGABYTES);
        for (char separator : new char[] {',', ';', '\t'}) {
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(separator)
                    .setIgnoreEmptyLines(false)
                    .setIgnoreSurroundingSpaces(separator != '\t')
                    .setTrailingData(true)
                    .get();
            try (CSVParser parser = CSVParser.parse(text, format)) {
                Iterator<CSVRecord> records = parser.iterator();
                for (int row = 0; row < LAST_ROW_FOR_HEADER && records.hasNext(); row++) {
                    List<String> header = records.next().stream()
                            .map(cell -> strip(cell).toLowerCase(Locale.ROOT))
                            .toList();
                    if (header.containsAll(List.of(columns))) {
                        return rows(file, header, records);
                    }
                }
            } catch (IOException | UncheckedIOException e) {
                throw new UnusableInput(file + " has a quotation mark that is never closed. Save it again as CSV.", e);
            }
        }
        throw new UnusableInput(
                file + " has no header. Its first row must name the columns " + String.join(",", columns) + ".");
    }

    private static List<Row> rows(Path file, List<String> header, Iterator<CSVRecord> records) throws UnusableInput {
        List<Row> rows = new ArrayList<>();
        while (records.hasNext()) {
            CSVRecord cells = records.next();
            Row row = new Row(file, header, cells);
            if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isBlank())) {
                throw row.fault(
                        "it has more cells than the header. Put a value that holds a comma in quotation marks.");
            }
            if (cells.stream().anyMatch(cell -> !cell.isBlank())) {
                rows.add(row);
            }
        }
        return rows;
    }

    private static String strip(String cell) {
        return cell.replace('\u00A0', ' ').strip();
    }
}
