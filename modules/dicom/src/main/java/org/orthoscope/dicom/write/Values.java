package org.orthoscope.dicom.write;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;

/** Makes values that are legal for their VR. What identifies a person is refused if it does not fit, never altered. */
final class Values {
    private static final int LONGEST_LINE = 64;

    private Values() {}

    /** A UID under the root that PS3.5 annex B.2 gives to UUIDs. */
    static String uid(UUID uuid) {
        return "2.25." + new BigInteger(uuid.toString().replace("-", ""), 16);
    }

    /** One value of VR LO. The limit is on characters, but many archives count bytes, so the stricter count holds. */
    static String line(String text, String what) throws UnusableInput {
        if (text.chars().anyMatch(character -> character == '\\' || Character.isISOControl(character))) {
            throw new UnusableInput("The " + what + " holds a backslash or a control character, which DICOM does"
                    + " not allow there. Change it, or export a PDF.");
        }
        if (text.getBytes(StandardCharsets.UTF_8).length > LONGEST_LINE) {
            throw new UnusableInput("The " + what + " is too long for DICOM, which allows 64 Latin letters, or 32"
                    + " Greek or Cyrillic ones. Shorten it, or export a PDF.");
        }
        return text;
    }

    /** One value of VR PN. "Family, Given" is split at its comma; any other name is kept whole as the family name. */
    static String personName(String name, String what) throws UnusableInput {
        if (name.contains("^") || name.contains("=")) {
            throw new UnusableInput("The " + what + " holds ^ or =, at which DICOM splits names. Write it as"
                    + " \"Family, Given\", or export a PDF.");
        }
        return line(name.isEmpty() || name.contains(",") ? name.replaceFirst(" *, *", "^") : name + "^", what);
    }

    /** Free text of VR ST or LT, cut short with an ellipsis if it takes more bytes than the limit. */
    static String prose(String text, int longest) {
        String clean = text.replaceAll("[\\p{Cc}&&[^\\n]]", " ").replace("\n", "\r\n");
        byte[] bytes = clean.getBytes(StandardCharsets.UTF_8);
        if (bytes.length <= longest) {
            return clean;
        }
        int end = longest - "...".length();
        while ((bytes[end] & 0xC0) == 0x80) {
            end--;
        }
        return new String(bytes, 0, end, StandardCharsets.UTF_8) + "...";
    }
}
