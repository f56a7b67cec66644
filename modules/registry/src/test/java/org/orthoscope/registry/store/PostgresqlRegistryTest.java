package org.orthoscope.registry.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Runs the contract on a PostgreSQL of its own, on a free loopback port. */
class PostgresqlRegistryTest extends RegistryContract {
    private static final Path DEBIAN = Path.of("/usr/lib/postgresql");
    private static final AtomicInteger DATABASES = new AtomicInteger();

    @TempDir
    private static Path folder;

    private static Path programs;
    private static int port;

    @BeforeAll
    static void start() throws Exception {
        if (!Files.isDirectory(DEBIAN)) {
            String reason = "The registry is untested on PostgreSQL, which is not installed in " + DEBIAN + ".";
            assertThat(System.getenv("CI")).as(reason).isNullOrEmpty();
            System.err.println(reason);
            Assumptions.abort(reason);
        }
        try (Stream<Path> versions = Files.list(DEBIAN);
                var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            programs = versions.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
            port = free.getLocalPort();
        }
        Files.writeString(folder.resolve("password"), "secret");
        if (isRoot()) {
            Files.setOwner(
                    folder,
                    folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
        }
        run("initdb", "-D", "data", "-U", "clinic", "--pwfile=password", "-A", "scram-sha-256", "-E", "UTF8", "-N");
        run("pg_ctl", "-D", "data", "-l", "log", "-o", "-h 127.0.0.1 -k '' -p " + port, "start");
    }

    @AfterAll
    static void stop() throws Exception {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            run("pg_ctl", "-D", "data", "-m", "immediate", "stop");
        }
    }

    @Override
    Map<String, String> newDatabase() throws Exception {
        String server = "postgresql://clinic@127.0.0.1:" + port + "/";
        String name = "fleet" + DATABASES.incrementAndGet();
        try (Connection connection =
                new ServerDatabase(ServerAddress.parse(server + "postgres"), "secret").openToWrite()) {
            new Sql(connection).execute("CREATE DATABASE " + name);
        }
        return Map.of("ORTHOSCOPE_REGISTRY", server + name, "ORTHOSCOPE_REGISTRY_PASSWORD", "secret");
    }

    /** PostgreSQL refuses to run as root. */
    private static void run(String program, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(isRoot() ? List.of("runuser", "-u", "postgres", "--") : List.of());
        command.add(programs.resolve(program).toString());
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }
}
