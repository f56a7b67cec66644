package org.orthoscope.simulator.ui;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamException;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleFunction;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.simulator.SimulatedScope;

/** Plays a film in real time, at a camera's pace. On a slow computer it drops frames and does not slow down. */
final class FilmDevice implements WebcamDevice {
    private final String name;
    private final long frameNanos;
    private final DoubleFunction<Picture> pictureAtSeconds;
    private boolean open;
    private long openedNanos;
    private long dueNanos;

    FilmDevice(String name, int framesPerSecond, DoubleFunction<Picture> pictureAtSeconds) {
        this.name = name;
        frameNanos = 1_000_000_000 / framesPerSecond;
        this.pictureAtSeconds = pictureAtSeconds;
    }

    @Override
    public BufferedImage getImage() {
        long now = System.nanoTime();
        for (; dueNanos - now > 0; now = System.nanoTime()) {
            LockSupport.parkNanos(dueNanos - now);
        }
        dueNanos = now + frameNanos;
        return pictureAtSeconds.apply((now - openedNanos) / 1e9).asImage();
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public Dimension[] getResolutions() {
        return new Dimension[] {getResolution()};
    }

    @Override
    public Dimension getResolution() {
        FrameSize size = SimulatedScope.LENS.size();
        return new Dimension(size.width(), size.height());
    }

    @Override
    public void setResolution(Dimension size) {
        if (!size.equals(getResolution())) {
            throw new WebcamException("The simulated scope has one frame size");
        }
    }

    @Override
    public void open() {
        openedNanos = System.nanoTime();
        dueNanos = openedNanos;
        open = true;
    }

    @Override
    public void close() {
        open = false;
    }

    @Override
    public void dispose() {
        close();
    }

    @Override
    public boolean isOpen() {
        return open;
    }
}
