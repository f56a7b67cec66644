package org.orthoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.Home;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.registry.Registry;

class RegistryCommandsTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void startWithOneScope() throws IOException {
        assertThat(Home.folder()).as("the home that pom.xml sets for tests").hasFileName("test-home");
        try (Stream<Path> files = Files.walk(Files.createDirectories(Home.folder()))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        done("scope", "import", Files.writeString(folder.resolve("in.csv"), "Serial;Model\n007a;BF\n"));
    }

    @Test
    void aScopeBackFromRepairNeedsCalibration() throws Exception {
        calibrate(0.1);
        assertThat(done("scope", "list", "--needs-calibration", "--json").json())
                .isEmpty();

        done("scope", "edit", " 007A", "--status", "in-repair");
        done("scope", "edit", "007a", "--status", "in-service");

        assertThat(done("scope", "list", "--needs-calibration", "--json").json().findValuesAsText("readiness"))
                .containsExactly("due");
        assertThat(done("scope", "show", "(01)04953170123456(21)007A").out()).contains("BF", "due");
    }

    @Test
    void comparesRevokesAndActivatesWithAnAuditTrail() throws Exception {
        calibrate(0.1);
        calibrate(0.2);
        assertThat(done("history", "compare", 1, 2, "--json")
                        .json()
                        .get("largestPx")
                        .asDouble())
                .isGreaterThan(0.5);

        done("history", "revoke", 2, "--reason", "Blurred");
        assertThat(Run.of("history", "activate", 2).status()).isEqualTo(1);
        done("history", "activate", 1);

        assertThat(done("history", "list", "007a", "--json").json().findValuesAsText("state"))
                .containsExactly("revoked", "active, ready");
        assertThat(done("audit", "--scope", "007a", "--json").json().findValuesAsText("action"))
                .startsWith("calibration activated", "calibration revoked");
    }

    @Test
    void restoresOverARegistryOnlyWhenToldTo() throws IOException {
        Path backup = folder.resolve("copy.zip");
        done("backup", backup);
        done("scope", "add", "B");

        assertThat(Run.of("restore", backup).err()).contains("--replace");
        assertThat(done("scope", "list", "--json").json()).hasSize(2);
        done("restore", backup, "--replace");
        assertThat(done("scope", "list", "--json").json().findValuesAsText("serial"))
                .containsExactly("007a");
        assertThat(Home.folder().resolve("backups/local"))
                .isDirectoryContaining("glob:**/daily-*.zip")
                .isDirectoryContaining("glob:**/before-restore-*.zip");
    }

    private static Run done(Object... arguments) {
        Run run = Run.of(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static void calibrate(double distortion) throws UnusableInput {
        var size = new FrameSize(64, 48);
        var curve = new RadialCurve(RadialCurve.Form.POLYNOMIAL, 40, new double[] {distortion}, 45);
        var lens = new Lens(size.centre(), 1, Decentring.NONE, curve);
        Region all = Region.of(size);
        var calibration =
                new Calibration(size, lens, all, all, Optional.empty(), Verdict.PASS, List.of(), Optional.empty());
        Registry.getDefault().save(Registry.getDefault().require("007a"), "", calibration, List.of());
    }
}
