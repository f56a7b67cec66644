package org.orthoscope.simulator;

import org.orthoscope.optics.FrameSize;

/** For each pixel, the place on a meshed wall that it sees, in the mesh's columns and rows. The nearest wins. */
final class WallRaster {
    final float[] nearness;
    final float[] column;
    final float[] row;
    private final FrameSize size;

    /** A corner of the mesh, with its place in the picture and one over its range. */
    record Corner(double x, double y, double nearness, int column, int row) {}

    WallRaster(FrameSize size) {
        this.size = size;
        nearness = new float[size.pixelCount()];
        column = new float[size.pixelCount()];
        row = new float[size.pixelCount()];
    }

    /** A triangle that faces away is left out. */
    void draw(Corner a, Corner b, Corner c) {
        double area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
        if (!(area > 0)) {
            return;
        }
        int right = (int) Math.min(size.width() - 1, Math.floor(Math.max(a.x, Math.max(b.x, c.x))));
        int bottom = (int) Math.min(size.height() - 1, Math.floor(Math.max(a.y, Math.max(b.y, c.y))));
        for (int y = (int) Math.max(0, Math.ceil(Math.min(a.y, Math.min(b.y, c.y)))); y <= bottom; y++) {
            for (int x = (int) Math.max(0, Math.ceil(Math.min(a.x, Math.min(b.x, c.x)))); x <= right; x++) {
                double ofA = ((b.x - x) * (c.y - y) - (b.y - y) * (c.x - x)) / area;
                double ofB = ((c.x - x) * (a.y - y) - (c.y - y) * (a.x - x)) / area;
                if (Math.min(ofA, Math.min(ofB, 1 - ofA - ofB)) >= -1e-9) {
                    plot(
                            y * size.width() + x,
                            a,
                            ofA * a.nearness,
                            b,
                            ofB * b.nearness,
                            c,
                            (1 - ofA - ofB) * c.nearness);
                }
            }
        }
    }

    private void plot(int pixel, Corner a, double ofA, Corner b, double ofB, Corner c, double ofC) {
        double near = ofA + ofB + ofC;
        if (near > nearness[pixel]) {
            nearness[pixel] = (float) near;
            column[pixel] = (float) ((ofA * a.column + ofB * b.column + ofC * c.column) / near);
            row[pixel] = (float) ((ofA * a.row + ofB * b.row + ofC * c.row) / near);
        }
    }
}
