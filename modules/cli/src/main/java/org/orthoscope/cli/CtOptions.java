package org.orthoscope.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.ct.CtFolder;
import org.orthoscope.dicom.ct.CtScan;
import org.orthoscope.dicom.ct.CtSeries;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Vector3;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that name a CT and its airway. */
final class CtOptions {
    @Option(names = "--ct", required = true, paramLabel = "FOLDER", description = "A folder or a ZIP of DICOM files.")
    Path ct = Path.of("");

    @Option(names = "--series", paramLabel = "N", description = "Which series, if there are several.")
    @Nullable
    Integer series;

    @Option(
            names = "--trachea",
            paramLabel = "X,Y,Z",
            converter = Point.class,
            description = "A point in the trachea, in mm in DICOM patient coordinates, if it is not found unaided.")
    @Nullable
    Vector3 trachea;

    /** A CT and its airway. The scan's warnings include the airway's. */
    record Opened(CtScan scan, AirwayTree tree) {}

    /** A way to find the airway when the user gives no point in the trachea. */
    @FunctionalInterface
    interface Search {
        AirwayTree find(Wall wall, Progress progress) throws UnusableInput;
    }

    /** Also prints the warnings, since they may explain a refusal. */
    Opened open(Subcommand command, Search search) throws UnusableInput {
        Progress progress = command.progress();
        CtScan scan = chosen(CtFolder.series(ct, progress)).load(progress);
        scan.warnings().forEach(warning -> command.err().println("Warning: " + warning));
        AirwayTree tree = airway(new Wall(scan.volume()), search, progress);
        tree.warnings().forEach(warning -> command.err().println("Warning: " + warning));
        List<String> warnings = Stream.concat(scan.warnings().stream(), tree.warnings().stream())
                .toList();
        return new Opened(new CtScan(scan.series(), scan.volume(), warnings), tree);
    }

    private AirwayTree airway(Wall wall, Search search, Progress progress) throws UnusableInput {
        if (trachea != null) {
            return AirwayTree.from(wall, trachea, progress);
        }
        try {
            return search.find(wall, progress);
        } catch (UnusableInput none) {
            throw new UnusableInput(
                    none.getMessage() + " If the CT does show it, give a point in it with --trachea X,Y,Z.", none);
        }
    }

    private CtSeries chosen(List<CtSeries> all) throws UnusableInput {
        int number = series != null ? series : all.size() == 1 ? 1 : 0;
        if (number < 1 || number > all.size()) {
            throw new UnusableInput(ct + " holds " + all.size() + " CT series. Choose one with --series:"
                    + IntStream.range(0, all.size())
                            .mapToObj(i -> "\n  " + (i + 1) + "  " + all.get(i).listing())
                            .collect(Collectors.joining()));
        }
        return all.get(number - 1);
    }

    static final class Point implements ITypeConverter<Vector3> {
        private static final String NUMBER = " *[+-]?\\d{1,6}(\\.\\d+)? *";

        @Override
        public Vector3 convert(String text) {
            if (!text.matches(String.join(",", NUMBER, NUMBER, NUMBER))) {
                throw new TypeConversionException("'" + text + "' is not three numbers, such as -2.5,14,-60");
            }
            double[] mm = Stream.of(text.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            return new Vector3(mm[0], mm[1], mm[2]);
        }
    }
}
