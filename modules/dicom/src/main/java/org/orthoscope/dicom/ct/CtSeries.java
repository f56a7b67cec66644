package org.orthoscope.dicom.ct;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;

/** The files of one volume, before their pixels are read. */
public final class CtSeries {
    /** Thicker slices blur the wall by more than the size of a small bronchus. */
    private static final double THICK_MM = 1.5;

    /** How many slices are decoded side by side between two reports of progress. */
    private static final int BATCH = 16;

    private final List<Slice> slices;
    private final Attributes first;
    private final List<String> folderProblems;

    CtSeries(List<Slice> slices, List<String> folderProblems) {
        this.slices = List.copyOf(slices);
        this.folderProblems = folderProblems;
        first = slices.get(0).attributes();
    }

    public int fileCount() {
        return slices.size();
    }

    public Optional<String> patientId() {
        return Optional.of(first.text(Tag.PATIENT_ID)).filter(id -> !id.isEmpty());
    }

    /** Whether the files say that they were computed, not scanned. */
    public boolean simulated() {
        return first.text(Tag.SYNTHETIC_DATA).equals("YES");
    }

    /** What tells this series from others, such as "Series 3, Thorax, 2024-05-02, 412 files, 0.6 mm". */
    public String description() {
        String number = first.text(Tag.SERIES_NUMBER);
        return Stream.of(
                        number.isEmpty() ? "" : "Series " + number,
                        first.text(Tag.SERIES_DESCRIPTION),
                        first.text(Tag.STUDY_DATE).replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"),
                        slices.size() + " files",
                        first.optionalNumber(Tag.SLICE_THICKNESS).stream()
                                .mapToObj(mm -> String.format(Locale.ROOT, "%.1f mm", mm))
                                .collect(Collectors.joining()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** Reads the pixels. A file that cannot be used is left out, and named in the scan's warnings. */
    public CtScan load(Progress progress) throws UnusableInput {
        Stack.requireModest(slices.get(0), slices.size());
        var rejects = new Rejects();
        List<Stack.Layer> layers = new ArrayList<>();
        for (int from = 0; from < slices.size(); from += BATCH) {
            progress.step("Reading the slices", (double) from / slices.size());
            layers.addAll(slices.subList(from, Math.min(from + BATCH, slices.size())).parallelStream()
                    .flatMap(slice -> decode(slice, rejects).stream())
                    .toList());
        }
        List<String> problems = Stream.concat(folderProblems.stream(), rejects.sentences().stream())
                .toList();
        List<String> warnings = new ArrayList<>();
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

    private static Optional<Stack.Layer> decode(Slice slice, Rejects rejects) {
        try {
            return Optional.of(new Stack.Layer(slice, slice.hounsfield()));
        } catch (BadSlice bad) {
            rejects.add(slice.name(), bad);
        } catch (UnusableInput noDecoder) {
            String cause = String.valueOf(noDecoder.getMessage()).replaceFirst("\\.$", "");
            rejects.add(slice.name(), new BadSlice("cannot be decoded. " + cause, noDecoder));
        }
        return Optional.empty();
    }
}
