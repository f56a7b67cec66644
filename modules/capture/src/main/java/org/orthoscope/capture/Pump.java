package org.orthoscope.capture;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/**
 * Reads one source until it is stopped, and opens it again whenever it fails. A second thread watches for silence,
 * because the reading one may be stuck in the driver.
 */
final class Pump {
    private static final Duration SILENCE = Duration.ofMillis(700);
    private static final Duration FIRST_FRAME = Duration.ofSeconds(5);
    private static final Duration REOPEN_AFTER = Duration.ofSeconds(3);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(500);
    private static final Duration HANDOVER = Duration.ofSeconds(2);
    private static final Duration WATCH_PAUSE = Duration.ofMillis(50);
    private static final Duration POLL_PAUSE = Duration.ofMillis(1);
    private static final String SILENT = "No new picture is arriving. Check the cable and the video processor.";
    private static final String FROZEN =
            "The picture does not change. Is the video processor frozen, or its cable out?";

    private final Source source;
    private final FrameSize size;
    private final BooleanSupplier deinterlacing;
    private final Deinterlacer deinterlacer = new Deinterlacer();
    private final BiConsumer<Pump, Signal> output;
    private final CountDownLatch released = new CountDownLatch(1);
    private volatile boolean stopped;

    private long deadlineNanos = System.nanoTime() + FIRST_FRAME.toNanos();
    private boolean lost;
    private @Nullable Picture last;
    private boolean reopenedForRepeats;
    private volatile long repeatNanos = System.nanoTime() - SILENCE.toNanos();

    Pump(Source source, FrameSize size, BooleanSupplier deinterlacing, BiConsumer<Pump, Signal> output) {
        this.deinterlacing = deinterlacing;
        this.source = source;
        this.size = size;
        this.output = output;
    }

    /** Gives the previous pump a moment to let go, since both may want the same device. */
    void startAfter(@Nullable Pump previous) {
        CountDownLatch free = previous == null ? new CountDownLatch(0) : previous.released;
        Daemons.named("Feed reader").newThread(() -> run(free)).start();
        if (source.live()) {
            Daemons.named("Feed watch").newThread(this::watch).start();
        }
    }

    void stop() {
        stopped = true;
    }

    boolean stopped() {
        return stopped;
    }

    private void run(CountDownLatch free) {
        try {
            free.await(HANDOVER.toMillis(), TimeUnit.MILLISECONDS);
            while (!stopped) {
                readUntilFailure();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            released.countDown();
        }
    }

    private void readUntilFailure() {
        try (FrameReader reader = source.open(size)) {
            long aliveNanos = System.nanoTime();
            while (!stopped && (!source.live() || System.nanoTime() - aliveNanos < REOPEN_AFTER.toNanos())) {
                Optional<Frame> frame = reader.next();
                if (frame.isPresent() && isNew(frame.get())) {
                    aliveNanos = System.nanoTime();
                    last = frame.get().picture();
                    reopenedForRepeats = false;
                    deliver(progressive(frame.get()));
                    continue;
                }
                if (frame.isPresent()) {
                    repeatNanos = System.nanoTime();
                    // Repeats that outlast one reopening come from a frozen processor, which no reopening helps.
                    aliveNanos = reopenedForRepeats || !reader.repeatsWhenStalled() ? repeatNanos : aliveNanos;
                }
                pause(source.still() ? WATCH_PAUSE : POLL_PAUSE);
            }
            reopenedForRepeats = true;
        } catch (UnusableInput e) {
            lose(Objects.requireNonNullElse(e.getMessage(), SILENT));
            pause(RETRY_PAUSE);
        } catch (RuntimeException driverFault) {
            lose(SILENT);
            pause(RETRY_PAUSE);
        }
    }

    /** No live sensor repeats itself. */
    private boolean isNew(Frame frame) {
        return !source.live() || last == null || !frame.picture().isSameAs(last);
    }

    private Frame progressive(Frame frame) {
        return deinterlacing.getAsBoolean() && !source.still()
                ? new Frame(source, deinterlacer.apply(frame.picture()), frame.receivedNanos())
                : frame;
    }

    private void watch() {
        while (!stopped) {
            loseIfSilent();
            pause(WATCH_PAUSE);
        }
    }

    private synchronized void deliver(Frame frame) {
        deadlineNanos = System.nanoTime() + SILENCE.toNanos();
        lost = false;
        output.accept(this, frame);
    }

    private synchronized void loseIfSilent() {
        if (!lost && System.nanoTime() - deadlineNanos > 0) {
            lose(System.nanoTime() - repeatNanos < SILENCE.toNanos() / 2 ? FROZEN : SILENT);
        }
    }

    private synchronized void lose(String reason) {
        lost = true;
        output.accept(this, new Signal.Lost(source, reason));
    }

    private static void pause(Duration time) {
        LockSupport.parkNanos(time.toNanos());
    }
}
