package org.orthoscope.guidance.view;

/** The window and level of a CT picture: the Hounsfield units that lie between black and white. */
public record GreyScale(int width, int level) {
    public static final GreyScale LUNG = new GreyScale(1500, -500);
    public static final GreyScale MEDIASTINUM = new GreyScale(400, 40);
    public static final GreyScale BONE = new GreyScale(1800, 400);

    /** Both are held to what a CT can show. */
    public GreyScale {
        width = Math.max(10, Math.min(4000, width));
        level = Math.max(-1200, Math.min(3000, level));
    }

    int rgb(double hounsfield) {
        return 0x010101 * (int) Math.max(0, Math.min(255, 128 + 256 * (hounsfield - level) / width));
    }
}
