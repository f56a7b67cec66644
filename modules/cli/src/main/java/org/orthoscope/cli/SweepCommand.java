package org.orthoscope.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.capture.MediaFiles;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.measurement.export.Heading;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.sweep.SweepScale;
import org.orthoscope.sweep.SweptAirway;
import org.orthoscope.sweep.record.KeyFrame;
import org.orthoscope.sweep.record.SweepStudy;
import org.orthoscope.sweep.video.Stretch;
import org.orthoscope.sweep.video.SweepRun;
import org.orthoscope.sweep.view.WallMesh;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Needs({"measurement", "sweep"})
@Command(
        name = "sweep",
        sortOptions = false,
        description =
                "Measure an airway from the raw video of one withdrawal, with 95%% intervals. The index needs no scale.")
final class SweepCommand extends Subcommand {
    private static final double USUAL_FRAME_RATE = 25;
    private static final double LATEST_SECONDS = 1e6;

    @ArgGroup(multiplicity = "1")
    LensOptions lens = new LensOptions();

    @Parameters(
            paramLabel = "VIDEO",
            description = "A raw video, or a folder of raw frames in the order of their names.")
    Path video = Path.of("");

    @Option(
            names = "--travel-mm",
            paramLabel = "L",
            converter = Length.class,
            description = "How far the scope went between the first frame and the last, as read off its shaft.")
    @Nullable
    Double travelMm;

    @Option(names = "--from", paramLabel = "SECONDS", description = "Where the sweep starts in the video.")
    double from;

    @Option(names = "--to", paramLabel = "SECONDS", description = "Where it ends.")
    @Nullable
    Double to;

    @Option(names = "--frame-rate", paramLabel = "N", description = "A folder's frames a second. The default is 25.")
    @Nullable
    Double frameRate;

    @Option(names = "--stl", paramLabel = "FILE", description = "Write the wall that was seen. It needs --travel-mm.")
    @Nullable
    Path stl;

    @Mixin
    ReportOptions report = new ReportOptions();

    @Override
    public Integer call() throws UnusableInput {
        checkOptions();
        Stretch stretch = stretch();
        AssessedFrame first = lens.assess(stretch.firstFrame(), video);
        SweepRun run = SweepRun.start(first, report.despiteMovedStop);
        stretch.feed(run, progress());
        SweepStudy study = scaled(finish(run));
        if (!report.outputs(null).isEmpty()) {
            Heading heading = report.heading(
                    first,
                    lens,
                    first.origin() instanceof Origin.Replay ? "Not kept" : "Not kept. The time is the video file's.",
                    first.simulated() || stretch.source().simulated());
            report.write(KeyFrame.report(heading, study, run.frames(), first.requireCalibration()));
        }
        if (stl != null && study.outcome() instanceof SweptAirway airway) {
            new WallMesh(airway).writeStl(study.scale(), stl);
        } else if (stl != null) {
            err().println("No STL file was written: the wall moves, so it has no one shape.");
        }
        if (report.json) {
            Json.print(out(), new SweepOutput(study).json());
        } else {
            new SweepOutput(study).print(out());
            out().println(Wording.NOT_A_DEVICE);
        }
        return Main.DONE;
    }

    private void checkOptions() throws UnusableInput {
        if (!(from >= 0 && from < LATEST_SECONDS) || (to != null && !(to > from && to < LATEST_SECONDS))) {
            throw wrongUsage("--from and --to are seconds from the video's start, and --to is the later.");
        }
        if (frameRate != null && !(frameRate >= 1 && frameRate <= 1000 && Files.isDirectory(video))) {
            throw wrongUsage("--frame-rate is for a folder of frames, and lies between 1 and 1000.");
        }
        if (stl != null && travelMm == null) {
            throw wrongUsage("An STL file is in millimetres, so --stl needs --travel-mm.");
        }
        for (Path output : report.outputs(stl)) {
            for (Path input :
                    Stream.of(video, lens.file).filter(Objects::nonNull).toList()) {
                UserFiles.requireDistinct(input, output);
            }
        }
    }

    private Stretch stretch() throws UnusableInput {
        boolean folder = Files.isDirectory(video);
        Source source = folder ? Sources.folder(video) : Sources.video(video);
        double slowness = folder
                ? source.playback().orElseThrow().length().toMillis()
                        / 1e3
                        / MediaFiles.picturesIn(video).size()
                        * Objects.requireNonNullElse(frameRate, USUAL_FRAME_RATE)
                : 1;
        DoubleFunction<Duration> time = seconds -> Duration.ofNanos(1000 * Math.round(seconds * slowness * 1e6));
        return new Stretch(source, time.apply(from), Optional.ofNullable(to).map(time::apply), slowness);
    }

    private SweepStudy finish(SweepRun run) throws UnusableInput {
        try {
            return run.finish(progress());
        } catch (UnusableInput refusal) {
            throw run.fieldStopMoved() && !report.despiteMovedStop
                    ? new UnusableInput(refusal.getMessage() + " See --despite-moved-field-stop.", refusal)
                    : refusal;
        }
    }

    private SweepStudy scaled(SweepStudy study) throws UnusableInput {
        if (travelMm == null || !(study.outcome() instanceof SweptAirway airway)) {
            return study;
        }
        if (study.cautions().contains(Stretch.DAMAGED)) {
            throw new UnusableInput(Stretch.DAMAGED
                    + " The travel may then not be that between its first frame and its last. Leave --travel-mm out.");
        }
        return study.withScale(Optional.of(SweepScale.ofTravel(airway, travelMm)));
    }
}
