package org.orthoscope.benchmarks;

import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Feed;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.FrameReader;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Subscription;
import org.orthoscope.capture.ffmpeg.BufferDecoder;
import org.orthoscope.capture.ffmpeg.Colours;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Corrector;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;

/**
 * Plays a grabber at 60 frames a second through the feed and the corrector, as the Live window does. A frame's
 * delay runs from when the driver has filled a buffer with YUYV until the corrected picture is ready to paint.
 */
final class Soak {
    private static final long FRAME_NANOS = 1_000_000_000L / 60;
    private static final int WARM_UP_SECONDS = 5;

    private final Workload work;
    private final LookupTable table;
    private final Picture out;
    private final Corrector corrector = Corrector.fastest(Runtime.getRuntime().availableProcessors());
    private final Queue<Long> delays = new ConcurrentLinkedQueue<>();

    Soak(String size) {
        work = Workload.of(size, Layout.USUAL_FULL_SCREEN);
        table = work.table();
        out = new Picture(work.correctedSize());
    }

    void run(int minutes) throws InterruptedException {
        var feed = new Feed();
        feed.play(new Camera(), work.size());
        Subscription subscription = feed.listen(this::correct);
        TimeUnit.SECONDS.sleep(WARM_UP_SECONDS);
        System.out.println(
                "| minute | frames a second | median ms | 99th percentile ms | live heap MB |\n| --- | --- | --- | --- | --- |");
        for (int minute = 1; minute <= minutes; minute++) {
            delays.clear();
            TimeUnit.MINUTES.sleep(1);
            long[] sorted = List.copyOf(delays).stream()
                    .mapToLong(Long::longValue)
                    .sorted()
                    .toArray();
            ManagementFactory.getMemoryMXBean().gc();
            System.out.printf(
                    Locale.ROOT,
                    "| %d | %.1f | %.1f | %.1f | %d |%n",
                    minute,
                    sorted.length / 60.0,
                    sorted[sorted.length / 2] / 1e6,
                    sorted[sorted.length * 99 / 100] / 1e6,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
        }
        subscription.close();
    }

    private void correct(Signal signal) {
        if (signal instanceof Frame frame) {
            corrector.correct(table, frame.picture(), out);
            delays.add(System.nanoTime() - frame.receivedNanos());
        }
    }

    private final class Camera implements Source {
        private long dueNanos = System.nanoTime();

        @Override
        public String id() {
            return "soak";
        }

        @Override
        public String name() {
            return "Noise";
        }

        @Override
        public boolean simulated() {
            return true;
        }

        @Override
        public List<FrameSize> sizes() {
            return List.of(work.size());
        }

        @Override
        public FrameReader open(FrameSize size) throws UnusableInput {
            ByteBuffer bytes = ByteBuffer.allocateDirect(2 * size.pixelCount()).put(0, work.bytes(2));
            BufferDecoder decoder = BufferDecoder.raw("yuyv422", size, 0, new Colours(Colours.Matrix.BT709, false));
            return () -> {
                dueNanos = Math.max(dueNanos + FRAME_NANOS, System.nanoTime() - FRAME_NANOS);
                while (dueNanos - System.nanoTime() > 0) {
                    LockSupport.parkNanos(dueNanos - System.nanoTime());
                }
                bytes.put(0, (byte) (bytes.get(0) + 1));
                long receivedNanos = System.nanoTime();
                return decoder.decode(bytes).map(picture -> new Frame(this, picture, receivedNanos));
            };
        }
    }
}
