package org.orthoscope.capture.ffmpeg;

import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** The part of a video's comment that says which recording it is. It outlasts copying and renaming, and names no patient. */
public final class RecordingTag {
    private static final Pattern TAG =
            Pattern.compile(" Recording (\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})\\.");

    private RecordingTag() {}

    public static String of(UUID id) {
        return " Recording " + id + ".";
    }

    public static Optional<UUID> in(String comment) {
        return TAG.matcher(comment).results().findFirst().map(found -> UUID.fromString(found.group(1)));
    }
}
