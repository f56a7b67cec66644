package org.orthoscope.capture;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import com.github.sarxos.webcam.WebcamException;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A driver with one device, which misbehaves on demand. It delivers 8x6 pixels whatever is asked for. */
class FakeCamera implements WebcamDriver, WebcamDevice {
    enum Behaviour {
        WORKS,
        HANGS,
        RETURNS_NULL,
        REPEATS_ITSELF,
        UNPLUGGED
    }

    volatile int width = 8;

    volatile Behaviour behaviour = Behaviour.WORKS;
    private volatile Dimension resolution = new Dimension(8, 6);
    private volatile boolean open;
    private int count;

    Source source() {
        return Sources.of(List.of(this)).get(0);
    }

    @Override
    public List<WebcamDevice> getDevices() {
        return behaviour == Behaviour.UNPLUGGED ? List.of() : List.of(this);
    }

    @Override
    public boolean isThreadSafe() {
        return true;
    }

    @Override
    public BufferedImage getImage() {
        do {
            LockSupport.parkNanos(5_000_000);
        } while (behaviour == Behaviour.HANGS);
        var image = new BufferedImage(width, 6, BufferedImage.TYPE_3BYTE_BGR);
        switch (behaviour) {
            case UNPLUGGED -> throw new WebcamException("gone");
            case RETURNS_NULL -> image = null;
            case REPEATS_ITSELF -> image.setRGB(0, 0, count);
            default -> image.setRGB(0, 0, ++count);
        }
        return image;
    }

    @Override
    public String getName() {
        return "Grabber";
    }

    @Override
    public Dimension[] getResolutions() {
        return new Dimension[] {new Dimension(8, 6)};
    }

    @Override
    public Dimension getResolution() {
        return resolution;
    }

    @Override
    public void setResolution(Dimension size) {
        resolution = size;
    }

    @Override
    public void open() {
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
