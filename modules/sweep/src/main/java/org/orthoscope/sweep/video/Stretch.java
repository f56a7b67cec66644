package org.orthoscope.sweep.video;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Playback;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.StoredFrames;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.sweep.Sweep;
import org.orthoscope.sweep.Viewpoint;

/**
 * A part of a video file or of a folder of frames.
 *
 * @param from on the source's own clock, as is {@code to}
 * @param to absent for the end
 * @param slowness how many of the source's seconds make a real one. A folder has no times, and plays slowly
 */
public record Stretch(Source source, Duration from, Optional<Duration> to, double slowness) {
    public static final String DAMAGED = "The video is damaged or cut short, so some frames are missing or patched up.";

    private static final int FRAMES_AHEAD = 3;
    private static final Duration SLACK = Duration.ofMillis(1);

    /** A viewpoint's time, and that of its frame in a file, differ by the container's rounding. */
    private static final double SAME_SECONDS = 0.004;

    private record Timed(Picture raw, Duration time, boolean damaged) {}

    @FunctionalInterface
    private interface Sink {
        void take(Timed frame) throws UnusableInput;
    }

    public static Stretch of(Source source, Duration from, Optional<Duration> to) {
        return new Stretch(source, from, to, 1);
    }

    /** Refuses what cannot be swept, without reading more than the first frame. */
    public Frame firstFrame() throws UnusableInput {
        if (source.corrected()) {
            throw new UnusableInput(source.name() + " is already corrected. A sweep needs the raw video.");
        }
        Duration length = source.playback().map(Playback::length).orElse(Duration.ZERO);
        Duration end =
                to.filter(time -> length.isZero() || time.compareTo(length) < 0).orElse(length);
        if (!end.isZero() && from.compareTo(end) >= 0) {
            throw new UnusableInput(String.format(
                    Locale.ROOT,
                    "The stretch starts at %.1f s and ends at %.1f s. Start it earlier.",
                    seconds(from),
                    seconds(end)));
        }
        // A file's length includes the time for which its last frame shows.
        if (seconds(end.minus(from)) > Sweep.LONGEST.toSeconds() + 0.1) {
            throw new UnusableInput(String.format(
                    Locale.ROOT,
                    "This is %.1f s of video, and a sweep takes %d s at most. Choose the stretch in which the scope is withdrawn.",
                    seconds(end.minus(from)),
                    Sweep.LONGEST.toSeconds()));
        }
        try (StoredFrames frames = StoredFrames.of(source, from)) {
            return new Frame(source, frames.picture(), System.nanoTime());
        }
    }

    /** Gives a run every frame. Returns the time of the first on the source's clock. */
    public Duration feed(SweepRun run, Progress progress) throws UnusableInput {
        List<Duration> times = new ArrayList<>();
        boolean damaged = read(progress, "Following the wall", frame -> {
            if (times.isEmpty() || frame.time().compareTo(times.get(times.size() - 1)) > 0) {
                times.add(frame.time());
                run.add(frame.raw(), seconds(frame.time().minus(times.get(0))));
            }
        });
        if (damaged) {
            run.caution(DAMAGED);
        }
        return times.get(0);
    }

    /** Finds frames of a sweep that began at {@code from} again. A recording may lack some of them. */
    public List<KeptFrames.Kept> framesOf(List<Viewpoint> path, Progress progress) throws UnusableInput {
        var views = new TreeMap<Double, Integer>();
        IntStream.range(0, path.size()).forEach(view -> views.put(path.get(view).seconds(), view));
        var kept = new KeptFrames();
        read(progress, "Reading the video", frame -> {
            double at = seconds(frame.time().minus(from));
            views.subMap(at - SAME_SECONDS, at + SAME_SECONDS).values().stream()
                    .findFirst()
                    .ifPresent(view -> kept.offer(view, frame.raw()));
        });
        return kept.all();
    }

    private double seconds(Duration time) {
        return time.toNanos() / 1e9 / slowness;
    }

    /** Decodes on a second thread, a few frames ahead of the sink. Returns whether the video is damaged. */
    private boolean read(Progress progress, String activity, Sink sink) throws UnusableInput {
        Duration end = to.or(() -> source.playback().map(Playback::length)).orElse(from);
        // The container may have rounded the first frame's time up, and the one before it is not wanted.
        StoredFrames frames = StoredFrames.of(source, from.plus(SLACK));
        ExecutorService decoder = Executors.newSingleThreadExecutor(task -> {
            var thread = new Thread(task, "Sweep decoder");
            thread.setDaemon(true);
            return thread;
        });
        Deque<CompletableFuture<Optional<Timed>>> ahead = new ArrayDeque<>();
        try {
            Optional<Timed> next = Optional.of(new Timed(frames.picture(), frames.time(), frames.damaged()));
            boolean damaged = false;
            while (next.isPresent()) {
                while (ahead.size() < FRAMES_AHEAD) {
                    ahead.add(CompletableFuture.supplyAsync(() -> following(frames), decoder));
                }
                progress.step(
                        activity,
                        Math.max(
                                0,
                                Math.min(
                                        1,
                                        seconds(next.get().time().minus(from))
                                                / Math.max(1e-3, seconds(end.minus(from))))));
                sink.take(next.get());
                damaged |= next.get().damaged();
                next = ahead.remove().join();
            }
            return damaged;
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof UnusableInput refusal) {
                throw refusal;
            }
            throw failure;
        } finally {
            CompletableFuture.runAsync(frames::close, decoder).join();
            decoder.shutdown();
        }
    }

    private Optional<Timed> following(StoredFrames frames) {
        try {
            return frames.advance() && to.stream().allMatch(end -> frames.time().compareTo(end.plus(SLACK)) <= 0)
                    ? Optional.of(new Timed(frames.picture(), frames.time(), frames.damaged()))
                    : Optional.empty();
        } catch (UnusableInput refusal) {
            throw new CompletionException(refusal);
        }
    }
}
