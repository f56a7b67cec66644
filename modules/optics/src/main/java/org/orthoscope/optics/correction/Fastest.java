package org.orthoscope.optics.correction;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Yuyv;

/**
 * Chooses the faster bilinear kernel by a race.
 *
 * <p>Until Java has compiled it, the vector kernel is hundreds of times slower than the scalar one, and would freeze the first second of
 * video. So the scalar one serves while a thread of its own races the two on made-up rows.
 */
final class Fastest {
    private static final long PATIENCE_NANOS = 30_000_000_000L;
    private static final int WINS = 20;
    private static final int ROUNDS_TO_HEAT = 700;
    private static final int STRIDE = 2048;
    private static final int WIDTH = 2 * Row.PIECE + 17;

    private static volatile Kernel kernel = Kernels.BILINEAR;

    static {
        Kernels.VECTOR.ifPresent(vector -> {
            Thread race = new Thread(() -> race(vector), "Kernel race");
            race.setDaemon(true);
            race.start();
        });
    }

    private Fastest() {}

    /** The first call starts the race. */
    static Kernel kernel() {
        return kernel;
    }

    private static void race(Kernel vector) {
        List<Job> jobs = List.of(madeUp(true), madeUp(false));
        var scratch = new Scratch();
        long start = System.nanoTime();
        for (int round = 1, wins = 0; System.nanoTime() - start < PATIENCE_NANOS; round++) {
            boolean won = true;
            for (Job job : jobs) {
                won &= nanos(vector, job, scratch) < nanos(Kernels.BILINEAR, job, scratch);
            }
            wins = won ? wins + 1 : 0;
            if (wins == WINS) {
                kernel = vector;
                return;
            }
            if (round > ROUNDS_TO_HEAT && wins == 0) {
                // By now it only waits for the compiler, which needs the core.
                LockSupport.parkNanos(2_000_000);
            }
        }
    }

    private static long nanos(Kernel runner, Job job, Scratch scratch) {
        long start = System.nanoTime();
        for (Row row : job.taps.rows) {
            runner.fill(job, row, scratch);
        }
        return System.nanoTime() - start;
    }

    /** One row with runs, and one without. */
    private static Job madeUp(boolean yuv) {
        int[] corners = new int[2 * WIDTH];
        Arrays.setAll(corners, i -> i < WIDTH ? i : 37 * i % (STRIDE - 1));
        int[] fractions = new int[corners.length + Taps.PADDING];
        Arrays.setAll(fractions, i -> yuv ? i % 2 << Taps.ODD_BIT : 0);
        var job = new Job(new Taps(corners, fractions, WIDTH, STRIDE, 2 * STRIDE));
        job.raw = new int[2 * STRIDE];
        job.out = new int[corners.length];
        job.gains = yuv ? new Yuyv(new FrameSize(2 * STRIDE, 2), job.raw, Yuyv.Matrix.BT709, false).gains() : null;
        return job;
    }
}
