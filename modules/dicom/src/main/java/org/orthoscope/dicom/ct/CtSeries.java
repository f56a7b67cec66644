package org.orthoscope.dicom.ct;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.file.Attributes;
import org.orthoscope.dicom.file.Tag;

/** The slices of one volume, before their pixels are read. */
public final class CtSeries {
    /** Thicker slices blur the wall by more than the size of a small bronchus. */
    private static final double THICK_MM = 1.5;

    private final Path path;
    private final List<Slice> slices;
    private final Attributes first;
    private final String description;
    private final List<String> sortingWarnings;
    private final List<String> folderProblems;

    CtSeries(Path path, Sorting.Volume volume, String description, List<String> folderProblems) {
        this.path = path;
        this.description = description;
        this.folderProblems = folderProblems;
        slices = List.copyOf(volume.slices());
        sortingWarnings = volume.warnings();
        first = slices.get(0).attributes();
    }

    public int sliceCount() {
        return slices.size();
    }

    public Optional<String> patientId() {
        return Optional.of(first.text(Tag.PATIENT_ID)).filter(id -> !id.isEmpty());
    }

    /** Whether the files say that they were computed, not scanned. */
    public boolean simulated() {
        return first.text(Tag.SYNTHETIC_DATA).equals("YES");
    }

    /** What tells this series from the patient's others, such as "Series 3, Thorax, 2024-05-02, 412 slices, 0.6 mm". */
    public String description() {
        return description;
    }

    /** The patient and the description. No other series of the export has the same. */
    public String listing() {
        return Descriptions.patient(first) + ": " + description;
    }

    /** Reads the pixels. A file that cannot be used is left out, and named in the scan's warnings. */
    public CtScan load(Progress progress) throws UnusableInput {
        Stack.requireModest(slices.get(0), slices.size());
        var rejects = new Rejects();
        List<Stack.Layer> layers;
        try (Export export = Export.at(path)) {
            layers = Decoding.of(slices, export, rejects, progress);
        }
        List<String> problems = Stream.concat(folderProblems.stream(), rejects.sentences().stream())
                .toList();
        List<String> warnings = new ArrayList<>(sortingWarnings);
        problems.forEach(problem -> warnings.add("Left out: " + problem));
        CtVolume volume;
        try {
            volume = Stack.of(layers).toVolume(warnings::add);
        } catch (UnusableInput e) {
            String causes = problems.stream().map(problem -> problem + " ").collect(Collectors.joining());
            throw new UnusableInput(causes + e.getMessage(), e);
        }
        if (volume.grid().thicknessMm() > THICK_MM) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The slices are thick (%.1f mm), so small bronchi are lost and the wall is less certain. Use a"
                            + " series of %.1f mm or less if there is one.",
                    volume.grid().thicknessMm(),
                    THICK_MM));
        }
        if (slices.stream()
                .anyMatch(
                        slice -> slice.attributes().text(Tag.LOSSY_COMPRESSION).equals("01"))) {
            warnings.add("The slices were compressed with loss, so their values are not the scanner's.");
        }
        return new CtScan(this, volume, warnings);
    }
}
