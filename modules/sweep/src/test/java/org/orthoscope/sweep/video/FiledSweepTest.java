package org.orthoscope.sweep.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.orthoscope.sweep.view.KnownAirway.AIRWAY;
import static org.orthoscope.sweep.view.KnownAirway.at;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Patient;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Reading;
import org.orthoscope.measurement.export.Report;
import org.orthoscope.measurement.records.Trend;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.procedure.PictureExport;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.procedure.RunningRecording;
import org.orthoscope.procedure.filing.FilingQueue;
import org.orthoscope.procedure.filing.FolderSpool;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Correction;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.procedure.frames.Setup;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.ScopeDetails;
import org.orthoscope.registry.store.SqlCasebook;
import org.orthoscope.registry.store.SqlIntake;
import org.orthoscope.registry.store.SqlProcedures;
import org.orthoscope.registry.store.SqlRegistry;
import org.orthoscope.sweep.Coaching;
import org.orthoscope.sweep.SweepOutcome;
import org.orthoscope.sweep.SweepScale;
import org.orthoscope.sweep.record.FiledSweep;
import org.orthoscope.sweep.record.Span;
import org.orthoscope.sweep.record.SweepStudy;
import org.orthoscope.sweep.view.KnownAirway;

/** From a recording to the record and back, with the known airway in place of the method. */
class FiledSweepTest {
    @TempDir
    Path home;

    private ProcedureRoom room;
    private PictureExport files;
    private Setup setup;
    private Source scope;
    private AssessedFrame first;

    @BeforeEach
    void openAProcedure() throws UnusableInput {
        var registry = new SqlRegistry(home);
        CalibrationRecord record =
                registry.save(registry.add(ScopeDetails.of("007", "BF")), "", KnownAirway.CALIBRATION, List.of());
        setup = Setup.of(registry.require("007"), "");
        files = new PictureExport(new SqlCasebook(home), new StillFrames(registry, new SqlProcedures(home)), home);
        room = new ProcedureRoom(
                new FilingQueue(
                        new SqlIntake(home),
                        new FolderSpool(home.resolve("waiting")),
                        Executors.newSingleThreadExecutor(),
                        Executors.newSingleThreadExecutor()),
                () -> ZonedDateTime.now(ZoneId.of("UTC")),
                () -> "Ana");
        room.start(new Patient(Optional.of("P-1"), "", Optional.empty()));
        Picture raw = KnownAirway.FRAMES.get(0).raw();
        first = new AssessedFrame(
                raw,
                new Origin.Live(),
                Instant.now(),
                setup.scope(),
                Optional.of(record),
                new Correction.Ready(KnownAirway.CALIBRATION),
                false,
                List.of());
        PictureFiles.write(raw, home.resolve("frame.png"));
        scope = Sources.picture(home.resolve("frame.png"));
    }

    /** The queue would otherwise still write to the folder while that is deleted. */
    @AfterEach
    void closeIt() {
        room.shutDown(Duration.ofSeconds(20));
    }

    @Test
    void reopensAsItWasAndGoesIntoTheReportAndTheTrend() throws Exception {
        FiledSweep filed = sweep();
        SweepStudy study = filed.content()
                .study()
                .withScale(Optional.of(SweepScale.ofTravel(AIRWAY, 24)))
                .withSectionStepped(Part.NORMAL, 1)
                .withSpans(List.of(new Span(at(8, 0, -15), at(0, -8, -4))));
        Measurement saved = filed.save(study, Optional.empty());

        FiledSweep again = FiledSweep.reopen(saved, files, Progress.NONE);
        assertThat(again.results()).isEqualTo(study.results());
        assertThat(again.content().study().results().readings())
                .extracting(Reading::text)
                .isEqualTo(
                        study.results().readings().stream().map(Reading::text).toList());
        assertThat(again.content().study().choice()).isEqualTo(study.choice());
        assertThat(again.frames()).extracting(KeptFrames.Kept::view).startsWith(0, 1, 2, 3);
        assertThat(Arrays.stream(again.content().wall().orElseThrow().pixels())
                        .map(rgb -> rgb & 0xFFFFFF)
                        .toArray())
                .isEqualTo(filed.content().wall().orElseThrow().pixels());

        Report report = again.procedure().report(saved, Optional.empty(), true);
        report.writeCsv(home.resolve("sweep.csv"));
        assertThat(report.study().narrowing().lumen()).isPresent();
        assertThat(Files.readAllLines(home.resolve("sweep.csv")))
                .hasSizeGreaterThan(10)
                .filteredOn(line -> line.contains("P-1"))
                .isNotEmpty()
                .allMatch(line -> line.contains("sweep, with the scale from a travel of 24"));
        assertThat(Trend.of(files.stills().procedures(), "P-1").of(Quantity.INDEX))
                .singleElement()
                .satisfies(point -> assertThat(point.interval().value()).isCloseTo(74.1, within(0.1)));
        Item measurement =
                files.casebook().visit(1).items(Item.Kind.MEASUREMENT).get(0);
        assertThat(files.casebook().boundTo(measurement))
                .extracting(Item::kind)
                .containsExactlyInAnyOrder(Item.Kind.values());
    }

