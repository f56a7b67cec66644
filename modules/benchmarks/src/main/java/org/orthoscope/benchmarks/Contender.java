package org.orthoscope.benchmarks;

import boofcv.alg.distort.ImageDistort;
import boofcv.alg.interpolate.InterpolationType;
import boofcv.concurrency.BoofConcurrency;
import boofcv.factory.distort.FactoryDistort;
import boofcv.factory.interpolate.FactoryInterpolation;
import boofcv.struct.border.BorderType;
import boofcv.struct.distort.PixelTransform;
import boofcv.struct.image.ImageType;
import boofcv.struct.image.InterleavedU8;
import georegression.struct.point.Point2D_F32;
import nu.pattern.OpenCV;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;
import org.orthoscope.optics.correction.Corrector;
import org.orthoscope.optics.correction.Interpolation;
import org.orthoscope.optics.correction.LookupTable;
import org.orthoscope.optics.picture.Picture;

/** The ways to correct a frame. Each works out its maps beforehand, and writes into a picture that already exists. */
public enum Contender {
    VECTOR,
    SCALAR,
    OPENCV_BGR,
    OPENCV_BGRA,
    BOOFCV,
    COPY;

    Runnable prepare(Workload work, int threads) {
        return switch (this) {
            case VECTOR -> ours(work, Corrector.fastest(threads));
            case SCALAR -> ours(work, Corrector.scalar(threads, Interpolation.BILINEAR));
            case OPENCV_BGR -> openCv(work, threads, 3);
            case OPENCV_BGRA -> openCv(work, threads, 4);
            case BOOFCV -> boofCv(work, threads);
            case COPY -> {
                int[] out = new int[work.size().pixelCount()];
                yield () -> System.arraycopy(work.frame().pixels(), 0, out, 0, out.length);
            }
        };
    }

    private static Runnable ours(Workload work, Corrector corrector) {
        LookupTable table = work.table();
        var out = new Picture(work.correctedSize());
        return () -> corrector.correct(table, work.frame(), out);
    }

    private static Runnable openCv(Workload work, int threads, int channels) {
        OpenCV.loadLocally();
        Core.setNumThreads(threads);
        int rows = work.correctedSize().height();
        int columns = work.correctedSize().width();
        var map = new Mat(rows, columns, CvType.CV_32FC2);
        map.put(0, 0, work.map());
        var whole = new Mat();
        var fractions = new Mat();
        Imgproc.convertMaps(map, new Mat(), whole, fractions, CvType.CV_16SC2);
        byte[] bytes = work.bytes(channels);
        var in = new Mat(work.size().height(), work.size().width(), CvType.CV_8UC(channels));
        in.put(0, 0, bytes);
        var out = new Mat(rows, columns, in.type());
        Runnable remap = () -> Imgproc.remap(in, out, whole, fractions, Imgproc.INTER_LINEAR);
        remap.run();
        byte[] corrected = new byte[channels * rows * columns];
        out.get(0, 0, corrected);
        work.requireSamePicture(corrected, channels);
        return remap;
    }

    private static Runnable boofCv(Workload work, int threads) {
        BoofConcurrency.setMaxThreads(threads);
        BoofConcurrency.USE_CONCURRENT = threads > 1;
        int width = work.size().width();
        var in = new InterleavedU8(width, work.size().height(), 3);
        in.data = work.bytes(3);
        InterleavedU8 out = in.createSameShape();
        ImageType<InterleavedU8> type = in.getImageType();
        ImageDistort<InterleavedU8, InterleavedU8> distort = FactoryDistort.distortIL(
                false,
                FactoryInterpolation.createPixelMB(0, 255, InterpolationType.BILINEAR, BorderType.EXTENDED, type),
                type);
        distort.setModel(new Mapped(work.map(), width));
        distort.apply(in, out);
        work.requireSamePicture(out.data, 3);
        return () -> distort.apply(in, out);
    }

    /** BoofCV has no cache of its own for interleaved pictures. */
    private static final class Mapped implements PixelTransform<Point2D_F32> {
        private final float[] map;
        private final int width;

        Mapped(float[] map, int width) {
            this.map = map;
            this.width = width;
        }

        @Override
        public void compute(int x, int y, Point2D_F32 raw) {
            raw.setTo(map[2 * (y * width + x)], map[2 * (y * width + x) + 1]);
        }

        @Override
        public PixelTransform<Point2D_F32> copyConcurrent() {
            return this;
        }
    }
}
