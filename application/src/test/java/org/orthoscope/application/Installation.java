package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The assembled application that the build hands to these tests. */
final class Installation {
    private Installation() {}

    static Path folder() {
        // Inside the desktop, the test's own properties are not set.
        return Path.of(System.getProperty("orthoscope.installation", System.getProperty("netbeans.home") + "/.."));
    }

    /** Runs a command that must succeed, in a desktop's folder and on its registry. */
    static void command(Path folder, String... arguments) {
        command(folder(), folder, 0, arguments);
    }

    /** Gives all that the command printed. */
    static String command(Path installation, Path folder, int status, String... arguments) {
        String launcher = installation.resolve("bin/orthoscope").toString();
        var builder = new ProcessBuilder(Stream.concat(Stream.of("sh", launcher), Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("ORTHOSCOPE_HOME", folder.resolve("home").toString());
        builder.environment().remove("ORTHOSCOPE_JAVA_OPTIONS");
        try {
            Process process = builder.start();
            String output = process.inputReader().lines().collect(Collectors.joining("\n"));
            assertThat(process.onExit().join().exitValue()).as(output).isEqualTo(status);
            return output;
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    static Path updateSite() {
        return folder().resolveSibling("netbeans_site");
    }

    /** A copy that a test may change. */
    static Path copyTo(Path copy) throws IOException {
        try (Stream<Path> files = Files.walk(folder())) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(folder().relativize(file).toString()));
            }
        }
        return copy;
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
