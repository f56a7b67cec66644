package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Note;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Results;
import org.orthoscope.measurement.Scale;
import org.orthoscope.measurement.Section;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.export.Report;
import org.orthoscope.measurement.export.Wording;
import org.orthoscope.measurement.records.StudyFrames;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.procedure.frames.AssessedFrame;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Needs("measurement")
@Command(
        name = "measure",
        sortOptions = false,
        description = "Measure a lumen in a raw frame, with 95%% intervals. Without a scale there are no millimetres.")
final class MeasureCommand extends Subcommand {
    @ArgGroup(multiplicity = "1")
    LensOptions lens = new LensOptions();

    @Option(names = "--image", required = true, paramLabel = "FRAME", description = "The raw frame.")
    Path image = Path.of("");

    @ArgGroup
    LumenOptions lumenOptions = new LumenOptions();

    @ArgGroup
    ScaleOptions scale = new ScaleOptions();

    @ArgGroup(exclusive = false)
    @Nullable
    Normal normal;

    @Option(
            names = "--depths-mm",
            paramLabel = "NEAR,FAR",
            description = "The insertion depths at the stenosis's two ends, for its length.")
    @Nullable
    String depths;

    @Mixin
    ReportOptions report = new ReportOptions();

    @Option(names = "--dicom", paramLabel = "FILE", description = "Write the annotated picture as DICOM.")
    @Nullable
    Path dicom;

    @Option(names = "--unmasked", description = "Keep the processor's text around the picture in those files.")
    boolean unmasked;

    /** The frames that have been read, by the numbers that the study gives them. */
    private final Map<Long, AssessedFrame> frames = new LinkedHashMap<>();

    /** The normal section, for a stenosis index. */
    static final class Normal {
        @Option(
                names = "--normal-distance-mm",
                required = true,
                paramLabel = "D",
                converter = Length.class,
                description = "The distance to a normal section, for the stenosis index and grade.")
        double distanceMm;

        @Option(names = "--normal-image", paramLabel = "FRAME", description = "Its frame, if it is another one.")
        @Nullable
        Path image;

        @Option(names = "--normal-outline", required = true, paramLabel = "POINTS.csv", description = "Its corners.")
        Path outline = Path.of("");
    }

    @Override
    public Integer call() throws UnusableInput {
        Study.Depths insertion = Optional.ofNullable(depths)
                .map(text -> numbers(text, "--depths-mm", 2))
                .map(both -> new Study.Depths(Optional.of(both.get(0)), Optional.of(both.get(1))))
                .orElse(Study.Depths.NONE);
        AssessedFrame first = lens.assess(image);
        Calibration calibration = first.requireCalibration();
        long frame = number(first);
        var outliner = new Outliner(first.raw(), image, calibration, progress());
        Mark lumen = outliner.lumen(lumenOptions);
        Scale chosen = scaleFor(calibration, outliner, lumen);
        Study study = Study.of(new Section(frame, Optional.of(lumen), List.of(), chosen))
                .withMoreCautions(outliner.cautions())
                .withDepths(insertion);
        if (normal != null) {
            study = study.with(Part.NORMAL, normalSection(normal, frame, calibration));
        }

        study = StudyFrames.apply(study, frames);
        study = study.withStops(study.stops().withOverride(report.despiteMovedStop));
        Results results = Results.of(study, calibration);
        for (Note note : results.notes()) {
            if (note.kind() == Note.Kind.REFUSED) {
                boolean withheld = !study.stops().movedIn().isEmpty() && !report.despiteMovedStop;
                throw new UnusableInput((note.part() == Part.NORMAL ? Wording.note(note) : note.text())
                        + (withheld ? " See --despite-moved-field-stop." : ""));
            }
        }
        export(study, results, first);
        if (report.json) {
            Json.print(out(), ResultsOutput.json(study, results));
        } else {
            ResultsOutput.print(out(), study, results);
            out().println(Wording.NOT_A_DEVICE);
        }
        return Main.DONE;
    }

