package org.orthoscope.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.capture.MediaFiles;
import org.orthoscope.capture.video.VideoCorrection;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Interpolation;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.procedure.frames.VideoTables;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "correct", description = "Correct a picture, a video, or each of them in a folder.")
final class CorrectCommand extends Subcommand {
    @ArgGroup(multiplicity = "1")
    LensOptions lens = new LensOptions();

    @Parameters(index = "0", paramLabel = "IN")
    Path in = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The extension chooses the format. Video is H.264, in .mp4, .mov, .mkv or .avi.")
    Path out = Path.of("");

    @Option(names = "--interpolation", paramLabel = "bilinear|nearest", description = "The default is bilinear.")
    Interpolation interpolation = Interpolation.BILINEAR;

    @Option(names = "--deinterlace", description = "For interlaced video that is not marked as such.")
    boolean deinterlace;

    private final Map<FrameSize, LookupTable> tables = new HashMap<>();

    @Override
    public Integer call() throws UnusableInput {
        UserFiles.requireDistinct(in, out);
        if (Files.isDirectory(in)) {
            return correctFolder();
        }
        try (ProgressBar bar = new ProgressBar(err())) {
            correct(in, out, bar);
        }
        return Main.DONE;
    }

    /** One bad file does not keep the others from being corrected. */
    private int correctFolder() throws UnusableInput {
        List<Path> all = UserFiles.filesIn(in);
        List<Path> files = all.stream().filter(MediaFiles::isEither).toList();
        if (files.isEmpty()) {
            throw new UnusableInput(in + " holds no pictures and no videos.");
        }
        UserFiles.createFolder(out);
        List<String> refusals = new ArrayList<>();
        try (ProgressBar bar = new ProgressBar(err())) {
            for (int i = 0; i < files.size(); i++) {
                Progress part = bar.part((double) i / files.size(), (i + 1.0) / files.size());
                part.step("Correcting", 0);
                try {
                    correct(files.get(i), out.resolve(nameFor(files.get(i), all)), part);
                } catch (UnusableInput e) {
                    refusals.add(String.valueOf(e.getMessage()));
                }
            }
        }
        refusals.forEach(err()::println);
        all.stream()
                .filter(file -> !MediaFiles.isEither(file))
                .forEach(file -> err().println("Skipped " + file + ", which is not named as a picture or a video."));
        err().println("Corrected " + (files.size() - refusals.size()) + " of " + all.size() + " files.");
        return refusals.isEmpty() ? Main.DONE : Main.REFUSED;
    }

    /** A kind of file that is not written gains .mp4 or .png after its whole name, so that a.mpg and a.wmv stay apart. */
    private static String nameFor(Path file, List<Path> others) throws UnusableInput {
        boolean video = MediaFiles.isVideo(file);
        if (video ? VideoCorrection.hasVideoExtension(file) : PictureFiles.hasPictureExtension(file)) {
            return String.valueOf(file.getFileName());
        }
        String name = file.getFileName() + (video ? ".mp4" : ".png");
        if (others.contains(file.resolveSibling(name))) {
            throw new UnusableInput(
                    file + " would be written as " + name + ", which is another file's name. Rename one.");
        }
        return name;
    }

    private void correct(Path from, Path to, Progress progress) throws UnusableInput {
        if (!MediaFiles.isVideo(from) && !VideoCorrection.hasVideoExtension(to)) {
            Picture raw = MediaFiles.readPicture(from);
            LookupTable table = lens.followsStop() ? LookupTable.of(lens.forPicture(from)) : tableFor(raw.size(), from);
            Picture corrected = new Picture(table.framing().size());
            table.correct(raw, corrected, interpolation);
            PictureFiles.write(corrected, to);
            return;
        }
        var ofVideo = new VideoTables(size -> lens.forFrame(size, from.toString()), lens.followsStop());
        VideoCorrection.Result result =
                new VideoCorrection(ofVideo, interpolation, deinterlace).correct(from, to, progress);
        List<String> faults = new ArrayList<>();
        result.flaw().ifPresent(flaw -> faults.add(flaw + " What could be read is corrected in " + to + "."));
        if (ofVideo.framesLost() > 0) {
            faults.add("The telescope's field stop was not found in " + ofVideo.framesLost() + " of the "
                    + result.frames() + " frames of " + from + ". Their correction in " + to + " may be wrong.");
        }
        if (!faults.isEmpty()) {
            throw new UnusableInput(String.join(" ", faults));
        }
    }

    private LookupTable tableFor(FrameSize size, Path file) throws UnusableInput {
        LookupTable table = tables.get(size);
        if (table == null) {
            table = LookupTable.of(lens.forFrame(size, file.toString()));
            tables.put(size, table);
        }
        return table;
    }
}
