package org.orthoscope.base;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers and dates as people of any country type them, and never guesses between two readings. */
public final class Typed {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final String TIME = "(?:[T ]\\d{1,2}:\\d\\d.*)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + TIME);
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[-/.](\\d\\d?)[-/.](\\d{4})" + TIME);
    private static final DateTimeFormatter NAMED_MONTH = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[d MMMM uuuu][d MMM uuuu][MMMM d uuuu][MMM d uuuu]")
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);
    private static final int MONTHS = 12;

    private Typed() {}

    /** A number with a decimal point or a decimal comma, and no other marks. */
    public static OptionalDouble number(String typed) {
        String text = strip(typed).replace('\u2212', '-');
        return NUMBER.matcher(text).matches()
                ? OptionalDouble.of(Double.parseDouble(text.replace(',', '.')))
                : OptionalDouble.empty();
    }

    /** A date with a year of four digits. Refuses one such as 01/02/2024, whose day and month could be swapped. */
    public static LocalDate date(String typed) throws UnusableInput {
        String text = strip(typed);
        Matcher yearFirst = YEAR_FIRST.matcher(text);
        Matcher yearLast = YEAR_LAST.matcher(text);
        try {
            if (yearFirst.matches()) {
                return LocalDate.of(part(yearFirst, 1), part(yearFirst, 2), part(yearFirst, 3));
            }
            if (yearLast.matches()) {
                return eitherOrder(text, part(yearLast, 1), part(yearLast, 2), part(yearLast, 3));
            }
            return LocalDate.parse(text.replaceAll("[-,. ]+", " "), NAMED_MONTH);
        } catch (DateTimeException e) {
            throw new UnusableInput(
                    "\"" + text + "\" is not a full date. Write year, month and day, such as 2024-03-31.", e);
        }
    }

    static String strip(String text) {
        return text.replace('\u00A0', ' ').strip();
    }

    private static LocalDate eitherOrder(String text, int first, int second, int year) throws UnusableInput {
        if (first != second && first <= MONTHS && second <= MONTHS) {
            throw new UnusableInput("The date " + text + " is ambiguous. Write " + LocalDate.of(year, second, first)
                    + " if the day comes first, or " + LocalDate.of(year, first, second) + " if the month does.");
        }
        return LocalDate.of(year, Math.min(first, second), Math.max(first, second));
    }

    private static int part(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }
}
