package org.orthoscope.registry.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.UnusableInput;

class EmbeddedDatabaseTest {
    private Path folder;
    private EmbeddedDatabase database;

    @BeforeEach
    void open(@TempDir Path home) {
        folder = home.resolve("the registry");
        database = new EmbeddedDatabase(folder, Duration.ofMillis(100));
    }

    @Test
    void readingCreatesNothing() throws UnusableInput {
        assertThat(serials(database)).isEmpty();
        assertThat(folder).doesNotExist();
    }

    @Test
    void theMigrationsEndAtTheDeclaredVersion() throws UnusableInput {
        assertThat(database.write(Schema::versionOf)).isEqualTo(Schema.VERSION);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheOwnerCanEnterItsFolder() throws Exception {
        database.write(sql -> add(sql, "A"));

        assertThat(Files.getPosixFilePermissions(folder)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void aFailedWriteLeavesNothingBehind() throws UnusableInput {
        assertThatThrownBy(() -> database.write(sql -> add(sql, "A") + add(sql, "A")))
                .isInstanceOf(UnusableInput.class);

        assertThat(serials(database)).isEmpty();
    }

    @Test
    void anInterruptedCallerStillSavesAndKeepsItsInterrupt() throws UnusableInput {
        Thread.currentThread().interrupt();
        database.write(sql -> add(sql, "A"));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(serials(database)).containsExactly("A");
    }

    @Test
    void waitsForAFileThatIsHeldAndSaysSoIfItStaysHeld() throws Exception {
        database.write(sql -> add(sql, "A"));
        var timer = Executors.newSingleThreadScheduledExecutor();
        try (var other = FileChannel.open(database.file(), StandardOpenOption.WRITE)) {
            var lock = other.lock();
            assertThatThrownBy(() -> serials(database)).hasMessageContaining("held by another program");

            timer.schedule(
                    () -> {
                        lock.release();
                        return null;
                    },
                    300,
                    TimeUnit.MILLISECONDS);
            assertThat(serials(new EmbeddedDatabase(folder, Duration.ofSeconds(30))))
                    .containsExactly("A");
        } finally {
            timer.shutdown();
        }
    }

    @Test
    void leavesADamagedFileAlone() throws IOException {
        String rubbish = "not a database ".repeat(2000);
        Files.createDirectories(folder);
        Files.writeString(database.file(), rubbish);

        assertThatThrownBy(() -> database.write(sql -> add(sql, "A"))).hasMessageContaining("damaged");
        assertThat(database.file()).hasContent(rubbish);
    }

    @Test
    void refusesARegistryFromANewerRelease() throws UnusableInput {
        database.write(sql -> {
            sql.execute("UPDATE \"flyway_schema_history\" SET \"version\" = '999' WHERE \"version\" = '1'");
            return true;
        });

        assertThatThrownBy(() -> serials(database)).hasMessageContaining("newer Orthoscope");
    }

    @Test
    void refusesAPathThatWouldBeReadAsSettings() {
        var odd = new EmbeddedDatabase(folder.resolve("a;b"), Duration.ZERO);

        assertThatThrownBy(() -> odd.write(sql -> add(sql, "A"))).hasMessageContaining("semicolon");
    }

    private static String add(Sql sql, String serial) throws SQLException {
        sql.execute("INSERT INTO scope VALUES (?, ?, '', 'IN_SERVICE', FALSE)", serial, serial);
        return serial;
    }

    private static List<String> serials(EmbeddedDatabase database) throws UnusableInput {
        return database.read(List.of(), sql -> sql.query("SELECT serial FROM scope", row -> row.getString(1)));
    }
}