    @Test
    void withoutItsVideoItOpensOnItsSnapshotAndSaysWhy() throws Exception {
        FiledSweep filed = sweep();
        Measurement saved = filed.save(filed.content().study(), Optional.empty());
        Files.delete(files.videoOf(files.casebook().recording(1)));

        FiledSweep again = FiledSweep.reopen(saved, files, Progress.NONE);

        assertThat(again.frames()).hasSize(1);
        assertThat(again.missingVideo().orElseThrow()).contains("not at this station");
    }

    @Test
    void aSweepThatOutlastsItsProcedureOrItsSignalMeasuresNothing() {
        LiveSweep lost = live();
        lost.follow(new Signal.Lost(scope, "Unplugged"));
        assertThatThrownBy(() -> lost.footage(Progress.NONE)).hasMessageContaining("video was lost");

        LiveSweep late = live();
        room.shutDown(Duration.ofSeconds(20));
        assertThatThrownBy(() -> late.footage(Progress.NONE)).hasMessageContaining("Nothing was measured");
    }

    @Test
    void aRecordingThatAlreadyRunsServesTheSweepAndGoesOn() throws UnusableInput {
        RunningRecording recording =
                RunningRecording.start(room, new Frame(scope, first.raw(), 0), first, Instant.now(), home);
        LiveSweep sweep = live();
        sweep.follow(new Frame(scope, first.raw(), System.nanoTime() + 1));
        sweep.stop();

        assertThat(sweep.footage(Progress.NONE).recording()).contains(recording.uid());
        assertThat(room.present().owned(RunningRecording.class)).contains(recording);
        room.shutDown(Duration.ofSeconds(20));
    }

    @Test
    void framesThatStillWaitAtTheSecondPressAreFollowed() throws UnusableInput {
        LiveSweep sweep = live();
        long now = System.nanoTime();
        IntStream.rangeClosed(1, 3)
                .forEach(i -> sweep.record(new Frame(scope, first.raw(), now + 40_000_000L * i), setup));
        sweep.stop();

        assertThat(sweep.footage(Progress.NONE).run().frames()).hasSize(3);
        room.shutDown(Duration.ofSeconds(20));
    }

    @Test
    void readsTheRecordingIfTheComputerWasTooBusyToFollow() throws UnusableInput {
        LiveSweep sweep = live();
        long now = System.nanoTime();
        List<Frame> frames = IntStream.rangeClosed(1, 3)
                .mapToObj(i -> new Frame(scope, first.raw(), now + 200_000_000L * i))
                .toList();
        sweep.follow(frames.get(0));
        sweep.follow(frames.get(2));
        frames.forEach(frame -> sweep.record(frame, setup));
        sweep.stop();

        assertThat(sweep.footage(Progress.NONE).run().frames()).hasSize(3);
        room.shutDown(Duration.ofSeconds(20));
    }

    @Test
    void keepsFramesFromEndToEndOfALongSweep() {
        var kept = new KeptFrames();
        IntStream.range(0, 1800).forEach(view -> kept.offer(view, first.raw()));
        List<Integer> views = kept.all().stream().map(KeptFrames.Kept::view).toList();

        assertThat(views).hasSize(40).startsWith(0).endsWith(1799);
        assertThat(IntStream.range(1, views.size()).map(i -> views.get(i) - views.get(i - 1)))
                .allMatch(gap -> gap < 100);
    }

    private LiveSweep live() {
        return LiveSweep.start(room, new Frame(scope, first.raw(), 0), first, Instant.now(), home);
    }

    private FiledSweep sweep() throws UnusableInput {
        RunningRecording recording =
                RunningRecording.start(room, new Frame(scope, first.raw(), 0), first, Instant.now(), home);
        var run = new SweepRun(first, false, new Solver() {
            @Override
            public Coaching add(Picture raw, double seconds) {
                return new Coaching(Coaching.Advice.ENOUGH, 1);
            }

            @Override
            public SweepOutcome finish(Progress progress) {
                return AIRWAY;
            }
        });
        // The recording's own first frame is the sweep's first.
        long startNanos = -recording.timeOf(new Frame(scope, first.raw(), 0)).toNanos();
        for (KeptFrames.Kept frame : KnownAirway.FRAMES) {
            run.add(frame.raw(), 0.2 * frame.view());
        }
        KnownAirway.FRAMES.forEach(frame ->
                recording.hear(new Frame(scope, frame.raw(), startNanos + 200_000_000L * frame.view()), setup));
        recording.stop();
        assertThat(recording.settled().toCompletableFuture().join().frames()).isGreaterThan(3);
        return FiledSweep.of(
                new Footage(run, room.present(), Optional.of(recording.uid()), Duration.ZERO),
                room,
                files.casebook(),
                files.stills(),
                Progress.NONE);
    }
}
