package org.orthoscope.capture;

import java.util.List;

/**
 * Something that the user may choose on a device, such as its input. The words are for users.
 *
 * @param chosen one of the options, or empty while the choice is left to the driver
 */
public record Setting(String name, List<String> options, String chosen) {
    public Setting {
        options = List.copyOf(options);
    }
}
