package org.orthoscope.registry.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Visit;

/** Each sample is what {@link Samples} stored with that version. It is never written again. */
class ReleasedFormatsTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @ValueSource(strings = {"registry-1.mv.db.gz", "registry-2.mv.db.gz"})
    void opensTheRegistryOfEveryVersion(String sample) throws Exception {
        try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream(sample))) {
            Files.copy(in, Files.createDirectory(home.resolve("registry")).resolve("registry.mv.db"));
        }

        assertWhole(Samples.station(home, Map.of(), Samples.NOON), sample);
    }

    @ParameterizedTest
    @ValueSource(strings = {"backup-1.zip", "backup-2.zip"})
    void restoresTheBackupOfEveryVersion(String sample) throws Exception {
        try (InputStream in = getClass().getResourceAsStream(sample)) {
            Files.copy(in, home.resolve(sample));
        }
        Store store = Samples.station(home, Map.of(), Samples.NOON);

        new SqlBackups(store).restore(home.resolve(sample), false, Progress.NONE);

        assertWhole(store, sample);
    }

    /** One from the first schema can also take all that came later, and keeps the study that it was exported under. */
    private static void assertWhole(Store store, String sample) throws UnusableInput {
        Samples.assertFilled(store);
        if (sample.contains("-1.")) {
            var casebook = new SqlCasebook(store);
            Visit old = casebook.visit(1);
            casebook.label(casebook.picture(1), "Glottis");
            casebook.setNote(old, "Later");
            assertThat(casebook.visit(1).items())
                    .extracting(Item::title, Item::site)
                    .containsExactly(tuple("Snapshot 1", "Glottis"), tuple("Measurement 2", "Glottis"));
            assertThat(casebook.visit(1).study())
                    .isEqualTo(UUID.nameUUIDFromBytes(
                            ("1 " + Samples.NOON + " " + old.opening().operator()).getBytes(StandardCharsets.UTF_8)));
            Samples.fillCasebook(store);
        }
        Samples.assertCasebookFilled(store);
    }
}
