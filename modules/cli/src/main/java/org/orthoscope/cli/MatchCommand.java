package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.ct.CtFolder;
import org.orthoscope.dicom.ct.CtScan;
import org.orthoscope.dicom.ct.CtSeries;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "match", description = "Find where in a CT a frame was taken. Exits 0 with or without a match.")
@Needs("guidance")
final class MatchCommand extends Subcommand {
    @ArgGroup(multiplicity = "1")
    LensOptions lens = new LensOptions();

    @Option(names = "--ct", required = true, paramLabel = "FOLDER", description = "A folder of DICOM files.")
    Path ct = Path.of("");

    @Option(names = "--series", paramLabel = "N", description = "Which series, if the folder holds several.")
    @Nullable
    Integer series;

    @Option(names = "--image", required = true, paramLabel = "FRAME", description = "A raw frame.")
    Path image = Path.of("");

    @Option(
            names = "--start",
            paramLabel = "POSE.json",
            description = "A rough pose. Without one, the whole airway is searched.")
    @Nullable
    Path start;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Override
    public Integer call() throws UnusableInput {
        Optional<Pose> from = start == null ? Optional.empty() : Optional.of(PoseJson.read(start));
        Picture frame = PictureFiles.read(image);
        Calibration calibration = lens.forFrame(frame.size(), image.toString());
        CtScan scan = chosen(CtFolder.series(ct, progress())).load(progress());
        scan.warnings().forEach(warning -> err().println("Warning: " + warning));

        MatchReport report = MatchReport.of(scan, calibration, frame, from, progress());
        if (json) {
            Json.print(out(), report.json());
        } else {
            out().println(report.headline());
            printFacts(report.facts());
        }
        return Main.DONE;
    }

    private CtSeries chosen(List<CtSeries> all) throws UnusableInput {
        int number = series != null ? series : all.size() == 1 ? 1 : 0;
        if (number < 1 || number > all.size()) {
            throw new UnusableInput(ct + " holds " + all.size() + " CT series. Choose one with --series:"
                    + IntStream.range(0, all.size())
                            .mapToObj(i -> "\n  " + (i + 1) + "  " + all.get(i).description())
                            .collect(Collectors.joining()));
        }
        return all.get(number - 1);
    }
}
