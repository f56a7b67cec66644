package org.orthoscope.registry.store;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.orthoscope.base.UnusableInput;

/** The rules for serials and model names, as people type, paste and scan them. */
final class Names {
    private static final int LONGEST = 100;

    /** Includes the no-break and zero-width spaces that come with pasted text. */
    private static final Pattern SURROUNDING_SPACE = Pattern.compile("^[\\s\\p{Z}\\p{Cf}]+|[\\s\\p{Z}\\p{Cf}]+$");

    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private Names() {}

    /** The form in which serials are compared. */
    static String key(String serial) {
        return tidy(serial).toUpperCase(Locale.ROOT);
    }

    static String serial(String typed) throws UnusableInput {
        String serial = checked(typed, "serial number");
        if (serial.isEmpty()) {
            throw new UnusableInput("The serial number is empty. Enter the one printed on the scope.");
        }
        return serial;
    }

    static String model(String typed) throws UnusableInput {
        return checked(typed, "model");
    }

    private static String checked(String typed, String what) throws UnusableInput {
        String text = tidy(typed);
        if (text.length() > LONGEST) {
            throw new UnusableInput("The " + what + " is too long. Use at most " + LONGEST + " characters.");
        }
        if (INVISIBLE.matcher(text).find()) {
            throw new UnusableInput(
                    "The " + what + " holds a line break, a tab or an invisible character. Type it again.");
        }
        return text;
    }

    private static String tidy(String text) {
        return SURROUNDING_SPACE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("");
    }
}
