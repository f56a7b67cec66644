package org.orthoscope.registry;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.orthoscope.base.UnusableInput;

/** The rules for serials and other names, as people type, paste and scan them. */
public final class Names {
    private static final int LONGEST = 100;
    private static final int LONGEST_NOTE = 2000;

    /** Includes the no-break and zero-width spaces that come with pasted text. */
    private static final Pattern SURROUNDING_SPACE = Pattern.compile("^[\\s\\p{Z}\\p{Cf}]+|[\\s\\p{Z}\\p{Cf}]+$");

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

    private Names() {}

    /** The form in which names are compared. */
    public static String key(String name) {
        return tidy(name).toUpperCase(Locale.ROOT);
    }

    public static boolean same(String one, String other) {
        return one.equals(other) || key(one).equals(key(other));
    }

    /**
     * One line of text, which may be empty.
     *
     * @param what such as "model", for the message
     */
    public static String line(String typed, String what) throws UnusableInput {
        String text = limited(tidy(typed), what, LONGEST);
        if (INVISIBLE.matcher(text).find()) {
            throw new UnusableInput(
                    "The " + what + " holds a line break, a tab or an invisible character. Type it again.");
        }
        return text;
    }

    /** As {@link #line}, for longer text that may have several lines. */
    public static String note(String typed, String what) throws UnusableInput {
        String text = limited(tidy(typed).replaceAll("\\R", "\n"), what, LONGEST_NOTE);
        if (CONTROL.matcher(text).find()) {
            throw new UnusableInput("The " + what + " holds a control character. Type it again.");
        }
        return text;
    }

    static String tidy(String text) {
        return SURROUNDING_SPACE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("");
    }

    private static String limited(String text, String what, int longest) throws UnusableInput {
        if (text.length() > longest) {
            throw new UnusableInput("The " + what + " is too long. Use at most " + longest + " characters.");
        }
        return text;
    }
}
