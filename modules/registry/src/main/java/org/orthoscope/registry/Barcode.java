package org.orthoscope.registry;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a scanner typed: a plain serial, or a GS1 unique device identifier with the serial in its field 21.
 *
 * <p>A GS1 field of variable length ends at a group separator. Where a scanner drops those, a lot number cannot be told
 * from a serial that follows it, and none is guessed.
 */
public final class Barcode {
    public static final char GROUP_SEPARATOR = 0x1D;

    /** Some scanners start with the name of the symbology. */
    private static final Pattern SYMBOLOGY = Pattern.compile("^](?:[A-Za-z]\\d)");

    private static final Pattern BRACKETED =
            Pattern.compile("(?=.*\\(01\\)\\d{14})(?=\\().*\\(21\\)(.+?)(?:\\(\\d{2,4}\\).*)?");
    private static final Pattern LINK = Pattern.compile("https?://.*/01/\\d{14}/(?:.*/)?21/([\\w.-]+)(?:[/?].*)?");
    private static final Pattern RAW = Pattern.compile("\\x1D?01\\d{14}"
            + "(?:\\x1D|1[123567]\\d{6}|20\\d\\d|(?:10|22|24[01])[^\\x1D]{1,30}\\x1D)*+"
            + "21([^\\x1D]{1,20})(?:\\x1D.*)?");

    private Barcode() {}

    /** The scope whose serial is the whole text, or else the one that the text identifies. */
    public static Optional<Scope> find(String scanned, List<Scope> scopes) {
        return Stream.of(scanned, serialIn(scanned))
                .map(Names::key)
                .flatMap(key -> scopes.stream()
                        .filter(scope -> Names.key(scope.serial()).equals(key)))
                .findFirst();
    }

    /** The serial in a GS1 identifier, or else the text itself. */
    public static String serialIn(String scanned) {
        String text = SYMBOLOGY.matcher(scanned.strip()).replaceFirst("");
        return Stream.of(BRACKETED, RAW, LINK)
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .findFirst()
                .orElse(text);
    }
}
