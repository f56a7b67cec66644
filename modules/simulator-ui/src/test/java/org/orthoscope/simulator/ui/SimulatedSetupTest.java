package org.orthoscope.simulator.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Verdict;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;
import org.orthoscope.simulator.SimulatedScope;

class SimulatedSetupTest {
    private final OneScopeRegistry registry = new OneScopeRegistry();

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
    void leavesARealScopeWithTheSameSerialAlone() {
        Scope real = registry.add(SimulatedScope.SERIAL, "");

        assertThatThrownBy(() -> SimulatedSetup.ensure(registry, Progress.NONE))
                .isInstanceOf(UnusableInput.class)
                .hasMessageContaining("A real scope");
        assertThat(registry.history(real)).isEmpty();
    }

    @Test
    void savesNothingWhenCancelled() {
        Progress cancelHalfWay = (activity, fraction) -> {
            if (fraction > 0.5) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> SimulatedSetup.ensure(registry, cancelHalfWay))
                .isInstanceOf(CancellationException.class);
        assertThat(registry.scopes()).isEmpty();
    }

    private static final class OneScopeRegistry implements Registry {
        private final List<Calibration> saved = new ArrayList<>();
        private final List<CalibrationRecord> records = new ArrayList<>();
        private Optional<Scope> only = Optional.empty();

        @Override
        public Scope add(String serial, String model) {
            return keep(serial, model, false);
        }

        @Override
        public Scope addSimulated(String serial, String model) {
            return keep(serial, model, true);
        }

        private Scope keep(String serial, String model, boolean simulated) {
            only = Optional.of(new Scope(serial, model, Scope.Status.IN_SERVICE, simulated, records));
            return only.get();
        }

        @Override
        public List<Scope> scopes() {
            return only.stream().toList();
        }

        @Override
        public Optional<Scope> find(String serial) {
            return only;
        }

        @Override
        public CalibrationRecord save(Scope scope, Calibration calibration) {
            records.add(
                    0,
                    new CalibrationRecord(saved.size(), calibration.frameSize(), calibration.verdict(), Instant.EPOCH));
            saved.add(calibration);
            keep(scope.serial(), scope.model(), scope.simulated());
            return records.get(0);
        }

        @Override
        public List<CalibrationRecord> history(Scope scope) {
            return records;
        }

        @Override
        public Calibration load(CalibrationRecord record) {
            return saved.get((int) record.id());
        }

        @Override
        public void addListener(Runnable listener) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void removeListener(Runnable listener) {
            throw new UnsupportedOperationException();
        }
    }
}
