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
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Recording;
import org.orthoscope.casebook.Taking;
import org.orthoscope.casebook.Visit;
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

    static final Opening OPENING = new Opening(
            new UUID(1, 2),
            NOON.plusSeconds(60),
            "Ana",
            new Patient(Optional.of("Q-5"), "Ørsted, Ирина", Optional.of(LocalDate.of(1970, 1, 31))));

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

    /** Puts a row in every table of the first schema. */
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

    /** Puts a row in every later table, after {@link #fill}. */
    static void fillCasebook(Store store) throws UnusableInput {
        var intake = new SqlIntake(store);
        var casebook = new SqlCasebook(store);
        long procedure = intake.keepSnapshot(OPENING, Optional.empty(), taking(1), noise(5))
                .procedure();
        intake.keepRecording(OPENING, taking(2), Optional.of(Duration.ofSeconds(4)));
        intake.end(OPENING.uid(), NOON.plusSeconds(600));
        casebook.label(casebook.picture(2), "Carina");
        casebook.setNote(casebook.visit(procedure), "Two\nlines");
        casebook.setSites(Casebook.STANDARD_SITES, List.of("Carina", "Stoma"));
        casebook.setClinicName("Klinik Süd");
        var registry = new SqlRegistry(store);
        Scope scope = registry.require("007-é");
        registry.edit(scope, ScopeField.apply(scope.details(), Map.of(ScopeField.RIGID_TELESCOPE, "yes")));
    }

    static void assertCasebookFilled(Store store) throws UnusableInput {
        var casebook = new SqlCasebook(store);
        Visit visit = casebook.visit(2);
        assertThat(visit.opening()).isEqualTo(OPENING);
        assertThat(visit.endedAt()).contains(NOON.plusSeconds(600));
        assertThat(visit.note()).isEqualTo("Two\nlines");
        assertThat(visit.items())
                .extracting(Item::title, Item::site)
                .containsExactly(tuple("Snapshot 2", "Carina"), tuple("Recording 3", ""));
        assertThat(casebook.recording(3)).isEqualTo(new Recording(3, 2, taking(2), Optional.of(Duration.ofSeconds(4))));
        assertThat(casebook.sites()).containsExactly("Carina", "Stoma");
        assertThat(casebook.clinicName()).isEqualTo("Klinik Süd");
        assertThat(new SqlRegistry(store).require("007-é").details().rigidTelescope())
                .isTrue();
    }

    /** With the scope and the active calibration of {@link #fill}. */
    static Taking taking(int number) {
        return new Taking(
                new UUID(9, number),
                NOON.plusSeconds(60L + number),
                Optional.of("007-é"),
                Optional.of(new Taking.CalibrationKey(2, NOON)),
                false,
                List.of("CALIBRATION DUE: Soon."));
    }
}
