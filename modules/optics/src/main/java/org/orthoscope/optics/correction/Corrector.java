package org.orthoscope.optics.correction;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/**
 * Applies look-up tables to video, and allocates nothing for a frame. One thread at a time may call it.
 *
 * <p>The picture is cut into bands, which the calling thread and the helper threads claim one by one. So a helper that
 * the system holds back delays the frame by one band at most.
 */
public final class Corrector implements AutoCloseable {
    private static final int BAND_ROWS = 32;

    private final Object lock = new Object();
    private final Worker caller = new Worker();
    private final Kernel kernel;

    // The job changes only while no band is claimed, so whoever holds a band may read it without the lock.
    private @Nullable LookupTable table;
    private int[] in = {};
    private int[] out = {};

    private int bands;
    private int claimed;
    private int finished;
    private boolean closed;

    private Corrector(int threads, Kernel kernel) {
        this.kernel = kernel;
        for (int i = 1; i < threads; i++) {
            Thread helper = new Thread(new Worker()::help, "Corrector");
            helper.setDaemon(true);
            helper.start();
        }
    }

    /** Bilinear, with the vector kernel where {@link #hasVectorKernel} holds. The pixels are the same either way. */
    public static Corrector fastest(int threads) {
        return new Corrector(threads, Kernels.FASTEST);
    }

    /** Plain Java, which is at full speed at once. The vector kernel is slow for its first few frames. */
    public static Corrector scalar(int threads, Interpolation interpolation) {
        return new Corrector(threads, Kernels.scalar(interpolation));
    }

    /** Whether Java was started with {@code --add-modules jdk.incubator.vector}, on a processor with 256-bit vectors. */
    public static boolean hasVectorKernel() {
        return Kernels.FASTEST.lanes() > 1;
    }

    /** Corrects a frame of the table's raw size into a picture of its framing's size. */
    public void correct(LookupTable lookup, Picture raw, Picture corrected) {
        if (!same(raw.size(), lookup.rawSize)
                || !same(corrected.size(), lookup.framing().size())) {
            throw new IllegalArgumentException("This table maps " + lookup.rawSize + " to "
                    + lookup.framing().size() + ", not " + raw.size() + " to " + corrected.size());
        }
        synchronized (lock) {
            table = lookup;
            in = raw.pixels();
            out = corrected.pixels();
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
                    fillBand(Objects.requireNonNull(table), band);
                } finally {
                    finishBand();
                }
            }
        }

        private void fillBand(LookupTable lookup, int band) {
            FrameSize size = lookup.framing().size();
            for (int y = band * BAND_ROWS; y < Math.min(size.height(), (band + 1) * BAND_ROWS); y++) {
                Row row = lookup.rows[y];
                touched += lookup.lookahead.touch(y, in);
                Arrays.fill(out, y * size.width(), row.start(), 0);
                kernel.fill(lookup, row, in, out);
                Arrays.fill(out, row.end(), (y + 1) * size.width(), 0);
            }
        }
    }
}
