package org.orthoscope.capture.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AVCOL_PRI_BT2020;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_JPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_MPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT2020_CL;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT2020_NCL;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT470BG;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_BT709;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_FCC;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_SMPTE170M;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_SMPTE240M;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_SPC_UNSPECIFIED;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_TRC_ARIB_STD_B67;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_TRC_SMPTE2084;

import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.orthoscope.base.UnusableInput;

/** How a source's luma and chroma stand for red, green and blue. */
public record Colours(Matrix matrix, boolean fullRange) {
    /** A matrix of ITU-R, with FFmpeg's number for it. */
    public enum Matrix {
        UNSTATED(AVCOL_SPC_UNSPECIFIED),
        BT601(AVCOL_SPC_SMPTE170M),
        BT709(AVCOL_SPC_BT709);

        final int code;

        Matrix(int code) {
            this.code = code;
        }

        /** What video of a size has unless it says otherwise. */
        static Matrix usualFor(int width, int height) {
            return width >= 1280 || height > 576 ? BT709 : BT601;
        }
    }

    /** Shown as if it were ordinary video, tissue in a wide gamut or a high dynamic range looks pale. */
    public static UnusableInput refusal(String system) {
        return new UnusableInput("The video's colours are " + system
                + ", which Orthoscope cannot show truly. Set the processor or the recorder to BT.709 (SDR).");
    }

    /** Those of a frame, with the usual matrix where it states none. */
    static Colours of(AVFrame frame) throws UnusableInput {
        requireOrdinary(frame.colorspace(), frame.color_primaries(), frame.color_trc());
        Matrix matrix = switch (frame.colorspace()) {
            case AVCOL_SPC_BT709, AVCOL_SPC_SMPTE240M -> Matrix.BT709;
            case AVCOL_SPC_SMPTE170M, AVCOL_SPC_BT470BG, AVCOL_SPC_FCC -> Matrix.BT601;
            default -> Matrix.usualFor(frame.width(), frame.height());
        };
        return new Colours(matrix, frame.color_range() == AVCOL_RANGE_JPEG);
    }

    static void requireOrdinary(int space, int primaries, int transfer) throws UnusableInput {
        if (transfer == AVCOL_TRC_ARIB_STD_B67 || transfer == AVCOL_TRC_SMPTE2084) {
            throw refusal(transfer == AVCOL_TRC_SMPTE2084 ? "PQ" : "HLG");
        }
        if (space == AVCOL_SPC_BT2020_NCL || space == AVCOL_SPC_BT2020_CL || primaries == AVCOL_PRI_BT2020) {
            throw refusal("BT.2020");
        }
    }

    void mark(AVFrame frame) {
        frame.colorspace(matrix.code).color_range(fullRange ? AVCOL_RANGE_JPEG : AVCOL_RANGE_MPEG);
    }
}
