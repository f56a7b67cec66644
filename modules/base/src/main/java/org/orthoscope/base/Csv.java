package org.orthoscope.base;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes tables that a spreadsheet opens safely, and that {@link Table} reads back unchanged. */
public final class Csv {
    /** Text that already starts with apostrophes gets one more, so that taking one off is always right. */
    private static final Pattern FORMULA = Pattern.compile("'*(\\s*[-=+@＝＋－＠]|[\\t\\r])");

    private Csv() {}

    /** Writes UTF-8 with a byte-order mark, without which Excel takes it for a legacy code page. */
    public static void write(Path file, List<String> header, List<List<String>> rows) throws UnusableInput {
        // Every cell is quoted: a spreadsheet that splits at semicolons could otherwise find a formula inside one.
        CSVFormat format =
                CSVFormat.DEFAULT.builder().setQuoteMode(QuoteMode.ALL).get();
        String text = Stream.concat(Stream.of(header), rows.stream())
                .map(row -> format.format(row.stream().map(Csv::defuse).toArray()))
                .collect(Collectors.joining("\r\n", "\uFEFF", "\r\n"));
        UserFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Undoes what {@link #write} does to a cell that could act as a formula. */
    static String original(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    private static String defuse(String cell) {
        return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
    }
}
