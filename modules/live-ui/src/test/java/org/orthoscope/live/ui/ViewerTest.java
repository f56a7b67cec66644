package org.orthoscope.live.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.FrameReader;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Source;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Expiry;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.Tone;

class ViewerTest {
    private static final FrameSize SIZE = new FrameSize(64, 48);
    private static final Calibration BARREL = calibration(0.3);
    private static final Calibration MILD = calibration(0.05);
    private static final Source CAMERA = new FakeSource(false);
    private static final Source SIMULATOR = new FakeSource(true);

    private final Queue<Runnable> loads = new ArrayDeque<>();
    private final Viewer viewer =
            new Viewer(new Corrections(ViewerTest::load, () -> CaptureMode.STANDARD, loads::add, () -> {}));

    @Test
    void correctsWithTheSelectedScopesCalibration() {
        Frame frame = frame(CAMERA, SIZE);

        LiveView view = settled(frame, scope(false, 1), Mode.SIDE_BY_SIDE);

        assertThat(headlines(view)).containsExactly("UNCORRECTED", "CORRECTED");
        assertThat(pixels(view, 0)).isSameAs(frame.picture().pixels());
        assertThat(pixels(view, 1))
                .isEqualTo(LookupTable.of(BARREL).correct(frame.picture()).pixels())
                .isNotEqualTo(frame.picture().pixels());
    }

    @Test
    void neverRescalesACalibration() {
        Frame frame = frame(CAMERA, new FrameSize(128, 96));

        LiveView view = settled(frame, scope(false, 1), Mode.CORRECTED);

        assertUncorrected(view, frame, "128x96, but the scope is calibrated for 64x48");
    }

    @Test
    void simulatedCalibrationNeverAppliesToARealSource() {
        Frame frame = frame(CAMERA, SIZE);

        assertUncorrected(settled(frame, scope(true, 1), Mode.CORRECTED), frame, "this source is real");
    }

    @Test
    void realCalibrationNeverAppliesToTheSimulatedSource() {
        LiveView view = settled(frame(SIMULATOR, SIZE), scope(false, 1), Mode.CORRECTED);

        assertThat(headlines(view)).containsExactly("UNCORRECTED", "SIMULATED");
    }

    @Test
    void withNoScopeTheVideoIsUncorrected() {
        Frame frame = frame(CAMERA, SIZE);

        assertUncorrected(viewer.view(frame, Optional.empty(), Mode.CORRECTED), frame, "No scope is selected");
    }

    @Test
    void previousScopesCalibrationIsNotUsedWhileTheNextLoads() {
        Frame frame = frame(CAMERA, SIZE);
        settled(frame, scope(false, 1), Mode.CORRECTED);

        assertUncorrected(viewer.view(frame, scope(false, 2), Mode.CORRECTED), frame, "loading");
    }

    @Test
    void calibrationThatArrivesAfterAnotherScopeWasSelectedIsDropped() {
        Frame frame = frame(CAMERA, SIZE);
        viewer.view(frame, scope(false, 1), Mode.CORRECTED);
        viewer.view(frame, scope(false, 2), Mode.CORRECTED);

        loads.remove().run();

        assertUncorrected(viewer.view(frame, scope(false, 2), Mode.CORRECTED), frame, "loading");
    }

    @Test
    void unreadableCalibrationGivesItsReason() {
        Frame frame = frame(CAMERA, SIZE);

        assertUncorrected(settled(frame, scope(false, 3), Mode.CORRECTED), frame, "damaged");
    }

    @Test
    void lostSignalShowsNoPicture() {
        settled(frame(CAMERA, SIZE), scope(false, 1), Mode.CORRECTED);

        LiveView view = viewer.view(new Signal.Lost(CAMERA, "Check the cable."), scope(false, 1), Mode.CORRECTED);

        assertThat(headlines(view)).containsExactly("NO SIGNAL");
        assertThat(view.scenes().get(0).picture()).isEmpty();
        assertThat(view.scope()).isEqualTo("Scope A1");
    }

    @Test
    void frameRateCountsARedrawnFrameOnce() {
        String video = "";
        for (int i = 0; i < 200; i++) {
            var frame = new Frame(CAMERA, new Picture(SIZE), i / 2 * 40_000_000L);
            video = viewer.view(frame, Optional.empty(), Mode.RAW).video();
        }

        assertThat(video).isEqualTo("64x48 · 25 fps");
    }

    private LiveView settled(Frame frame, Optional<Scope> scope, Mode mode) {
        viewer.view(frame, scope, mode);
        while (!loads.isEmpty()) {
            loads.remove().run();
        }
        return viewer.view(frame, scope, mode);
    }

    private static void assertUncorrected(LiveView view, Frame frame, String reason) {
        assertThat(headlines(view)).containsExactly("UNCORRECTED");
        assertThat(view.scenes().get(0).banners().get(0).detail()).contains(reason);
        assertThat(pixels(view, 0)).isSameAs(frame.picture().pixels());
        assertThat(view.correctable()).isFalse();
        assertThat(view.calibration().tone()).isEqualTo(Tone.FAIL);
    }

    private static List<String> headlines(LiveView view) {
        return view.scenes().stream()
                .flatMap(scene -> scene.banners().stream())
                .map(Banner::headline)
                .toList();
    }

    private static int[] pixels(LiveView view, int scene) {
        return view.scenes().get(scene).picture().orElseThrow().pixels();
    }

    private static Frame frame(Source source, FrameSize size) {
        var picture = new Picture(size);
        Arrays.setAll(picture.pixels(), i -> i * 37);
        return new Frame(source, picture, 0);
    }

    private static Optional<Scope> scope(boolean simulated, long calibrationId) {
        var record = new CalibrationRecord(
                calibrationId,
                "A" + calibrationId,
                CaptureMode.standard(SIZE),
                Verdict.PASS,
                Instant.EPOCH,
                "",
                Optional.empty(),
                new Expiry(Instant.MAX, Instant.MAX, false),
                Optional.empty());
        return Optional.of(new Scope(ScopeDetails.of(record.serial(), ""), simulated, 1, List.of(record)));
    }

    private static Calibration load(CalibrationRecord record) throws UnusableInput {
        if (record.id() > 2) {
            throw new UnusableInput("The registry is damaged.");
        }
        return record.id() == 1 ? BARREL : MILD;
    }

    private static Calibration calibration(double bend) {
        var curve = new RadialCurve(RadialCurve.Form.POLYNOMIAL, 40, new double[] {0, bend}, 40);
        var lens = new Lens(SIZE.centre(), 1, Decentring.NONE, curve);
        Region all = Region.of(SIZE);
        return new Calibration(SIZE, lens, all, all, Optional.empty(), Verdict.PASS, List.of(), Optional.empty());
    }

    private record FakeSource(String id, String name, boolean simulated, boolean still, List<FrameSize> sizes)
            implements Source {
        FakeSource(boolean simulated) {
            this("fake", "Fake", simulated, false, List.of(SIZE));
        }

        @Override
        public FrameReader open(FrameSize size) {
            return Optional::empty;
        }
    }
}
