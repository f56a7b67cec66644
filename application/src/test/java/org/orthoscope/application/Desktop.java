package org.orthoscope.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;

/** Starts the assembled application through its launcher. Each run finds what the earlier ones left. */
record Desktop(Path folder, Display display, Path installation) {
    private static final Pattern TROUBLE = Pattern.compile("^(WARNING|SEVERE|SLF4J)|Exception|^\\s+at ");

    /** Java prints this before any program starts, and no option silences it. */
    private static final String VECTOR_NOTICE = "WARNING: Using incubator modules: jdk.incubator.vector";

    Desktop(Path folder, Display display) {
        this(folder, display, Installation.folder());
    }

    /** Fails unless the scenario finishes, the desktop exits when asked, and its log and console are clean. */
    void run(Class<? extends Scenario> scenario) throws IOException, InterruptedException, URISyntaxException {
        Path console = folder.resolve("console");
        Path outcome = Files.writeString(folder.resolve("outcome"), "The scenario did not start");
        var launcher = new ProcessBuilder(
                        "sh", installation.resolve("bin/orthoscope").toString())
                .redirectErrorStream(true)
                .redirectOutput(console.toFile());
        Map<String, String> environment = launcher.environment();
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("ORTHOSCOPE_HOME", folder.resolve("home").toString());
        environment.put("ORTHOSCOPE_JAVA_OPTIONS", "-javaagent:" + agentJar() + "=" + scenario.getName());
        display.name().ifPresent(name -> environment.put("DISPLAY", name));

        Process process = launcher.start();
        try {
            assertThat(process.waitFor(4, TimeUnit.MINUTES))
                    .as("the desktop exits")
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }

        assertThat(Files.readString(outcome)).as(Files.readString(console)).isEqualTo(Agent.FINISHED);
        assertThat(process.exitValue()).isZero();
        assertClean(console);
        assertClean(folder.resolve("home/desktop/var/log/messages.log"));
    }

    private static void assertClean(Path log) throws IOException {
        assertThat(Files.readAllLines(log).stream()
                        .filter(TROUBLE.asPredicate())
                        .filter(line -> !line.equals(VECTOR_NOTICE)))
                .as("trouble in %s", log.getFileName())
                .isEmpty();
    }

    /** Only a manifest. The product's classes stay off this path, so that the module system alone loads them. */
    private Path agentJar() throws IOException, URISyntaxException {
        var manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.put(Attributes.Name.CLASS_PATH, origin(Agent.class) + " " + origin(Assertions.class));
        attributes.putValue("Premain-Class", Agent.class.getName());
        Path jar = folder.resolve("agent.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
        return jar;
    }

    private static String origin(Class<?> type) throws URISyntaxException {
        return type.getProtectionDomain().getCodeSource().getLocation().toURI().toASCIIString();
    }
}
