package org.orthoscope.optics.correction;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.Yuyv;

/**
 * Applies look-up tables to video, and allocates nothing for a frame. One thread at a time may call it.
 *
 * <p>The picture is cut into bands, which the calling thread and the helper threads claim one by one. So a helper that
 * the system holds back delays the frame by one band at most.
 */
public final class Corrector implements AutoCloseable {
    static final int BAND_ROWS = 32;

    private final Object lock = new Object();
    private final Worker caller = new Worker();
    private final Supplier<Kernel> choice;

    // The job changes only while no band is claimed, so whoever holds a band may read it without the lock.
    private @Nullable Job job;
    private Kernel kernel;
    private int width;

    private int bands;
    private int claimed;
    private int finished;
    private boolean closed;

    Corrector(int threads, Supplier<Kernel> choice) {
        this.choice = choice;
        kernel = choice.get();
        for (int i = 1; i < threads; i++) {
            Thread helper = new Thread(new Worker()::help, "Corrector");
            helper.setDaemon(true);
            helper.start();
        }
    }

    /** Bilinear, with the vector kernel once Java has compiled it, where {@link #hasVectorKernel} holds. The pixels are the same either way. */
    public static Corrector fastest(int threads) {
        return new Corrector(threads, Fastest::kernel);
    }

    /** Plain Java, for single pictures. */
    public static Corrector scalar(int threads, Interpolation interpolation) {
        return new Corrector(
                threads, () -> interpolation == Interpolation.NEAREST ? Kernels.NEAREST : Kernels.BILINEAR);
    }

    /** Whether Java was started with {@code --add-modules jdk.incubator.vector}. */
    public static boolean hasVectorKernel() {
        return Kernels.VECTOR.isPresent();
    }

    /** Corrects a frame of the table's raw size into a picture of its framing's size. */
    public void correct(LookupTable lookup, Picture raw, Picture corrected) {
        if (!same(raw.size(), lookup.rawSize)
                || !same(corrected.size(), lookup.framing().size())) {
            throw new IllegalArgumentException("This table maps " + lookup.rawSize + " to "
                    + lookup.framing().size() + ", not " + raw.size() + " to " + corrected.size());
        }
        Kernel chosen = choice.get();
        Yuyv yuyv = chosen.equals(Kernels.NEAREST) ? null : raw.yuyv().orElse(null);
        Taps taps = yuyv == null ? lookup.taps : lookup.pairs();
        synchronized (lock) {
            job = job == null ? new Job(taps) : job;
            job.taps = taps;
            job.raw = yuyv == null ? raw.pixels() : yuyv.pairs();
            job.gains = yuyv == null ? null : yuyv.gains();
            job.out = corrected.pixels();
            kernel = chosen;
            width = corrected.size().width();
            bands = (corrected.size().height() + BAND_ROWS - 1) / BAND_ROWS;
            claimed = 0;
            finished = 0;
            lock.notifyAll();
        }
        caller.fillBands();
        synchronized (lock) {
            while (finished < bands) {
                await();
            }
        }
    }

    private static boolean same(FrameSize one, FrameSize other) {
        return one.width() == other.width() && one.height() == other.height();
    }

    /** Ends the helper threads. */
    @Override
    public void close() {
        synchronized (lock) {
            closed = true;
            lock.notifyAll();
        }
    }

    /** Returns -1 when none is left. */
    private int claimBand() {
        synchronized (lock) {
            return claimed < bands ? claimed++ : -1;
        }
    }

    private void finishBand() {
        synchronized (lock) {
            if (++finished == bands) {
                lock.notifyAll();
            }
        }
    }

    /** Returns false once the corrector is closed. */
    private boolean awaitWork() {
        synchronized (lock) {
            while (!closed && claimed == bands) {
                await();
            }
            return !closed;
        }
    }

    /** A monitor, since the locks of java.util.concurrent allocate when they block. Every caller loops around this. */
    @SuppressWarnings("WaitNotInLoop")
    private void await() {
        try {
            lock.wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("A correction cannot be interrupted", e);
        }
    }

    /** One thread's share of the work. */
    private final class Worker {
        private final Scratch scratch = new Scratch();

        /** Only written: see {@link Lookahead#touch}. */
        @SuppressWarnings("UnusedVariable")
        private int touched;

        void help() {
            while (awaitWork()) {
                fillBands();
            }
        }

        void fillBands() {
            for (int band = claimBand(); band >= 0; band = claimBand()) {
                try {
                    fillBand(Objects.requireNonNull(job), band);
                } finally {
                    finishBand();
                }
            }
        }

        private void fillBand(Job frame, int band) {
            Row[] rows = frame.taps.rows;
            for (int y = band * BAND_ROWS; y < Math.min(rows.length, (band + 1) * BAND_ROWS); y++) {
                touched += frame.taps.lookahead.touch(y, frame.raw);
                Arrays.fill(frame.out, y * width, rows[y].start(), 0);
                kernel.fill(frame, rows[y], scratch);
                Arrays.fill(frame.out, rows[y].end(), (y + 1) * width, 0);
            }
        }
    }
}
