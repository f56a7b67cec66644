package org.orthoscope.simulator;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;

/**
 * Films a {@link StenosedAirway} as a scope would: by its own lamp, with highlights that move, automatic exposure, blur, noise
 * and compression. Threads may share it.
 */
public final class AirwayCamera {
    private static final int COLUMNS = 128;
    // In the airway's radii.
    private static final double ROW_STEP = 0.035;
    private static final double LIT_DEPTH = 9;
    private static final double PATTERN_SIDE = Math.PI;

    private static final double LEAST_COSINE = 0.2;
    private static final double MEAN_LIGHT = 0.33;
    private static final double NOISE = 2;
    private static final float QUALITY = 0.7f;

    private final SimulatedLens lens;
    private final StenosedAirway airway;
    private final WallPattern pattern;
    private final double vessels;
    private final double firstZ;
    private final Vector3[][] points;
    private final Vector3[][] normals;
    private final boolean[] inStop;

    /**
     * Meshes the airway for a scope between two places.
     *
     * @param vessels 1 for usual mucosa, and 0.2 for a pale one that shows hardly any
     */
    public AirwayCamera(SimulatedLens lens, Withdrawal hand, double vessels) {
        this.lens = lens;
        this.vessels = vessels;
        airway = hand.airway();
        pattern = new WallPattern(new SplittableRandom(hand.seed()));
        double step = ROW_STEP * airway.radiusMm();
        firstZ = step * Math.floor((Math.min(hand.fromZ(), hand.toZ()) - airway.radiusMm()) / step);
        points = new Vector3
                [(int) ((Math.max(hand.fromZ(), hand.toZ()) - firstZ + LIT_DEPTH * airway.radiusMm()) / step)]
                [COLUMNS + 1];
        normals = new Vector3[points.length][COLUMNS + 1];
        for (int row = 0; row < points.length; row++) {
            for (int column = 0; column <= COLUMNS; column++) {
                double angle = 2 * Math.PI * column / COLUMNS;
                double z = firstZ + row * step;
                Vector3 point = airway.wall(angle, z);
                points[row][column] = point;
                normals[row][column] = airway.wall(angle, z + 1e-3)
                        .minus(point)
                        .cross(airway.wall(angle + 1e-3, z).minus(point))
                        .unit();
            }
        }
        inStop = new boolean[lens.size().pixelCount()];
        for (int i = 0; i < inStop.length; i++) {
            inStop[i] = lens.openness(
                            i % lens.size().width(),
                            Math.floorDiv(i, lens.size().width()))
                    > 0;
        }
    }

    public Picture frame(Pose pose) {
        return frame(pose, 1);
    }

    /** With the whole airway squeezed to a share of its height, as in a collapse. */
    public Picture frame(Pose pose, double height) {
        var raster = new WallRaster(lens.size());
        int first = Math.max(0, (int) ((pose.positionMm().z() - firstZ) / (ROW_STEP * airway.radiusMm())) - 10);
        WallRaster.Corner[] last = project(first, pose, height);
        for (int row = first + 1; row < Math.min(points.length, first + LIT_DEPTH / ROW_STEP); row++) {
            WallRaster.Corner[] next = project(row, pose, height);
            for (int column = 0; column < COLUMNS; column++) {
                raster.draw(last[column], last[column + 1], next[column]);
                raster.draw(last[column + 1], next[column + 1], next[column]);
            }
            last = next;
        }
        return compressed(develop(
                shade(raster, pose),
                new SplittableRandom(Double.doubleToLongBits(pose.positionMm().x()))));
    }

    private WallRaster.Corner[] project(int row, Pose pose, double height) {
        Vector3 right = pose.right();
        var corners = new WallRaster.Corner[COLUMNS + 1];
        for (int column = 0; column <= COLUMNS; column++) {
            Vector3 point = points[row][column];
            Vector3 offset = new Vector3(point.x(), height * point.y(), point.z()).minus(pose.positionMm());
            var seen = new Vector(offset.dot(right), -offset.dot(pose.up()), offset.dot(pose.forward()));
            double range = offset.length();
            RawPoint at = seen.z() > LEAST_COSINE * range ? lens.locate(seen) : null;
            corners[column] = at == null
                    ? new WallRaster.Corner(Double.NaN, Double.NaN, 0, column, row)
                    : new WallRaster.Corner(at.x(), at.y(), 1 / range, column, row);
        }
        return corners;
    }

