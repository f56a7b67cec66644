package org.orthoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.Calibrator;
import org.orthoscope.calibration.View;
import org.orthoscope.measurement.Interval;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Source;
import org.orthoscope.measurement.Study;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.ScopeField;
import org.orthoscope.registry.store.SqlProcedures;
import org.orthoscope.registry.store.SqlRegistry;
import org.orthoscope.simulator.Airway;
import org.orthoscope.simulator.Card;
import org.orthoscope.simulator.Flaws;
import org.orthoscope.simulator.Hold;
import org.orthoscope.simulator.SimulatedTelescope;
import org.orthoscope.simulator.TargetCamera;

/**
 * Calibrates a rendered telescope, couples it anew at random, and measures a rendered web's opening. The outline and the distance
 * are given exactly, so that they lend the intervals no width. {@code -Dcouplings=N} runs more couplings of each kind.
 */
class TelescopeSimulationTest {
    private static final FrameSize SIZE = new FrameSize(512, 384);
    private static final int COUPLINGS = Integer.getInteger("couplings", 10);

    @ParameterizedTest
    @CsvSource({"0.05, 1", "-0.05, 1.09", "0, 1"})
    void sizesStayWithinTheirIntervals(double notchDepth, double pixelAspect, @TempDir Path home) throws UnusableInput {
        var telescope = SimulatedTelescope.of(SIZE, pixelAspect, notchDepth);
        Calibration stored = new Calibrator(Target.dots(2), Method.BEST)
                .calibrate(
                        targetViews(telescope).stream()
                                .map(view -> View.of("view", view))
                                .toList(),
                        Progress.NONE)
                .usable()
                .orElseThrow();
        var registry = new SqlRegistry(home);
        registry.save(
                registry.add(ScopeField.apply(ScopeDetails.of("T", ""), Map.of(ScopeField.RIGID_TELESCOPE, "yes"))),
                "",
                stored,
                List.of());
        var stills = new StillFrames(registry, new SqlProcedures(home));
        var random = new SplittableRandom(14);
        var errors = new DoubleSummaryStatistics();
        var unfollowed = new DoubleSummaryStatistics();
        var margins = new DoubleSummaryStatistics();
        int heldByCalibration = 0;
        int turnsKnown = 0;
        for (int i = 0; i < COUPLINGS; i++) {
            // The first two are the ends of the range.
            double zoom = i < 2 ? 0.7 + 0.7 * i : random.nextDouble(0.7, 1.4);
            double shiftPx = 0.1 * SIZE.width() * (i < 2 ? 1 : random.nextDouble());
            double towards = random.nextDouble(2 * Math.PI);
            SimulatedTelescope now = telescope.coupled(
                    shiftPx * Math.cos(towards), shiftPx * Math.sin(towards), zoom, random.nextDouble(360));
            var airway = new Airway(now.lens());
            Hold hold = holdInView(airway, now, random);
            Path file = home.resolve("frame.jpg");
            PictureFiles.write(now.through(airway.frameFrom(hold), random.nextDouble(0.5, 1.5), i), file);

            AssessedFrame frame = stills.ofFile(file, Setup.of(registry.require("T"), ""));
            assertThat(frame.fieldStopMoved())
                    .as("coupling %d: %s", i, frame.cautions())
                    .isFalse();
            Results results = measure(airway, hold, frame.requireCalibration());
            Interval area = interval(results, Quantity.AREA);

            assertThat(Airway.OPENING_AREA_MM2).as("area %d", i).isBetween(area.low(), area.high());
            assertThat(interval(results, Quantity.LARGEST_DIAMETER).contains(2 * Airway.OPENING_HALF_WIDTH_MM))
                    .isTrue();
            assertThat(interval(results, Quantity.SMALLEST_DIAMETER).contains(2 * Airway.OPENING_HALF_HEIGHT_MM))
                    .isTrue();
            // The web faces the lens, so the part of the interval that allows for a tilt is not needed here.
            double margin = (area.high() - area.low()) / 2 * Math.sqrt(area.shareOf(Source.CALIBRATION)) / area.value();
            double error = Math.abs(area.value() / Airway.OPENING_AREA_MM2 - 1);
            heldByCalibration += error <= margin ? 1 : 0;
            turnsKnown += frame.following().orElseThrow().detail().contains("turned") ? 1 : 0;
            errors.accept(100 * error);
            margins.accept(100 * margin);
            unfollowed.accept(100 * Math.abs(plainAreaMm2(airway, hold, stored) / Airway.OPENING_AREA_MM2 - 1));
        }
        System.out.printf(
                Locale.ROOT,
                "Notch %.2f, %d couplings, turn known in %d: area off by %.2f%% (largest %.2f%%), within the calibration's margin of %.2f%% in %d. Not followed: %.0f%% (largest %.0f%%)%n",
                notchDepth,
                COUPLINGS,
                turnsKnown,
                errors.getAverage(),
                errors.getMax(),
                margins.getAverage(),
                heldByCalibration,
                unfollowed.getAverage(),
                unfollowed.getMax());
        assertThat(heldByCalibration).isGreaterThanOrEqualTo(9 * COUPLINGS / 10);
        assertThat(margins.getAverage()).isLessThan(5);
        assertThat(unfollowed.getAverage()).isGreaterThan(10 * errors.getAverage());
        assertThat(turnsKnown).isBetween(notchDepth == 0 ? 0 : COUPLINGS / 2, notchDepth == 0 ? 0 : COUPLINGS);
    }

