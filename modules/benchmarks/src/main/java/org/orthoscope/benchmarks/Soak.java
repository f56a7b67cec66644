package org.orthoscope.benchmarks;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.orthoscope.capture.Feed;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.FrameReader;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Subscription;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Corrector;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;

/**
 * Plays a 1080p camera at 60 frames a second through the feed and the corrector, as the Live window does. A frame's
 * delay runs from when the driver hands over its three-byte pixels until the corrected picture is ready to paint.
 */
final class Soak {
    private static final long FRAME_NANOS = 1_000_000_000L / 60;
    private static final int WARM_UP_SECONDS = 5;

    private final Workload work = Workload.of("1920x1080");
    private final LookupTable table = LookupTable.of(work.calibration(), work.framing());
    private final Picture out = new Picture(work.size());
    private final Corrector corrector = Corrector.fastest(Runtime.getRuntime().availableProcessors());
    private final Queue<Long> delays = new ConcurrentLinkedQueue<>();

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
        public FrameReader open(FrameSize size) {
            var image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_3BYTE_BGR);
            byte[] bytes = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
            System.arraycopy(work.bytes(3), 0, bytes, 0, bytes.length);
            return () -> {
                dueNanos = Math.max(dueNanos + FRAME_NANOS, System.nanoTime() - FRAME_NANOS);
                while (dueNanos - System.nanoTime() > 0) {
                    LockSupport.parkNanos(dueNanos - System.nanoTime());
                }
                bytes[0]++;
                long receivedNanos = System.nanoTime();
                return Optional.of(new Frame(this, Picture.of(image), receivedNanos));
            };
        }
    }
}
