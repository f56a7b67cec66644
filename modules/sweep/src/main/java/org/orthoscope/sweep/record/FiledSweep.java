package org.orthoscope.sweep.record;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Recording;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.records.ProcedureFrames;
import org.orthoscope.measurement.records.StudyFile;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.Capture;
import org.orthoscope.procedure.PictureExport;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.procedure.filing.Receipt;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.StillFrames;
import org.orthoscope.registry.Measurement;
import org.orthoscope.registry.Snapshot;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.Viewpoint;
import org.orthoscope.sweep.video.Footage;
import org.orthoscope.sweep.video.KeptFrames;
import org.orthoscope.sweep.video.Stretch;
import org.orthoscope.sweep.video.SweepRun;
import org.orthoscope.sweep.view.UnrolledWall;
import org.orthoscope.sweep.view.WallView;

/**
 * A sweep in its procedure, with the frames that there are to show. Its snapshot is in the registry, whether or not it
 * has been saved itself. The methods that throw wait for the registry.
 *
 * @param results as they were saved, until something is changed
 * @param missingVideo why there is no frame but the snapshot
 */
public record FiledSweep(
        ProcedureFrames procedure,
        AssessedFrame snapshot,
        StoredSweep content,
        Results results,
        List<KeptFrames.Kept> frames,
        Optional<String> missingVideo) {

    public FiledSweep {
        frames = List.copyOf(frames);
    }

    /** Works out the outcome, and keeps its best frame as a snapshot. */
    public static FiledSweep of(
            Footage footage, ProcedureRoom room, Casebook casebook, StillFrames stills, Progress progress)
            throws UnusableInput {
        SweepRun run = footage.run();
        SweepStudy study = run.finish(progress.part(0, 0.85));
        List<KeptFrames.Kept> frames = run.frames();
        Calibration calibration = run.assessed(frames.get(0)).requireCalibration();
        KeptFrames.Kept key = KeyFrame.of(study, frames, calibration);
        AssessedFrame assessed = run.assessed(key);
        Receipt receipt = room.keep(new Capture(assessed, footage.procedure()));
        progress.step("Unrolling the wall", 0.9);
        Optional<Picture> wall = study.outcome() instanceof SweptAirway airway
                ? Optional.of(UnrolledWall.of(airway, WallView.of(airway, frames, calibration)))
                : Optional.empty();
        Snapshot snapshot = stills.procedures()
                .snapshot(receipt.await(progress.part(0.95, 1)).item().orElseThrow());
        Optional<Recording> recording = footage.recording().isPresent()
                ? casebook.recording(footage.recording().get())
                : Optional.empty();
        var content = new StoredSweep(
                study, key.view(), recording.map(it -> new StoredSweep.Video(it.number(), footage.start())), wall);
        return new FiledSweep(
                new ProcedureFrames(casebook, stills, snapshot, calibration),
                assessed,
                content,
                study.results(),
                frames,
                Optional.empty());
    }

    /** Opens a saved one. Without its recording it has only its snapshot to show, and says why. */
    public static FiledSweep reopen(Measurement saved, PictureExport files, Progress progress) throws UnusableInput {
        StudyFile file = ProcedureFrames.read(saved);
        StoredSweep content = SweepReader.read(file, "Measurement " + saved.id());
        Snapshot snapshot = files.stills().procedures().snapshot(saved.snapshotId());
        AssessedFrame assessed = files.stills().of(snapshot);
        var frames = new TreeMap<Integer, KeptFrames.Kept>();
        Optional<String> missing = Optional.empty();
        try {
            framesOf(content, files, assessed.raw().size(), progress).forEach(frame -> frames.put(frame.view(), frame));
        } catch (UnusableInput absent) {
            missing = Optional.of(String.valueOf(absent.getMessage()));
        }
        frames.put(content.keyView(), new KeptFrames.Kept(content.keyView(), assessed.raw()));
        return new FiledSweep(
                ProcedureFrames.open(files.casebook(), files.stills(), snapshot),
                assessed,
                content,
                file.results(),
                List.copyOf(frames.values()),
                missing);
    }

    /** The frame that is its snapshot. */
    public KeptFrames.Kept key() {
        return new KeptFrames.Kept(content.keyView(), snapshot.raw());
    }

    public Measurement save(SweepStudy study, Optional<Measurement> supersedes) throws UnusableInput {
        Study onSnapshot =
                study.onFrame(procedure.snapshot().id(), KeyFrame.outline(study, key(), procedure.calibration()));
        return procedure.saveSwept(
                new StudyFile(
                        onSnapshot,
                        study.results(),
                        Optional.of(SweepWriter.write(content.with(study))),
                        Optional.of(new SweepChart(study).profile())),
                supersedes);
    }

    private static List<KeptFrames.Kept> framesOf(
            StoredSweep content, PictureExport files, FrameSize size, Progress progress) throws UnusableInput {
        StoredSweep.Video video = content.video()
                .orElseThrow(
                        () -> new UnusableInput("It was measured in a file, which is not kept with the procedure."));
        List<Viewpoint> path = content.study().outcome().path();
        Source source = Sources.video(files.videoOf(files.casebook().recording(video.recording())));
        if (source.corrected() || !source.sizes().contains(size)) {
            throw new UnusableInput("The file of recording " + video.recording() + " has been changed.");
        }
        Duration end = video.start()
                .plusNanos(Math.round(1e9 * path.get(path.size() - 1).seconds()));
        return Stretch.of(source, video.start(), Optional.of(end)).framesOf(path, progress);
    }
}
