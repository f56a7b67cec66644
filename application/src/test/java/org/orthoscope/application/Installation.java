package org.orthoscope.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The assembled application that the build hands to these tests. */
final class Installation {
    private Installation() {}

    static Path folder() {
        return Path.of(System.getProperty("orthoscope.installation"));
    }

    /** The jars of our own modules. */
    static List<Path> modules() {
        try (Stream<Path> files = Files.list(folder().resolve("orthoscope/modules"))) {
            return files.filter(file -> file.getFileName().toString().matches("org-orthoscope-(?!lib-).*\\.jar"))
                    .toList();
        } catch (IOException e) {
            throw new AssertionError("The application has not been assembled", e);
        }
    }
}
