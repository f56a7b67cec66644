package org.orthoscope.registry.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;

class SqlRegistryTest {
    private static final FrameSize VGA = new FrameSize(640, 480);
    private static final FrameSize HD = new FrameSize(1920, 1080);
    private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

    @TempDir
    private Path folder;

    private Registry registry;

    @BeforeEach
    void open() {
        registry = openAt(NOON);
    }

    @Test
    void isFoundThroughLookupOnAPlainClassPath() {
        assertThat(Registry.getDefault()).isInstanceOf(SqlRegistry.class);
    }

    @Test
    void matchesSerialsWhateverTheirCaseOrSurroundingSpaces() throws UnusableInput {
        Scope scope = registry.add("  007-bé ", " BF-H190 ");

        assertThat(scope).isEqualTo(new Scope("007-bé", "BF-H190", Scope.Status.IN_SERVICE, false, List.of()));
        assertThat(registry.find("\u00a0007-BE\u0301\r\n")).contains(scope);
        assertThat(registry.find("7-bé")).isEmpty();
    }

    @Test
    void refusesASerialThatIsTaken() throws UnusableInput {
        Scope first = registry.add("ab1", "first");

        assertThatThrownBy(() -> registry.add(" AB1", "second")).hasMessageContaining("\"ab1\" is already");
        assertThat(registry.scopes()).containsExactly(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \u00a0", "two\nlines", "zero\u200bwidth"})
    void refusesASerialThatCannotBeRead(String serial) {
        assertThatThrownBy(() -> registry.add(serial, ""))
                .isInstanceOf(UnusableInput.class)
                .hasMessageStartingWith("The serial number");
    }

    @Test
    void refusesAModelThatIsTooLong() {
        assertThatThrownBy(() -> registry.add("A", "x".repeat(101))).hasMessageContaining("model is too long");
    }

    @Test
    void keepsTextThatLooksLikeSqlAsText() throws UnusableInput {
        Scope scope = registry.add("'; DROP TABLE scope; --", "%s ${model}");

        assertThat(registry.scopes()).containsExactly(scope);
    }

    @Test
    void listsScopesBySerialAndRemembersWhichAreSimulated() throws UnusableInput {
        Scope second = registry.addSimulated("B", "");
        Scope first = registry.add("a", "");

        assertThat(registry.scopes()).containsExactly(first, second);
        assertThat(registry.require("b").simulated()).isTrue();
    }

    @Test
    void namesAnUnknownSerial() {
        assertThatThrownBy(() -> registry.require("X9")).hasMessageContaining("No scope has the serial number \"X9\"");
    }

    @Test
    void givesBackTheSameCalibrationAfterReopening() throws UnusableInput {
        Calibration calibration = calibration(VGA, 1.25);
        CalibrationRecord saved = registry.save(registry.add("A", ""), calibration);

        Registry reopened = openAt(NOON);
        assertThat(saved.savedAt()).isEqualTo(NOON);
        assertThat(reopened.require("A").calibrationFor(VGA)).contains(saved);
        assertThat(reopened.load(saved)).isEqualTo(calibration);
    }

    @Test
    void theLastSavedForEachFrameSizeIsActiveEvenIfTheClockWentBack() throws UnusableInput {
        Scope scope = registry.add("A", "");
        CalibrationRecord old = registry.save(scope, calibration(VGA, 1));
        CalibrationRecord large = registry.save(scope, calibration(HD, 1));
        CalibrationRecord renewed = openAt(NOON.minusSeconds(3600)).save(scope, calibration(VGA, 2));
        CalibrationRecord others = registry.save(registry.add("B", ""), calibration(VGA, 1));

        assertThat(registry.scopes())
                .extracting(Scope::activeCalibrations)
                .containsExactly(List.of(renewed, large), List.of(others));
        assertThat(registry.history(scope)).containsExactly(renewed, large, old);
        assertThat(registry.require("B").calibrationFor(HD)).isEmpty();
    }

    @Test
    void refusesACalibrationForAScopeThatItDoesNotHold() {
        var stranger = new Scope("Z", "", Scope.Status.IN_SERVICE, false, List.of());

        assertThatThrownBy(() -> registry.save(stranger, calibration(VGA, 1))).hasMessageContaining("Add it first");
    }

    @Test
    void tellsListenersOnlyOfChangesThatWereMade() throws UnusableInput {
        List<String> heard = new ArrayList<>();
        Runnable listener = () -> heard.add("changed");
        registry.addListener(listener);

        registry.save(registry.add("A", ""), calibration(VGA, 1));
        assertThatThrownBy(() -> registry.add("A", "")).isInstanceOf(UnusableInput.class);
        registry.removeListener(listener);
        registry.add("B", "");

        assertThat(heard).hasSize(2);
    }

    private Registry openAt(Instant now) {
        return new SqlRegistry(new EmbeddedDatabase(folder, Duration.ZERO), Clock.fixed(now, ZoneOffset.UTC));
    }

    private static Calibration calibration(FrameSize size, double pixelAspect) {
        var curve = new RadialCurve(RadialCurve.Form.POLYNOMIAL, 400, new double[] {0.1}, 400);
        var lens = new Lens(size.centre(), pixelAspect, Decentring.NONE, curve);
        Region all = Region.of(size);
        return new Calibration(size, lens, all, all, Optional.empty(), Verdict.WARN, List.of("Why"), Optional.empty());
    }
}
