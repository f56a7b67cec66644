package org.orthoscope.live.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.FrameReader;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Source;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.CorrectedPoint;
import org.orthoscope.optics.Decentring;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Lens;
import org.orthoscope.optics.RadialCurve;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Region;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.correction.Corrector;
import org.orthoscope.optics.correction.Framing;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.correction.Porthole;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.frames.Correction;
import org.orthoscope.procedure.frames.FeedAssessor;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.procedure.frames.Records;
import org.orthoscope.procedure.frames.Setup;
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
    private static final Instant DUE = Instant.ofEpochSecond(1000);
    private static final long NEVER_LATE = System.nanoTime() + 3_600_000_000_000L;
    private static final Source CAMERA = new FakeSource(false);
    private static final Source SIMULATOR = new FakeSource(true);

    private final Queue<Runnable> loads = new ArrayDeque<>();
    private final Look look = new Look(SIZE, () -> {});
    private final Viewer viewer =
            new Viewer(new FeedAssessor(new Stored(), loads::add, () -> {}), look, Corrector.fastest(1));

    @Test
    void correctsWithTheSelectedScopesCalibration() {
        Frame frame = frame(CAMERA, SIZE);

        LiveView view = settled(frame, scope(false, 1), Mode.SIDE_BY_SIDE);

        assertThat(headlines(view)).containsExactly("UNCORRECTED", "CORRECTED");
        assertThat(pixels(view, 0)).isEqualTo(frame.picture().pixels());
        assertThat(pixels(view, 1))
                .isEqualTo(corrected(frame))
                .isNotEqualTo(frame.picture().pixels());
    }

    @Test
    void aLatePictureSaysSo() {
        var late = new Frame(CAMERA, frame(CAMERA, SIZE).picture(), System.nanoTime() - 300_000_000);

        assertThat(headlines(settled(late, scope(false, 1), Mode.CORRECTED)))
                .containsExactly("CORRECTED", "LATE PICTURE");
    }

    @Test
    void theUsualViewIsMarkedAsCroppedAndTheWholeFieldIsNot() {
        Optional<Correction.Ready> ready = settled(frame(CAMERA, SIZE), scope(false, 1), Mode.CORRECTED)
                .shown()
                .map(shown -> (Correction.Ready) shown.assessed().correction());
        var corrected = new Projection(Projection.Kind.CORRECTED);

        assertThat(corrected.prepare(SIZE, ready, SIZE, look).marks().cropped()).isTrue();
        assertThat(new Projection(Projection.Kind.RAW)
                        .prepare(SIZE, ready, SIZE, look)
                        .marks()
                        .cropped())
                .isFalse();
        look.toggleWhole();
        assertThat(corrected.prepare(SIZE, ready, SIZE, look).marks().cropped()).isFalse();
    }

    @Test
    void pointsToTheDashedLineOnlyWhereItShows() {
        look.setZoom(new Zoom(2, 0, 0));
        LiveView middle = settled(frame(CAMERA, SIZE), scope(false, 1), Mode.CORRECTED);
        look.toggleWhole();
        LiveView whole = settled(frame(CAMERA, SIZE), scope(false, 1), Mode.CORRECTED);

        assertThat(middle.scenes().get(0).banners().get(0).detail()).isEqualTo("All that shows is trusted.");
        assertThat(whole.scenes().get(0).banners().get(0).detail()).contains("dashed line");
    }

    @Test
    void wipeIsRawOnTheLeftAndCorrectedOnTheRight() {
        Frame frame = frame(CAMERA, SIZE);
        look.setWipe(0.25);

        LiveView view = settled(frame, scope(false, 1), Mode.WIPE);

        int[] corrected = corrected(frame);
        var matching = new Framing(
                SIZE,
                new CorrectedPoint(31.5, 23.5),
                Porthole.of(BARREL, SIZE).framing().zoom());
        int[] raw =
                LookupTable.uncorrected(SIZE, matching).correct(frame.picture()).pixels();
        assertThat(headlines(view)).containsExactly("UNCORRECTED", "CORRECTED");
        assertThat(pixels(view, 0))
                .isEqualTo(IntStream.range(0, 64 * 48)
                        .map(i -> (i % 64 < 16 ? raw : corrected)[i])
                        .toArray());
    }

    @Test
    void frozenFrameStaysThroughALossButNotForAnotherScope() {
        Frame frame = frame(CAMERA, SIZE);
        viewer.freeze(settled(frame, scope(false, 1), Mode.CORRECTED).shown().orElseThrow());
        var later = new Frame(CAMERA, new Picture(SIZE), NEVER_LATE + 1);

        assertThat(pixels(view(later, scope(false, 1), Mode.CORRECTED), 0)).isEqualTo(corrected(frame));
        assertThat(headlines(view(new Signal.Lost(CAMERA, ""), scope(false, 1), Mode.CORRECTED)))
                .containsExactly("CORRECTED", "FROZEN", "NO SIGNAL");
        assertThat(settled(later, scope(false, 2), Mode.CORRECTED).frozen()).isFalse();
        assertThat(settled(later, scope(false, 1), Mode.CORRECTED).frozen()).isFalse();
    }

    @Test
    void freezesTheSharpestRecentFrameButNeverAnotherScopes() {
        Frame sharp = frame(CAMERA, SIZE);
        var blank = new Frame(CAMERA, new Picture(SIZE), NEVER_LATE + 40_000_000);
        settled(sharp, scope(false, 1), Mode.CORRECTED);

        assertThat(viewer.sharpestNear(view(blank, scope(false, 1), Mode.CORRECTED)
                                .shown()
                                .orElseThrow())
                        .frame())
                .isEqualTo(sharp);
        assertThat(viewer.sharpestNear(settled(blank, scope(false, 2), Mode.CORRECTED)
                                .shown()
                                .orElseThrow())
                        .frame())
                .isEqualTo(blank);
    }

    @Test
    void marksAnOverdueCalibrationAndARegistryOutOfReach() {
        Frame frame = frame(CAMERA, SIZE);
        settled(frame, scope(false, 1), Mode.CORRECTED);

        LiveView view = viewer.view(
                frame, new Setup(scope(false, 1), CaptureMode.STANDARD, true), DUE.plusSeconds(2000), new Sheets());

        assertThat(headlines(view)).containsExactly("CORRECTED", "CALIBRATION OVERDUE", "REGISTRY OUT OF REACH");
        assertThat(view.shown().orElseThrow().assessed().cautions()).hasSize(2);
        assertThat(view.calibration().tone()).isEqualTo(Tone.FAIL);
    }

    @Test
    void warnsOfAMovedFieldStopOnlyOnceItHasStayed() {
        var shrunk = new Picture(SIZE);
        Arrays.setAll(shrunk.pixels(), i -> Math.hypot(i % 64 - 32, i / 64 - 24) < 20 ? 0xC00000 : 0);
        List<Boolean> warned = IntStream.range(0, 4)
                .mapToObj(i -> settled(
                        new Frame(CAMERA, shrunk, NEVER_LATE + i * 300_000_000L), scope(false, 1), Mode.CORRECTED))
                .map(view -> headlines(view).contains("FIELD STOP MOVED"))
                .toList();
        assertThat(warned).containsExactly(false, false, true, true);
    }

    @Test
    void frameThatCannotBeDrawnTakesThePictureAway() {
        LiveView view = view(frame(CAMERA, new FrameSize(1, 1)), Optional.empty(), Mode.RAW);
        assertThat(headlines(view)).containsExactly("NO PICTURE");
    }

    @Test
    void neverCorrectsACorrectedRecording() {
        Frame frame = frame(new FakeSource("file", "File", false, true, List.of(SIZE)), SIZE);
        LiveView view = settled(frame, scope(false, 1), Mode.CORRECTED);
        assertThat(headlines(view)).containsExactly("CORRECTED EARLIER");
        assertThat(pixels(view, 0)).isEqualTo(frame.picture().pixels());
    }

    @Test
    void sheetsOnScreenAreNeverDrawnOnAndTheNewestViewWins() {
        Queue<Runnable> events = new ArrayDeque<>();
        List<LiveView> shown = new ArrayList<>();
        var handover = new Handover(events::add, shown::add);
        var random = new Random(3);
        for (int level = 1; level < 200; level++) {
            var picture = new Picture(SIZE);
            Arrays.fill(picture.pixels(), level);
            handover.draw(sheets -> viewer.view(
                    new Frame(CAMERA, picture, NEVER_LATE),
                    new Setup(Optional.empty(), CaptureMode.STANDARD, false),
                    DUE,
                    sheets));
            if (shown.isEmpty() || random.nextInt(3) == 0) {
                events.remove().run();
                assertThat(pixels(shown.get(shown.size() - 1), 0)[0]).isEqualTo(level);
            }
            LiveView onScreen = shown.get(shown.size() - 1);
            assertThat(pixels(onScreen, 0))
                    .isEqualTo(onScreen.shown().orElseThrow().frame().picture().pixels());
        }
    }

    @Test
    void neverRescalesACalibration() {
        look.setRoom(0, new FrameSize(128, 96));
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

        assertUncorrected(view(frame, Optional.empty(), Mode.CORRECTED), frame, "No scope is selected");
    }

    @Test
    void previousScopesCalibrationIsNotUsedWhileTheNextLoads() {
        Frame frame = frame(CAMERA, SIZE);
        settled(frame, scope(false, 1), Mode.CORRECTED);

        assertUncorrected(view(frame, scope(false, 2), Mode.CORRECTED), frame, "loading");
    }

    @Test
    void calibrationThatArrivesAfterAnotherScopeWasSelectedIsDropped() {
        Frame frame = frame(CAMERA, SIZE);
        view(frame, scope(false, 1), Mode.CORRECTED);
        view(frame, scope(false, 2), Mode.CORRECTED);

        loads.remove().run();

        assertUncorrected(view(frame, scope(false, 2), Mode.CORRECTED), frame, "loading");
    }

    @Test
    void unreadableCalibrationGivesItsReason() {
        Frame frame = frame(CAMERA, SIZE);

        assertUncorrected(settled(frame, scope(false, 3), Mode.CORRECTED), frame, "damaged");
    }

    @Test
    void lostSignalShowsNoPicture() {
        settled(frame(CAMERA, SIZE), scope(false, 1), Mode.CORRECTED);

        LiveView view = view(new Signal.Lost(CAMERA, "Check the cable."), scope(false, 1), Mode.CORRECTED);

        assertThat(headlines(view)).containsExactly("NO SIGNAL");
        assertThat(view.scenes().get(0).picture()).isEmpty();
        assertThat(view.scope()).isEqualTo("Scope A1");
    }

    private LiveView view(Signal signal, Optional<Scope> scope, Mode mode) {
        look.setMode(mode);
        return viewer.view(signal, new Setup(scope, CaptureMode.STANDARD, false), Instant.EPOCH, new Sheets());
    }

    private LiveView settled(Frame frame, Optional<Scope> scope, Mode mode) {
        view(frame, scope, mode);
        while (!loads.isEmpty()) {
            loads.remove().run();
        }
        return view(frame, scope, mode);
    }

    private static int[] corrected(Frame frame) {
        return LookupTable.of(BARREL, Porthole.of(BARREL, SIZE))
                .correct(frame.picture())
                .pixels();
    }

    private static void assertUncorrected(LiveView view, Frame frame, String reason) {
        assertThat(headlines(view)).containsExactly("UNCORRECTED");
        assertThat(view.scenes().get(0).banners().get(0).detail()).contains(reason);
        assertThat(pixels(view, 0)).isEqualTo(frame.picture().pixels());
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
        Arrays.setAll(picture.pixels(), i -> 0x800000 + i * 37);
        return new Frame(source, picture, NEVER_LATE);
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
                new Expiry(DUE, DUE.plusSeconds(1000), false),
                Optional.empty());
        return Optional.of(new Scope(ScopeDetails.of(record.serial(), ""), simulated, 1, List.of(record)));
    }

    private static final class Stored implements Records {
        @Override
        public Calibration load(CalibrationRecord record) throws UnusableInput {
            if (record.id() > 2) {
                throw new UnusableInput("The registry is damaged.");
            }
            return record.id() == 1 ? BARREL : MILD;
        }

        @Override
        public Optional<Origin.Replay> replay(UUID recording) {
            return Optional.empty();
        }
    }

    private static Calibration calibration(double bend) {
        var curve = new RadialCurve(RadialCurve.Form.POLYNOMIAL, 40, new double[] {0, bend}, 40);
        var lens = new Lens(SIZE.centre(), 1, Decentring.NONE, curve);
        // Not the whole frame, which would mean that the calibration knows no field stop.
        Region all = Region.around(
                List.of(new RawPoint(0, 0), new RawPoint(63, 0), new RawPoint(63, 47), new RawPoint(0, 47)));
        return new Calibration(SIZE, lens, all, all, Optional.empty(), Verdict.PASS, List.of(), Optional.empty());
    }

    private record FakeSource(String id, String name, boolean simulated, boolean corrected, List<FrameSize> sizes)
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
