package org.orthoscope.support;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Feed;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.capture.Subscription;
import org.orthoscope.optics.FrameSize;

/** Plays a device for a while, and says how it did. No picture is kept. */
public final class CaptureTrial {
    public static final Duration USUAL_LENGTH = Duration.ofSeconds(10);

    private static final double SLOW_RATE = 20;
    private static final double LATE_MILLIS = 100;
    private static final double MANY_DROPPED = 0.02;

    private final List<Long> stamps = new ArrayList<>();
    private final List<Long> delays = new ArrayList<>();
    private final List<String> losses = new ArrayList<>();
    private Optional<FrameSize> delivered = Optional.empty();

    private CaptureTrial() {}

    /** The first device whose name holds some text, in any case. A simulated one is taken only by name. */
    public static Source device(String part) throws UnusableInput {
        List<Source> all = Stream.concat(Sources.cameras().stream(), Sources.installed().stream())
                .toList();
        return all.stream()
                .filter(source -> source.name().toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT)))
                .filter(source -> !source.simulated() || !part.isEmpty())
                .findFirst()
                .orElseThrow(() -> new UnusableInput((part.isEmpty()
                                ? "No camera or frame grabber was found."
                                : "No device is named \"" + part + "\".")
                        + " \"orthoscope doctor\" lists those that are attached."));
    }

    public static List<Finding> of(Source source, Duration length, Progress progress) {
        var trial = new CaptureTrial();
        var feed = new Feed();
        feed.play(source, source.sizes().get(0));
        Subscription subscription = feed.listen(trial::note);
        try {
            for (long start = System.nanoTime(); System.nanoTime() - start < length.toNanos(); ) {
                progress.step(
                        "Playing the device", Math.min(1, (double) (System.nanoTime() - start) / length.toNanos()));
                LockSupport.parkNanos(100_000_000);
            }
        } finally {
            subscription.close();
        }
        return Stream.concat(offers(source).stream(), trial.findings().stream()).toList();
    }

    private static List<Finding> offers(Source source) {
        List<Finding> findings = new ArrayList<>(List.of(Finding.ok("Device", source.name())));
        for (FrameSize size : source.sizes()) {
            source.settings(size).stream()
                    .map(setting -> Finding.ok(
                            setting.name().equals("Mode") ? "Modes at " + size : setting.name(),
                            String.join(", ", setting.options())))
                    .filter(finding -> !findings.contains(finding))
                    .forEach(findings::add);
        }
        if (findings.stream().noneMatch(finding -> finding.subject().startsWith("Modes"))) {
            findings.add(Finding.ok("Modes", "The driver lists none"));
        }
        return findings;
    }

    private synchronized void note(Signal signal) {
        if (signal instanceof Frame frame
                && (stamps.isEmpty() || stamps.get(stamps.size() - 1) != frame.receivedNanos())) {
            stamps.add(frame.receivedNanos());
            delays.add(System.nanoTime() - frame.receivedNanos());
            delivered = Optional.of(frame.picture().size());
        } else if (signal instanceof Signal.Lost lost) {
            losses.add(lost.reason());
        }
    }

    private synchronized List<Finding> findings() {
        String reasons = losses.stream().distinct().collect(Collectors.joining(" "));
        if (stamps.size() < 2) {
            return List.of(new Finding(
                    "Signal", Finding.Health.FAULT, "No video came", reasons.isEmpty() ? "Check the cable." : reasons));
        }
        List<Long> gaps = IntStream.range(1, stamps.size())
                .mapToObj(i -> stamps.get(i) - stamps.get(i - 1))
                .toList();
        double usualGap = quantile(gaps, 0.25);
        long dropped = gaps.stream()
                .mapToLong(gap -> Math.max(0, Math.round(gap / usualGap) - 1))
                .sum();
        double rate = 1e9 * gaps.size() / (stamps.get(gaps.size()) - stamps.get(0));
        double delayMillis = quantile(delays, 0.5) / 1e6;
        return List.of(
                losses.isEmpty()
                        ? Finding.ok("Signal", "Steady, at " + delivered.orElseThrow())
                        : new Finding("Signal", Finding.Health.FAULT, "It was lost during the trial", reasons),
                judge(
                        "Rate",
                        rate < SLOW_RATE,
                        "Use a USB 3 port, another mode or a smaller size.",
                        "%.1f frames a second",
                        rate),
                judge(
                        "Delay",
                        delayMillis > LATE_MILLIS,
                        "Close other programs, or choose a smaller size.",
                        "%.0f ms at the median and %.0f ms at the 99th percentile, from the driver's stamp to a picture",
                        delayMillis,
                        quantile(delays, 0.99) / 1e6),
                judge(
                        "Dropped",
                        dropped > MANY_DROPPED * stamps.size(),
                        "Close other programs, or plug the grabber in without a hub.",
                        "%d of %d frames, by the gaps between their stamps",
                        dropped,
                        dropped + stamps.size()));
    }

    private static Finding judge(String subject, boolean poor, String remedy, String format, Object... values) {
        String fact = String.format(Locale.ROOT, format, values);
        return poor ? new Finding(subject, Finding.Health.NOTE, fact, remedy) : Finding.ok(subject, fact);
    }

    private static double quantile(List<Long> values, double share) {
        return values.stream().sorted().toList().get((int) (share * (values.size() - 1)));
    }
}
