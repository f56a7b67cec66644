package org.orthoscope.capture.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_BGR0;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_NV12;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_UYVY422;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUV420P;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_YUYV422;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;
import static org.bytedeco.ffmpeg.global.swscale.SWS_BILINEAR;
import static org.bytedeco.ffmpeg.global.swscale.SWS_POINT;
import static org.bytedeco.ffmpeg.global.swscale.sws_freeContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_getCoefficients;
import static org.bytedeco.ffmpeg.global.swscale.sws_getContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_scale;
import static org.bytedeco.ffmpeg.global.swscale.sws_setColorspaceDetails;

import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Set;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.IntPointer;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.ffmpeg.Ffmpeg;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.Yuyv;

/** Converts between pictures and FFmpeg's frames, at the same size. */
final class Converter implements AutoCloseable {
    /** In memory, the bytes of a little-endian 0xRRGGBB. */
    private static final int PACKED = AV_PIX_FMT_BGR0;

    private static final Set<Integer> USUAL_YUV =
            Set.of(AV_PIX_FMT_YUYV422, AV_PIX_FMT_UYVY422, AV_PIX_FMT_NV12, AV_PIX_FMT_YUV420P);

    private static final int UNCHANGED = 1 << 16;

    private final AVFrame packed = av_frame_alloc();
    private @Nullable SwsContext scaler;
    private List<Object> scalerSettings = List.of();

    Picture toPicture(AVFrame frame) throws UnusableInput {
        var size = new FrameSize(frame.width(), frame.height());
        convert(frame, packed(size, PACKED), Colours.of(frame));
        return new Picture(size, words(packed, size.width()));
    }

    /** YUV stays so, since correcting needs no conversion first. */
    Picture toPictureToCorrect(AVFrame frame) throws UnusableInput {
        var size = new FrameSize(frame.width(), frame.height());
        if (!USUAL_YUV.contains(frame.format()) || !Yuyv.holds(size)) {
            return toPicture(frame);
        }
        Colours colours = Colours.of(frame);
        AVFrame pairs = frame;
        if (frame.format() != AV_PIX_FMT_YUYV422 || frame.linesize(0) % Integer.BYTES != 0 || frame.linesize(0) < 0) {
            pairs = packed(size, AV_PIX_FMT_YUYV422);
            convert(frame, pairs, colours);
        }
        Yuyv.Matrix matrix = colours.matrix() == Colours.Matrix.BT709 ? Yuyv.Matrix.BT709 : Yuyv.Matrix.BT601;
        return Picture.of(new Yuyv(size, words(pairs, size.width() / 2), matrix, colours.fullRange()));
    }

    /** Fills a frame, in the colours that it is marked with. If it is larger than the picture, the rest is black. */
    void toFrame(Picture picture, AVFrame frame) throws UnusableInput {
        IntBuffer rows = rows(packed(new FrameSize(frame.width(), frame.height()), PACKED));
        int stride = packed.linesize(0) / Integer.BYTES;
        int width = picture.size().width();
        for (int y = 0; y < picture.size().height(); y++) {
            rows.put(y * stride, picture.pixels(), y * width, width);
        }
        convert(packed, frame, Colours.of(frame));
    }

    private static int[] words(AVFrame frame, int perRow) {
        IntBuffer rows = rows(frame);
        int stride = frame.linesize(0) / Integer.BYTES;
        int[] words = new int[perRow * frame.height()];
        for (int y = 0; y < frame.height(); y++) {
            rows.get(y * stride, words, y * perRow, perRow);
        }
        return words;
    }

    private AVFrame packed(FrameSize size, int format) throws UnusableInput {
        if (packed.width() != size.width() || packed.height() != size.height() || packed.format() != format) {
            av_frame_unref(packed);
            packed.format(format).width(size.width()).height(size.height());
            Ffmpeg.check(av_frame_get_buffer(packed, 0), "There is no memory for a frame of " + size);
            packed.data(0).capacity((long) packed.linesize(0) * size.height()).zero();
        }
        return packed;
    }

    private static IntBuffer rows(AVFrame frame) {
        return frame.data(0)
                .capacity((long) frame.linesize(0) * frame.height())
                .asByteBuffer()
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
    }

    private void convert(AVFrame from, AVFrame to, Colours colours) throws UnusableInput {
        int width = from.width();
        int height = from.height();
        List<Object> settings = List.of(width, height, from.format(), to.format(), colours);
        if (!settings.equals(scalerSettings)) {
            sws_freeContext(scaler);
            // The filter only touches chroma, which a grabber has thinned already.
            int filter = to.format() == PACKED ? SWS_BILINEAR : SWS_POINT;
            scaler = sws_getContext(
                    width, height, from.format(), width, height, to.format(), filter, null, null, (double[]) null);
            if (Ffmpeg.isNull(scaler)) {
                throw new UnusableInput("The video's pixel format cannot be converted.");
            }
            IntPointer matrix = sws_getCoefficients(colours.matrix().code);
            int range = colours.fullRange() ? 1 : 0;
            sws_setColorspaceDetails(scaler, matrix, range, matrix, range, 0, UNCHANGED, UNCHANGED);
            scalerSettings = settings;
        }
        sws_scale(scaler, from.data(), from.linesize(), 0, height, to.data(), to.linesize());
    }

    @Override
    public void close() {
        sws_freeContext(scaler);
        av_frame_free(packed);
    }
}
