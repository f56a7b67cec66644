package org.orthoscope.dicom.ct;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;

/** Finds the CT series in a folder as hospitals export it: with any file names, subfolders and stray files. */
public final class CtFolder {
    static final int LIMIT_FILES = 50_000;
    static final int LIMIT_DEPTH = 12;

    private CtFolder() {}

    /** The series, with the longest first; at least one. Only headers are read. */
    public static List<CtSeries> series(Path folder, Progress progress) throws UnusableInput {
        progress.step("Listing the files", 0);
        var rejects = new Rejects();
        List<Path> files = filesUnder(folder, rejects);
        Map<List<String>, List<List<Slice>>> stacks = new LinkedHashMap<>();
        for (int i = 0; i < files.size(); i++) {
            progress.step("Reading the headers", (double) i / files.size());
            String name = folder.relativize(files.get(i)).toString();
            try {
                Slice.read(files.get(i), name).ifPresent(slice -> file(slice, stacks));
            } catch (BadSlice bad) {
                rejects.add(name, bad);
            }
        }
        List<String> problems = rejects.sentences();
        List<CtSeries> series = stacks.values().stream()
                .flatMap(List::stream)
                .flatMap(stack -> byAcquisition(stack).stream())
                .filter(stack -> stack.size() > 1)
                .map(stack -> new CtSeries(stack, problems))
                .sorted(Comparator.comparingInt(CtSeries::fileCount).reversed())
                .toList();
        if (series.isEmpty()) {
            throw new UnusableInput(folder + " holds no CT series of two or more slices that can be read. "
                    + problems.stream().map(problem -> problem + " ").collect(Collectors.joining())
                    + "Export the CT as uncompressed DICOM, one file for each slice.");
        }
        return series;
    }

    /** One series may hold reformats in several planes, and each becomes a stack of its own. */
    private static void file(Slice slice, Map<List<String>, List<List<Slice>>> stacks) {
        Attributes attributes = slice.attributes();
        List<List<Slice>> ofSeries = stacks.computeIfAbsent(
                List.of(attributes.text(Tag.PATIENT_ID), attributes.text(Tag.SERIES_UID)), any -> new ArrayList<>());
        ofSeries.stream()
                .filter(stack -> stack.get(0).stacksWith(slice))
                .findFirst()
                .ifPresentOrElse(stack -> stack.add(slice), () -> ofSeries.add(new ArrayList<>(List.of(slice))));
    }

    /** Acquisitions that cover the same place, such as breathing in and out, are different volumes. */
    private static Collection<List<Slice>> byAcquisition(List<Slice> stack) {
        Map<String, List<Slice>> acquisitions = stack.stream()
                .collect(Collectors.groupingBy(
                        slice -> slice.attributes().text(Tag.ACQUISITION_NUMBER),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Set<Long> levels = new HashSet<>();
        for (List<Slice> acquisition : acquisitions.values()) {
            Set<Long> own = acquisition.stream()
                    .map(slice -> Math.round(slice.positionMm().dot(stack.get(0).normal()) / Stack.SAME_PLACE_MM))
                    .collect(Collectors.toSet());
            if (own.stream().anyMatch(levels::contains)) {
                return acquisitions.values();
            }
            levels.addAll(own);
        }
        return List.of(stack);
    }

    private static List<Path> filesUnder(Path folder, Rejects rejects) throws UnusableInput {
        if (!Files.isDirectory(folder)) {
            throw new UnusableInput(folder + (Files.exists(folder) ? " is a file." : " does not exist.")
                    + " Name the folder that holds the CT.");
        }
        List<Path> files = new ArrayList<>();
        var visitor = new SimpleFileVisitor<Path>() {
            private int visited;

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes kind) {
                if (kind.isRegularFile()) {
                    files.add(file);
                } else if (kind.isDirectory()) {
                    reject(file, "lies deeper than the limit of " + LIMIT_DEPTH + " folders");
                }
                return count();
            }

            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes kind) {
                return count();
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                reject(file, "cannot be read");
                return count();
            }

            private void reject(Path file, String predicate) {
                rejects.add((file.equals(folder) ? file : folder.relativize(file)).toString(), new BadSlice(predicate));
            }

            private FileVisitResult count() {
                return ++visited > LIMIT_FILES ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
            }
        };
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), LIMIT_DEPTH, visitor);
        } catch (IOException e) {
            throw new UnusableInput(folder + " cannot be read. Check the folder and its permissions.", e);
        }
        if (visitor.visited > LIMIT_FILES) {
            throw new UnusableInput(
                    folder + " holds more than the limit of " + LIMIT_FILES + " files. Name the folder of one study.");
        }
        files.sort(Comparator.naturalOrder());
        return files;
    }
}
