package org.orthoscope.optics;

/** The size of a frame in pixels. */
public record FrameSize(int width, int height) {
    public FrameSize {
        if (width < 1 || height < 1) {
            throw new IllegalArgumentException("A frame cannot be " + width + "x" + height + " pixels");
        }
    }

    public int pixelCount() {
        return Math.multiplyExact(width, height);
    }

    public RawPoint centre() {
        return new RawPoint((width - 1) / 2.0, (height - 1) / 2.0);
    }

    @Override
    public String toString() {
        return width + "x" + height;
    }
}
