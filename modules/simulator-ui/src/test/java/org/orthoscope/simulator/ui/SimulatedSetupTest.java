package org.orthoscope.simulator.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Verdict;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.store.SqlRegistry;
import org.orthoscope.simulator.SimulatedScope;

class SimulatedSetupTest {
    private Registry registry;

    @BeforeEach
    void open(@TempDir Path home) {
        registry = new SqlRegistry(home);
    }

    @Test
    void calibratesOnceAndFindsTheSimulatedLens() throws UnusableInput {
        SimulatedSetup.ensure(registry, Progress.NONE);
        Scope scope = SimulatedSetup.ensure(registry, Progress.NONE);

        assertThat(scope.simulated()).isTrue();
        assertThat(registry.history(scope)).hasSize(1);
        Calibration saved = registry.load(scope.activeCalibrations().get(0));
        assertThat(saved.verdict()).isEqualTo(Verdict.PASS);
        assertThat(saved.lens().centre().distanceTo(SimulatedScope.LENS.centre()))
                .isLessThan(1);
    }

    @Test
    void leavesARealScopeWithTheSameSerialAlone() throws UnusableInput {
        Scope real = registry.add(ScopeDetails.of(SimulatedScope.SERIAL, ""));

        assertThatThrownBy(() -> SimulatedSetup.ensure(registry, Progress.NONE))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining("A real scope");
        assertThat(registry.history(real)).isEmpty();
    }

    @Test
    void savesNothingWhenCancelled() throws UnusableInput {
        Progress cancelHalfWay = (activity, fraction) -> {
            if (fraction > 0.5) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> SimulatedSetup.ensure(registry, cancelHalfWay))
                .isInstanceOf(CancellationException.class);
        assertThat(registry.scopes()).isEmpty();
    }
}