    /** Linear red, green and blue. */
    private float[][] shade(WallRaster raster, Pose pose) {
        float[][] light = new float[3][inStop.length];
        double side = PATTERN_SIDE * airway.radiusMm();
        for (int i = 0; i < inStop.length; i++) {
            if (raster.nearness[i] > 0) {
                Vector3 point = interpolate(points, raster.column[i], raster.row[i]);
                double facing = Math.max(
                        0,
                        interpolate(normals, raster.column[i], raster.row[i])
                                .unit()
                                .dot(pose.positionMm().minus(point).unit()));
                double u = 2.0 * raster.column[i] / COLUMNS;
                double blood = pattern.at(
                        u,
                        point.z() / side,
                        1 / (raster.nearness[i] * lens.focalPx() * side * Math.sqrt(facing + 0.05)));
                // Some light comes back from the wall all round, and the lamp is brightest ahead.
                double fall = raster.nearness[i] * airway.radiusMm();
                // The light has run out where the mesh ends, which would otherwise look like a rim.
                double lamp = fall
                        * fall
                        / (1 + 0.7 * fall * fall)
                        * Math.min(1, Math.pow(Math.max(0, 2 - 2.2 / (fall * LIT_DEPTH)), 2));
                double diffuse = lamp * (0.2 + facing);
                double glare = facing > 0.9
                        ? 5
                                * lamp
                                * Math.pow(facing, 90)
                                * Math.max(0, 12 * pattern.at(u + 0.37, point.z() / side, 0.01) - 0.6)
                        : 0;
                light[0][i] = (float) (diffuse * (1 - 0.15 * vessels * blood) + glare);
                light[1][i] = (float) (0.38 * diffuse * Math.max(0.1, 1 - 0.6 * vessels * blood) + glare);
                light[2][i] = (float) (0.32 * diffuse * Math.max(0.1, 1 - 0.45 * vessels * blood) + glare);
            }
        }
        return light;
    }

    private static Vector3 interpolate(Vector3[][] mesh, float column, float row) {
        int left = Math.min(COLUMNS - 1, (int) column);
        int top = Math.min(mesh.length - 2, (int) row);
        double right = column - left;
        double down = row - top;
        return mesh[top][left]
                .times((1 - right) * (1 - down))
                .plus(mesh[top][left + 1], right * (1 - down))
                .plus(mesh[top + 1][left], (1 - right) * down)
                .plus(mesh[top + 1][left + 1], right * down);
    }

    private Picture develop(float[][] light, RandomGenerator random) {
        double gain = MEAN_LIGHT
                / IntStream.range(0, inStop.length)
                        .filter(i -> inStop[i])
                        .mapToDouble(i -> light[0][i])
                        .average()
                        .orElseThrow();
        var picture = new Picture(lens.size());
        int width = lens.size().width();
        for (int i = width + 1; i < inStop.length - width - 1; i++) {
            double noise = NOISE * random.nextGaussian();
            for (int colour = 0; colour < 3 && inStop[i]; colour++) {
                float[] plane = light[colour];
                double blurred = (2 * plane[i] + plane[i - 1] + plane[i + 1] + plane[i - width] + plane[i + width]) / 6;
                picture.pixels()[i] |=
                        (int) Math.max(0, Math.min(255, 255 * Math.sqrt(gain * blurred) + noise)) << (16 - 8 * colour);
            }
        }
        return picture;
    }

    private static Picture compressed(Picture picture) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam quality = writer.getDefaultWriteParam();
        quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        quality.setCompressionQuality(QUALITY);
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(picture.asImage(), null, null), quality);
            out.flush();
            return Picture.of(
                    ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes.toByteArray()))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
    }
}
