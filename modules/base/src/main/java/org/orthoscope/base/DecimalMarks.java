package org.orthoscope.base;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Which decimal marks a table is seen to use. "1,234" alone could be a little over one or over a thousand, and only the
 * table's other numbers can tell.
 */
record DecimalMarks(boolean point, boolean comma) {
    private static final Pattern EITHER = Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

    static DecimalMarks of(char separator, List<String> cells) {
        boolean point = proves(cells, ".");
        boolean comma = proves(cells, ",");
        // Spreadsheets separate with semicolons where the comma is the decimal mark.
        return point || comma ? new DecimalMarks(point, comma) : new DecimalMarks(separator != ';', separator == ';');
    }

    boolean mayGroupThousands(String number) {
        return EITHER.matcher(number).matches() && !(number.contains(",") ? comma && !point : point && !comma);
    }

    private static boolean proves(List<String> cells, String mark) {
        return cells.stream()
                .anyMatch(cell -> cell.contains(mark)
                        && !EITHER.matcher(cell).matches()
                        && Typed.number(cell).isPresent());
    }
}
