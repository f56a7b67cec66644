package org.orthoscope.registry.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.ScopeField;

/** With {@code -Dfleet=FOLDER}, leaves a large registry in that new folder, to try the desktop and the commands on. */
@EnabledIfSystemProperty(named = "fleet", matches = ".+")
class LargeFleetTest {
    private static final int SCOPES = 5000;
    private static final int ROUNDS = 10;
    private static final int BATCH = 100;

    @Test
    void holdsFiveThousandScopesWithTenCalibrationsEach() throws UnusableInput {
        Path home = Path.of(System.getProperty("fleet"));
        var registry = new SqlRegistry(home);
        List<Registry.Edit> scopes = new ArrayList<>();
        for (int i = 0; i < SCOPES; i++) {
            Map<ScopeField, String> details = Map.of(ScopeField.LOCATION, "Room " + (1 + i % 12));
            scopes.add(new Registry.Edit(
                    Optional.empty(), ScopeField.apply(ScopeDetails.of(serial(i), "Model " + i % 37), details)));
        }
        registry.apply(scopes, Progress.NONE);
        for (int round = 0; round < ROUNDS; round++) {
            Calibration calibration = Samples.calibration(0.1 + 0.002 * round);
            for (int from = 0; from < SCOPES; from += BATCH) {
                int first = from;
                // The ages leave some scopes ready, some due and some overdue.
                Duration age = Duration.ofDays(180L * (ROUNDS - 1 - round) + 210L * from / SCOPES);
                Samples.station(home, Map.of(), Instant.now().minus(age)).change(change -> {
                    for (int i = first; i < first + BATCH; i++) {
                        CalibrationRows.add(change, serial(i), Samples.STANDARD, calibration, List.of());
                    }
                    return first;
                });
            }
        }

        assertThat(registry.scopes())
                .hasSize(SCOPES)
                .allMatch(scope -> scope.activeCalibrations().size() == 1);
        assertThat(registry.history(registry.require(serial(SCOPES - 1)))).hasSize(ROUNDS);
    }

    private static String serial(int index) {
        return String.format(Locale.ROOT, "%07d", 1 + index * 7);
    }
}
