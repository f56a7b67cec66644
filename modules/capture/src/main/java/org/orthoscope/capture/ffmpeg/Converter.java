package org.orthoscope.capture.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_JPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_SMPTE170M;
import static org.bytedeco.ffmpeg.global.avutil.AV_PIX_FMT_BGR0;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_alloc;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_free;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_get_buffer;
import static org.bytedeco.ffmpeg.global.avutil.av_frame_unref;
import static org.bytedeco.ffmpeg.global.swscale.SWS_BILINEAR;
import static org.bytedeco.ffmpeg.global.swscale.sws_freeContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_getCoefficients;
import static org.bytedeco.ffmpeg.global.swscale.sws_getContext;
import static org.bytedeco.ffmpeg.global.swscale.sws_scale;
import static org.bytedeco.ffmpeg.global.swscale.sws_setColorspaceDetails;

import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.IntPointer;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.ffmpeg.Ffmpeg;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/** Converts between pictures and FFmpeg's frames, at the same size. */
final class Converter implements AutoCloseable {
    /** In memory, the bytes of a little-endian 0xRRGGBB. */
    private static final int PACKED = AV_PIX_FMT_BGR0;

    private static final int UNCHANGED = 1 << 16;

    private final AVFrame packed = av_frame_alloc();
    private @Nullable SwsContext scaler;
    private List<Integer> scalerSettings = List.of();

    Picture toPicture(AVFrame frame) throws UnusableInput {
        var picture = new Picture(new FrameSize(frame.width(), frame.height()));
        IntBuffer rows = rows(picture.size());
        convert(frame, packed, frame.colorspace(), frame.color_range() == AVCOL_RANGE_JPEG);
        int stride = packed.linesize(0) / Integer.BYTES;
        int width = frame.width();
        for (int y = 0; y < picture.size().height(); y++) {
            rows.get(y * stride, picture.pixels(), y * width, width);
        }
        return picture;
    }

    /** Fills a BT.601 frame. If that is larger than the picture, the rest is black. */
    void toFrame(Picture picture, AVFrame frame) throws UnusableInput {
        IntBuffer rows = rows(new FrameSize(frame.width(), frame.height()));
        int stride = packed.linesize(0) / Integer.BYTES;
        int width = picture.size().width();
        for (int y = 0; y < picture.size().height(); y++) {
            rows.put(y * stride, picture.pixels(), y * width, width);
        }
        convert(packed, frame, AVCOL_SPC_SMPTE170M, true);
    }

    private IntBuffer rows(FrameSize size) throws UnusableInput {
        boolean fresh = packed.width() != size.width() || packed.height() != size.height();
        if (fresh) {
            av_frame_unref(packed);
            packed.format(PACKED).width(size.width()).height(size.height());
            Ffmpeg.check(av_frame_get_buffer(packed, 0), "There is no memory for a frame of " + size);
        }
        BytePointer bytes = packed.data(0).capacity((long) packed.linesize(0) * size.height());
        if (fresh) {
            bytes.zero();
        }
        return bytes.asByteBuffer().order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    }

    private void convert(AVFrame from, AVFrame to, int colourSpace, boolean fullRange) throws UnusableInput {
        int width = from.width();
        int height = from.height();
        List<Integer> settings = List.of(width, height, from.format(), to.format(), colourSpace, fullRange ? 1 : 0);
        if (!settings.equals(scalerSettings)) {
            sws_freeContext(scaler);
            scaler = sws_getContext(
                    width, height, from.format(), width, height, to.format(), SWS_BILINEAR, null, null, (double[])
                            null);
            if (Ffmpeg.isNull(scaler)) {
                throw new UnusableInput("The video's pixel format cannot be converted.");
            }
            IntPointer matrix = sws_getCoefficients(colourSpace);
            sws_setColorspaceDetails(scaler, matrix, fullRange ? 1 : 0, matrix, 0, 0, UNCHANGED, UNCHANGED);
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
