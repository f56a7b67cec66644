package org.orthoscope.registry.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;

/** Kills a program while it saves. {@code -Dkills=100} sets how often. */
class KillTest {
    /** Saves and compacts without end, and prints the number of each calibration that the registry has acknowledged. */
    static final class Saver {
        public static void main(String[] arguments) throws UnusableInput {
            var registry = new SqlRegistry(Path.of(arguments[0]));
            Scope scope = registry.require("A");
            for (int saves = 1; ; saves++) {
                if (saves % 4 == 0) {
                    new EmbeddedDatabase(Path.of(arguments[0], "registry"), Duration.ZERO).compact();
                }
                System.out.println(registry.save(scope, "", Samples.calibration(0.1), List.of(Samples.noise(1)))
                        .id());
            }
        }
    }

    @Test
    void everyAcknowledgedSaveSurvivesWhole(@TempDir Path home) throws Exception {
        Store store = Store.at(home, Map.of());
        var registry = new SqlRegistry(store);
        Scope scope = registry.add(ScopeDetails.of("A", ""));
        var random = new Random(1);
        int kills = Integer.getInteger("kills", 4);
        List<Long> acknowledged = new ArrayList<>();
        for (int kill = 0; kill < kills; kill++) {
            acknowledged.addAll(saveUntilKilled(home, random.nextInt(1000)));

            List<CalibrationRecord> history = registry.history(scope);
            assertThat(history).extracting(CalibrationRecord::id).containsAll(acknowledged);
            assertThat(registry.require("A").activeCalibrations()).containsExactly(history.get(0));
            assertThat(registry.pictures(history.get(0)).get(0).pixels())
                    .isEqualTo(Samples.noise(1).pixels());
            assertThat(new SqlAuditTrail(store).newest(Optional.empty(), Integer.MAX_VALUE))
                    .hasSize(history.size() + 1);
        }
        assertThat(acknowledged).doesNotHaveDuplicates();
        System.out.println(kills + " kills; all " + acknowledged.size() + " acknowledged saves survived");
    }

    private static List<Long> saveUntilKilled(Path home, int millis) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process saver = new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Saver.class.getName(),
                        home.toString())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader out = saver.inputReader()) {
            String first = out.readLine();
            Thread.sleep(millis);
            // Through the handle, which leaves the pipe open to be read to its end.
            saver.toHandle().destroyForcibly();
            saver.waitFor();
            return Stream.concat(Stream.of(first), out.lines())
                    .map(Long::valueOf)
                    .toList();
        }
    }
}
