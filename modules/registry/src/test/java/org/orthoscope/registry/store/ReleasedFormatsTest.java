package org.orthoscope.registry.store;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.Progress;

/** Each sample is what {@link Samples#fill} left with that version. It is never written again. */
class ReleasedFormatsTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = "registry-1.mv.db.gz")
    void opensTheRegistryOfEveryVersion(String sample) throws Exception {
        try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream(sample))) {
            Files.copy(in, Files.createDirectory(home.resolve("registry")).resolve("registry.mv.db"));
        }

        Samples.assertFilled(Samples.station(home, Map.of(), Samples.NOON));
    }

    @ParameterizedTest
    @ValueSource(strings = "backup-1.zip")
    void restoresTheBackupOfEveryVersion(String sample) throws Exception {
        try (InputStream in = getClass().getResourceAsStream(sample)) {
            Files.copy(in, home.resolve(sample));
        }
        Store store = Samples.station(home, Map.of(), Samples.NOON);

        new SqlBackups(store).restore(home.resolve(sample), false, Progress.NONE);

        Samples.assertFilled(store);
    }
}
