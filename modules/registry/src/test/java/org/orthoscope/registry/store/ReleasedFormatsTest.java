package org.orthoscope.registry.store;

import java.util.zip.GZIPInputStream;
import java.nio.file.Files;
import java.io.InputStream;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Path;
import org.orthoscope.base.Progress;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.ValueSource;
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
