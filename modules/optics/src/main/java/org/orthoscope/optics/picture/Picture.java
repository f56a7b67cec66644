package org.orthoscope.optics.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orthoscope.optics.FrameSize;

/**
 * A colour picture with 8 bits a channel.
 *
 * <p>Video passes through this class, so it shares its pixels instead of copying them. Whoever hands a picture on
 * stops writing to it.
 */
public final class Picture {
    private static final DirectColorModel RGB = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);

    private final FrameSize size;
    private final int @Nullable [] pixels;
    private final Optional<Yuyv> yuyv;

    /** A black picture. */
    public Picture(FrameSize size) {
        this(size, new int[size.pixelCount()]);
    }

    /** Wraps pixels packed as 0xRRGGBB, row by row. The top byte is ignored. */
    public Picture(FrameSize size, int[] pixels) {
        if (pixels.length != size.pixelCount()) {
            throw new IllegalArgumentException(pixels.length + " pixels do not make a picture of " + size);
        }
        this.size = size;
        this.pixels = pixels;
        yuyv = Optional.empty();
    }

    private Picture(Yuyv frame) {
        size = frame.size();
        pixels = null;
        yuyv = Optional.of(frame);
    }

    /** A grabber's frame, which is converted only if all its {@link #pixels} are asked for. */
    public static Picture of(Yuyv frame) {
        return new Picture(frame);
    }

    /** Copies an image of any type. What is transparent becomes black. */
    public static Picture of(BufferedImage image) {
        return new Picture(new FrameSize(image.getWidth(), image.getHeight()), PackedPixels.of(image));
    }

    public FrameSize size() {
        return size;
    }

    /** The pixels themselves, not a copy. */
    public int[] pixels() {
        return pixels != null ? pixels : yuyv.orElseThrow().converted();
    }

    /** One of the {@link #pixels}. */
    public int pixel(int index) {
        return pixels != null ? pixels[index] : yuyv.orElseThrow().pixel(index);
    }

    /** The grabber's frame that it was made of. */
    public Optional<Yuyv> yuyv() {
        return yuyv;
    }

    /** Whether another picture repeats this one bit for bit. */
    public boolean isSameAs(Picture other) {
        if (yuyv.isPresent() && other.yuyv.isPresent()) {
            return Arrays.equals(yuyv.get().pairs(), other.yuyv.get().pairs());
        }
        return Arrays.equals(pixels(), other.pixels());
    }

    /** An image that shares these pixels. */
    public BufferedImage asImage() {
        WritableRaster raster = Raster.createPackedRaster(
                new DataBufferInt(pixels(), size.pixelCount()),
                size.width(),
                size.height(),
                size.width(),
                RGB.getMasks(),
                null);
        return new BufferedImage(RGB, raster, false, null);
    }
}
