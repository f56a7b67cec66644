package org.orthoscope.capture.grabber;

import java.util.List;

/** What a device says that it can do. Any list may be empty. */
public record Abilities(List<Mode> modes, List<String> inputs, List<String> standards) {
    public static final Abilities UNKNOWN = new Abilities(List.of(), List.of(), List.of());
}
