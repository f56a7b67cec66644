package org.orthoscope.optics.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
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
    private final int[] pixels;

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
        return pixels;
    }

    /** An image that shares these pixels. */
    public BufferedImage asImage() {
        WritableRaster raster = Raster.createPackedRaster(
                new DataBufferInt(pixels, pixels.length),
                size.width(),
                size.height(),
                size.width(),
                RGB.getMasks(),
                null);
        return new BufferedImage(RGB, raster, false, null);
    }
}
