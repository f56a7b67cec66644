package org.orthoscope.registry.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Instruments;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.ScopeField;
import org.orthoscope.registry.Snapshot;

/** Small values to store, and stations whose clocks stand still. */
final class Samples {
    static final FrameSize SIZE = new FrameSize(64, 48);
    static final CaptureMode STANDARD = CaptureMode.standard(SIZE);
    static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");
    static final List<Instruments.Instrument> FORCEPS = List.of(new Instruments.Instrument("Forceps, open", 5.2));

    private Samples() {}

    static Store station(Path home, Map<String, String> environment, Instant now) {
        return new Store(
                new Settings(home, environment, Duration.ofMillis(200)),
                Clock.fixed(now, ZoneOffset.UTC),
                Schema.CURRENT);
    }

    static Calibration calibration(double distortion) {
        var curve = new RadialCurve(RadialCurve.Form.POLYNOMIAL, 40, new double[] {distortion}, 45);
        var lens = new Lens(SIZE.centre(), 1, Decentring.NONE, curve);
        Region all = Region.of(SIZE);
        return new Calibration(SIZE, lens, all, all, Optional.empty(), Verdict.WARN, List.of("Why"), Optional.empty());
    }

    static Picture noise(long seed) {
        return new Picture(
                SIZE, new Random(seed).ints(SIZE.pixelCount(), 0, 1 << 24).toArray());
    }

    /** Puts a row in every table. */
    static void fill(Store store) throws UnusableInput {
        var registry = new SqlRegistry(store);
        Scope scope = registry.add(ScopeField.apply(
                ScopeDetails.of("007-é", "BF"),
                Map.of(
                        ScopeField.OUTER_DIAMETER,
                        "5,5",
                        ScopeField.ACQUIRED,
                        "2024-03-31",
                        ScopeField.STATUS,
                        "in repair")));
        registry.revoke(registry.save(scope, "", calibration(0.1), List.of()), "Blurred");
        CalibrationRecord active = registry.save(scope, "", calibration(0.2), List.of(noise(1)));
        registry.edit(scope, scope.details().withStatus(Scope.Status.IN_SERVICE));
        new SqlInstruments(store).replace(Instruments.STANDARD, FORCEPS);
        var procedures = new SqlProcedures(store);
        Snapshot snapshot = procedures.keep(
                procedures.start(Optional.of("P-77")), noise(2), NOON, Optional.of(scope), Optional.of(active), false);
        procedures.save(snapshot, "{\"mm\":2}", Optional.of(procedures.save(snapshot, "{\"mm\":1}", Optional.empty())));
    }

    /** Checks for all that {@link #fill} stored. */
    static void assertFilled(Store store) throws UnusableInput {
        var registry = new SqlRegistry(store);
        Scope scope = registry.require("007-É");
        CalibrationRecord active = scope.calibrationFor(STANDARD).orElseThrow();
        assertThat(scope.details().outerDiameterMm()).hasValue(5.5);
        assertThat(scope.details().acquired()).contains(LocalDate.of(2024, 3, 31));
        assertThat(registry.history(scope))
                .extracting(each -> scope.stateOf(each, NOON))
                .containsExactly("active, due", "revoked");
        assertThat(active.savedAt()).isEqualTo(NOON);
        assertThat(registry.load(active)).isEqualTo(calibration(0.2));
        assertThat(registry.pictures(active).get(0).pixels()).isEqualTo(noise(1).pixels());
        var procedures = new SqlProcedures(store);
        Snapshot snapshot =
                procedures.snapshots(procedures.proceduresOf(" p-77").get(0)).get(0);
        assertThat(snapshot.calibrationId()).hasValue(active.id());
        assertThat(procedures.picture(snapshot).pixels()).isEqualTo(noise(2).pixels());
        assertThat(procedures.measurementsOf("P-77"))
                .extracting(Measurement::json, Measurement::superseded)
                .containsExactly(tuple("{\"mm\":1}", true), tuple("{\"mm\":2}", false));
        assertThat(new SqlInstruments(store).list()).isEqualTo(FORCEPS);
    }
}
