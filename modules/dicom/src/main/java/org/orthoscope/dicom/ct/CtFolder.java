package org.orthoscope.dicom.ct;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.file.BadFile;

/** Finds the CT series in a folder or a ZIP as hospitals export it: with any file names, subfolders and stray files. */
public final class CtFolder {
    private CtFolder() {}

    /** The series, with the longest first; at least one. Only headers are read. */
    public static List<CtSeries> series(Path path, Progress progress) throws UnusableInput {
        progress.step("Listing the files", 0);
        var rejects = new Rejects();
        List<Sorting.Volume> volumes = Sorting.volumes(slicesIn(path, rejects, progress)).stream()
                .sorted(Comparator.comparingInt(volume -> -volume.slices().size()))
                .toList();
        List<String> problems = rejects.sentences();
        if (volumes.isEmpty()) {
            throw new UnusableInput(path + " holds no CT series of two or more slices that can be read. "
                    + problems.stream().map(problem -> problem + " ").collect(Collectors.joining())
                    + "Export the CT as DICOM, and name the whole folder or ZIP.");
        }
        List<String> descriptions =
                Descriptions.of(volumes.stream().map(Sorting.Volume::slices).toList());
        return IntStream.range(0, volumes.size())
                .mapToObj(i -> new CtSeries(path, volumes.get(i), descriptions.get(i), problems))
                .toList();
    }

    private static List<Slice> slicesIn(Path path, Rejects rejects, Progress progress) throws UnusableInput {
        try (Export export = Export.at(path)) {
            List<String> names = export.names(rejects);
            List<Slice> slices = new ArrayList<>();
            for (int i = 0; i < names.size(); i++) {
                progress.step("Reading the headers", (double) i / names.size());
                try {
                    slices.addAll(Slice.read(export, names.get(i)));
                } catch (BadFile bad) {
                    rejects.add(names.get(i), bad);
                }
                if (slices.size() > Export.LIMIT_FILES) {
                    throw new UnusableInput(path + " holds more than the limit of " + Export.LIMIT_FILES
                            + " slices. Export one study.");
                }
            }
            return slices;
        }
    }
}
