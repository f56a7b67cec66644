package org.orthoscope.dicom.ct;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.file.BadFile;
import org.orthoscope.dicom.file.Elements;

/**
 * Decodes slices on every core. The caller's thread hands out the work and reports the progress, and keeps only a few
 * slices ahead, so that a cancelled job soon falls quiet and a multi-frame file is never in memory as a whole.
 */
final class Decoding {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final int AHEAD = 4 * CORES;

    private final Export export;
    private final Rejects rejects;
    private final Progress progress;
    private final int total;
    private final ExecutorService workers = Executors.newFixedThreadPool(CORES, work -> new Thread(work, "CT decoder"));
    private final Deque<CompletableFuture<Optional<Stack.Layer>>> underWay = new ArrayDeque<>();
    private final List<Stack.Layer> layers = new ArrayList<>();

    @FunctionalInterface
    private interface Encoded {
        byte[] read() throws IOException, BadFile;
    }

    private Decoding(Export export, Rejects rejects, Progress progress, int total) {
        this.export = export;
        this.rejects = rejects;
        this.progress = progress;
        this.total = total;
    }

    /** The slices that can be used. The others go to the rejects. */
    static List<Stack.Layer> of(List<Slice> slices, Export export, Rejects rejects, Progress progress) {
        var decoding = new Decoding(export, rejects, progress, slices.size());
        try {
            slices.stream()
                    .collect(Collectors.groupingBy(Slice::file, LinkedHashMap::new, Collectors.toList()))
                    .forEach(decoding::startFile);
            decoding.collectAllBut(0);
            return decoding.layers;
        } finally {
            decoding.workers.shutdown();
        }
    }

    private void startFile(String file, List<Slice> slices) {
        if (slices.get(0).frame().isEmpty()) {
            start(slices.get(0), () -> onlyFrame(file));
            return;
        }
        Map<Integer, Slice> wanted =
                slices.stream().collect(Collectors.toMap(it -> it.frame().orElseThrow(), Function.identity()));
        collectAllBut(0);
        int before = layers.size();
        try {
            startFrames(file, wanted);
        } catch (BadFile bad) {
            // The damage may have moved every frame out of its place.
            rejects.add(file, bad);
            collectAllBut(0);
            layers.subList(before, layers.size()).clear();
        }
    }

    private byte[] onlyFrame(String file) throws IOException, BadFile {
        try (var in = new Elements(export.open(file))) {
            var frames = new Frames(in);
            byte[] data = frames.next();
            frames.requireEnd();
            return data;
        }
    }

    private void startFrames(String file, Map<Integer, Slice> wanted) throws BadFile {
        try (var in = new Elements(export.open(file))) {
            var frames = new Frames(in);
            for (int frame = 0; frame < frames.count(); frame++) {
                report();
                byte[] data = frames.next();
                Optional.ofNullable(wanted.get(frame)).ifPresent(slice -> start(slice, () -> data));
            }
            frames.requireEnd();
        } catch (IOException e) {
            throw BadFile.unreadable(e);
        }
    }

    private void start(Slice slice, Encoded encoded) {
        collectAllBut(AHEAD);
        underWay.add(CompletableFuture.supplyAsync(() -> decode(slice, encoded), workers));
    }

    private void collectAllBut(int count) {
        while (underWay.size() > count) {
            report();
            try {
                underWay.remove().join().ifPresent(layers::add);
            } catch (CompletionException e) {
                // Callers tell the user when memory runs out, so they must see that for what it is.
                if (e.getCause() instanceof OutOfMemoryError full) {
                    throw full;
                }
                throw e;
            }
        }
    }

    private void report() {
        progress.step("Reading the slices", (double) layers.size() / total);
    }

    private Optional<Stack.Layer> decode(Slice slice, Encoded encoded) {
        try {
            return Optional.of(new Stack.Layer(slice, Pixels.hounsfield(slice, encoded.read())));
        } catch (IOException e) {
            rejects.add(slice.name(), BadFile.unreadable(e));
        } catch (BadFile bad) {
            rejects.add(slice.name(), bad);
        } catch (UnusableInput noDecoder) {
            String cause = String.valueOf(noDecoder.getMessage()).replaceFirst("\\.$", "");
            rejects.add(slice.name(), new BadFile("cannot be decoded. " + cause, noDecoder));
        }
        return Optional.empty();
    }
}