    private Scale scaleFor(Calibration calibration, Outliner outliner, Mark near) throws UnusableInput {
        if (scale.distance != null) {
            return scale.distance.scale();
        }
        if (scale.reference != null) {
            List<Double> ends = numbers(scale.reference.ends, "--reference", 4);
            List<RawPoint> points =
                    List.of(new RawPoint(ends.get(0), ends.get(1)), new RawPoint(ends.get(2), ends.get(3)));
            return new Scale.KnownObject(
                    "",
                    Optional.of(Scale.nominalSize(scale.reference.mm)),
                    Optional.of(Mark.byHand(Mark.Kind.DISTANCE, points, calibration)));
        }
        ScaleOptions.PullBack pullBack = scale.pullBack;
        if (pullBack == null) {
            return Scale.NONE;
        }
        AssessedFrame far = another(pullBack.frame, calibration);
        Mark lumen = outliner.pulledBack(near, far.raw(), pullBack);
        return new Scale.PullBack(Optional.of(pullBack.mm()), Optional.of(number(far)), Optional.of(lumen));
    }

    private Section normalSection(Normal options, long narrowingFrame, Calibration calibration) throws UnusableInput {
        Optional<Estimate> distance = Optional.of(Scale.movedByHand(options.distanceMm));
        return new Section(
                options.image == null ? narrowingFrame : number(another(options.image, calibration)),
                Optional.of(Outliner.read(options.outline, calibration)),
                List.of(),
                new Scale.Distance(distance, scale.distance != null && scale.distance.fromTip));
    }

    private void export(Study study, Results results, AssessedFrame first) throws UnusableInput {
        List<Path> outputs = report.outputs(dicom);
        if (outputs.isEmpty()) {
            return;
        }
        for (Path output : outputs) {
            for (Path input : inputs()) {
                UserFiles.requireDistinct(input, output);
            }
        }

        Report content = new Report(
                report.heading(first, lens, "Not kept. The time is the picture file's.", first.simulated()),
                study,
                results,
                first.requireCalibration(),
                frames.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, frame -> frame.getValue().raw())),
                !unmasked);
        if (dicom != null) {
            content.writeDicom(dicom);
        }
        report.write(content);
    }

    private List<Path> inputs() {
        ScaleOptions.PullBack pullBack = Objects.requireNonNullElseGet(scale.pullBack, ScaleOptions.PullBack::new);
        Normal other = Objects.requireNonNullElseGet(normal, Normal::new);
        return Stream.of(
                        image,
                        lumenOptions.outline,
                        lens.file,
                        pullBack.frame,
                        pullBack.outline,
                        other.image,
                        other.outline)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The scope may be calibrated for other sizes too, but a study has one calibration. */
    private AssessedFrame another(Path file, Calibration calibration) throws UnusableInput {
        AssessedFrame frame = lens.assess(file);
        calibration.requireSize(frame.raw().size(), file.toString());
        return frame;
    }

    /** The same picture gets the same number, whatever its file is called, so that one frame never passes for two. */
    private long number(AssessedFrame frame) {
        long number = frames.entrySet().stream()
                .filter(known -> Arrays.equals(
                        known.getValue().raw().pixels(), frame.raw().pixels()))
                .mapToLong(Map.Entry::getKey)
                .findFirst()
                .orElse(frames.size());
        frames.put(number, frame);
        return number;
    }

    private List<Double> numbers(String text, String option, int count) {
        List<String> parts = Stream.of(text.split(",", -1)).map(String::strip).toList();
        if (parts.size() != count || !parts.stream().allMatch(part -> part.matches("-?\\d{1,6}(\\.\\d{1,20})?"))) {
            throw wrongUsage(option + " is \"" + text + "\". Give " + count
                    + " numbers with decimal points, separated by commas.");
        }
        return parts.stream().map(Double::valueOf).toList();
    }
}
