package org.orthoscope.optics.picture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentSampleModel;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Arrays;

/**
 * Turns any image into packed 8-bit RGB.
 *
 * <p>Grey and RGB samples are taken as they are stored. Java would treat grey as linear light and brighten it, and a
 * grey file would then give another result than its RGB twin.
 */
final class PackedPixels {
    private PackedPixels() {}

    static int[] of(BufferedImage image) {
        int width = image.getWidth();
        int[] pixels = new int[width * image.getHeight()];
        if (image.getType() == BufferedImage.TYPE_INT_RGB) {
            image.getRaster().getDataElements(0, 0, width, image.getHeight(), pixels);
        } else if (isThreeBytes(image)) {
            packBytes(image.getRaster(), pixels);
        } else if (hasPlainSamples(image)) {
            packSamples(image, pixels);
        } else {
            image.getRGB(0, 0, width, image.getHeight(), pixels, 0, width);
            Arrays.setAll(pixels, i -> overBlack(pixels[i], pixels[i] >>> 24));
        }
        return pixels;
    }

    /** The layout that cameras deliver, which must convert in a fraction of a frame's time. */
    private static boolean isThreeBytes(BufferedImage image) {
        Raster raster = image.getRaster();
        return hasPlainSamples(image)
                && Arrays.equals(image.getColorModel().getComponentSize(), new int[] {8, 8, 8})
                && raster.getParent() == null
                && raster.getDataBuffer() instanceof DataBufferByte buffer
                && buffer.getNumBanks() == 1
                && raster.getSampleModel() instanceof ComponentSampleModel layout
                && layout.getPixelStride() == 3;
    }

    private static void packBytes(Raster raster, int[] pixels) {
        var layout = (ComponentSampleModel) raster.getSampleModel();
        var buffer = (DataBufferByte) raster.getDataBuffer();
        byte[] bytes = buffer.getData();
        int width = raster.getWidth();
        for (int y = 0; y < raster.getHeight(); y++) {
            int red = buffer.getOffset() + layout.getOffset(0, y, 0);
            int green = buffer.getOffset() + layout.getOffset(0, y, 1);
            int blue = buffer.getOffset() + layout.getOffset(0, y, 2);
            int row = y * width;
            for (int x = 0; x < width; x++) {
                pixels[row + x] = (bytes[red + 3 * x] & 255) << 16
                        | (bytes[green + 3 * x] & 255) << 8
                        | (bytes[blue + 3 * x] & 255);
            }
        }
    }

    private static boolean hasPlainSamples(BufferedImage image) {
        ColorModel model = image.getColorModel();
        int space = model.getColorSpace().getType();
        return !(model instanceof IndexColorModel)
                && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
                && Arrays.stream(model.getComponentSize()).allMatch(bits -> bits <= 16)
                && !model.isAlphaPremultiplied();
    }

    private static void packSamples(BufferedImage image, int[] pixels) {
        ColorModel model = image.getColorModel();
        int width = image.getWidth();
        int bands = image.getRaster().getNumBands();
        int colours = model.getNumColorComponents();
        boolean alpha = model.hasAlpha();
        float[] toByte = new float[model.getNumComponents()];
        for (int band = 0; band < toByte.length; band++) {
            toByte[band] = 255f / ((1 << model.getComponentSize(band)) - 1);
        }
        int[] row = new int[width * bands];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRaster().getPixels(0, y, width, 1, row);
            for (int x = 0; x < width; x++) {
                int rgb = 0;
                for (int channel = 0; channel < 3; channel++) {
                    int band = colours == 1 ? 0 : channel;
                    rgb = rgb << 8 | (int) (row[x * bands + band] * toByte[band] + 0.5f);
                }
                pixels[y * width + x] =
                        alpha ? overBlack(rgb, Math.round(row[x * bands + colours] * toByte[colours])) : rgb;
            }
        }
    }

    private static int overBlack(int rgb, int alpha) {
        int red = (rgb >> 16 & 255) * alpha / 255;
        int green = (rgb >> 8 & 255) * alpha / 255;
        return red << 16 | green << 8 | ((rgb & 255) * alpha / 255);
    }
}
