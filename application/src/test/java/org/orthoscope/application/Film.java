package org.orthoscope.application;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * Frames that a test has rendered, for a {@link Grabber}. It stands on the first until it is played, and then on the last. No
 * frame is left out on a busy computer, so the keys are pressed at the same places of the airway whatever the load.
 */
final class Film {
    private final IntBuffer pixels;
    private final Dimension size;
    private final int frames;
    private final long frameNanos;
    private final CountDownLatch played = new CountDownLatch(1);
    private final Semaphore ticks = new Semaphore(0);
    private volatile boolean playing;
    private int frame;
    private int shown;
    private long dueNanos = System.nanoTime();

    Film(Path file, int framesASecond) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            pixels = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size())
                    .asIntBuffer();
        }
        size = new Dimension(pixels.get(0), pixels.get(1));
        frames = (pixels.limit() - 2) / (size.width * size.height);
        frameNanos = 1_000_000_000L / framesASecond;
    }

    /** @param pictures for each share of the film, from 0 to 1. Threads share it */
    static void write(Path file, int frames, DoubleFunction<BufferedImage> pictures) throws IOException {
        BufferedImage first = pictures.apply(0);
        int count = first.getWidth() * first.getHeight();
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            IntBuffer all = channel.map(FileChannel.MapMode.READ_WRITE, 0, Integer.BYTES * (2 + (long) frames * count))
                    .asIntBuffer();
            all.put(first.getWidth()).put(first.getHeight());
            IntStream.range(0, frames)
                    .parallel()
                    .forEach(i -> all.put(2 + i * count, dataOf(pictures.apply(i / (frames - 1.0)))));
        }
    }

    Dimension size() {
        return new Dimension(size);
    }

    /** Lets half a second's frames go by, so that every listener has the one on which the film stands. */
    void awaitShown() throws InterruptedException {
        ticks.drainPermits();
        ticks.acquire((int) (500_000_000L / frameNanos));
    }

    /** Returns once the last frame has been shown. */
    void play() throws InterruptedException {
        playing = true;
        played.await();
    }

    /** Waits until the next frame is due. */
    synchronized BufferedImage next() {
        for (long now = System.nanoTime(); dueNanos - now > 0; now = System.nanoTime()) {
            LockSupport.parkNanos(dueNanos - now);
        }
        dueNanos = Math.max(dueNanos + frameNanos, System.nanoTime() + frameNanos / 2);
        if (frame == frames - 1) {
            played.countDown();
        } else if (playing) {
            frame++;
        }
        var image = new BufferedImage(size.width, size.height, BufferedImage.TYPE_INT_RGB);
        int[] data = dataOf(image);
        pixels.get(2 + frame * data.length, data);
        // The feed takes a repeated picture for a stalled device.
        data[0] = shown++ % 4;
        ticks.release();
        return image;
    }

    private static int[] dataOf(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }
}