    static List<Picture> targetViews(SimulatedTelescope telescope) {
        var camera = new TargetCamera(telescope.lens());
        return Stream.of(Hold.tilted(18, 18, 20, 8), Hold.tilted(19, 22, 130, -14), Hold.tilted(17, 16, 250, 27))
                .map(hold -> telescope.through(
                        camera.photograph(Card.of(Target.dots(2), 61, 61), hold, Flaws.USUAL), 0.8, (long)
                                hold.rollDeg()))
                .toList();
    }

    /** Anywhere that shows the whole opening. */
    private static Hold holdInView(Airway airway, SimulatedTelescope telescope, SplittableRandom random) {
        Region view = Region.circle(
                        telescope.centre(),
                        0.93 * telescope.radiusPx(),
                        telescope.lens().pixelAspect())
                .intersect(Region.of(SIZE));
        return Stream.generate(() -> new Hold(
                        random.nextDouble(8, 18),
                        0,
                        0,
                        random.nextDouble(360),
                        random.nextDouble(-5, 5),
                        random.nextDouble(-5, 5)))
                .filter(hold -> opening(airway, hold).stream().allMatch(point -> view.depthOf(point) > 4))
                .findFirst()
                .orElseThrow();
    }

    private static List<RawPoint> opening(Airway airway, Hold hold) {
        return airway.locateRing(hold, Airway.OPENING_HALF_WIDTH_MM, Airway.OPENING_HALF_HEIGHT_MM, 0);
    }

    private static Results measure(Airway airway, Hold hold, Calibration calibration) {
        var outline = new Mark(Mark.Kind.OUTLINE, opening(airway, hold), 0.01);
        var scale = new Scale.Distance(Optional.of(new Estimate(hold.distanceMm(), 0)), false);
        return Results.of(Study.of(new Section(0, Optional.of(outline), List.of(), scale)), calibration);
    }

    private static Interval interval(Results results, Quantity quantity) {
        return results.find(Part.NARROWING, quantity).orElseThrow().interval();
    }

    private static double plainAreaMm2(Airway airway, Hold hold, Calibration calibration) {
        double mm =
                hold.distanceMm() / calibration.focalLengthPx().orElseThrow().value();
        return Region.around(opening(airway, hold).stream()
                        .map(calibration.lens()::correct)
                        .map(point -> new RawPoint(mm * point.x(), mm * point.y()))
                        .toList())
                .area();
    }
}
