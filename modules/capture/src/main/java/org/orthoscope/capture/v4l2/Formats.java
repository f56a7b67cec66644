package org.orthoscope.capture.v4l2;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.ffmpeg.Colours;
import org.orthoscope.capture.grabber.Mode;
import org.orthoscope.optics.FrameSize;

/** Asks a node for its modes, and puts it in one. */
final class Formats {
    private static final int DISCRETE = 1;
    private static final int EXTENDED_FIELDS = 0xFEEDCAFE;

    /** The pixel formats that are read, with FFmpeg's names. */
    private enum Known {
        YUYV("yuyv422"),
        UYVY("uyvy422"),
        NV12("nv12"),
        YU12("yuv420p"),
        BGR3("bgr24"),
        RGB3("rgb24"),
        GREY("gray"),
        MJPG(Mode.MJPEG),
        JPEG(Mode.MJPEG);

        private final String format;

        Known(String format) {
            this.format = format;
        }

        int code() {
            return ByteBuffer.wrap(name().getBytes(StandardCharsets.US_ASCII))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getInt();
        }

        static Optional<Known> of(int code) {
            return Arrays.stream(values()).filter(known -> known.code() == code).findFirst();
        }
    }

    /** What the driver has agreed to deliver. */
    record Agreed(String format, FrameSize size, int stride, Colours colours) {}

    private final Node node;

    Formats(Node node) {
        this.node = node;
    }

    /** Those that the driver enumerates. This disturbs no other user of the device. */
    List<Mode> listed() {
        List<Mode> modes = new ArrayList<>();
        for (ByteBuffer format : node.enumerate(Request.ENUM_FMT, i -> Request.ENUM_FMT.with(i, Request.CAPTURE))) {
            Known.of(format.getInt(44))
                    .ifPresent(known -> sizes(known)
                            .forEach(size ->
                                    rates(known, size).forEach(rate -> modes.add(new Mode(known.format, size, rate)))));
        }
        return modes.stream().distinct().toList();
    }

    private Stream<FrameSize> sizes(Known known) {
        return node.enumerate(Request.ENUM_FRAMESIZES, i -> Request.ENUM_FRAMESIZES.with(i, known.code())).stream()
                .flatMap(entry -> entry.getInt(8) == DISCRETE
                        ? sizeOf(entry.getInt(12), entry.getInt(16)).stream()
                        : Stream.concat(Mode.USUAL_SIZES.stream(), sizeOf(entry.getInt(16), entry.getInt(28)).stream())
                                .filter(size -> size.width() >= entry.getInt(12)
                                        && size.width() <= entry.getInt(16)
                                        && size.height() >= entry.getInt(24)
                                        && size.height() <= entry.getInt(28)));
    }

    /** Of a range, the first interval is the shortest. */
    private List<Double> rates(Known known, FrameSize size) {
        List<Double> rates = node
                .enumerate(
                        Request.ENUM_FRAMEINTERVALS,
                        i -> Request.ENUM_FRAMEINTERVALS.with(i, known.code(), size.width(), size.height()))
                .stream()
                .map(entry -> rateAt(entry, 20))
                .toList();
        return rates.isEmpty() ? List.of(0.0) : rates;
    }

    /** For a driver that enumerates nothing: what it makes of each format at a size. */
    List<Mode> tried(FrameSize size) {
        List<Mode> modes = new ArrayList<>();
        for (Known known : Known.values()) {
            set(known, size)
                    .ifPresent(answer -> sizeOf(answer.getInt(8), answer.getInt(12))
                            .ifPresent(given -> modes.add(new Mode(known.format, given, presentRate()))));
        }
        return modes;
    }

    private double presentRate() {
        return node.ask(Request.G_PARM, Request.G_PARM.with(Request.CAPTURE))
                .map(answer -> rateAt(answer, 12))
                .orElse(0.0);
    }

    /** Empty if the driver refuses, as it does while another program streams. */
    Optional<Agreed> enter(Mode mode) throws UnusableInput {
        for (Known known : Known.values()) {
            Optional<ByteBuffer> answer =
                    known.format.equals(mode.format()) ? set(known, mode.size()) : Optional.empty();
            Optional<FrameSize> size = answer.flatMap(given -> sizeOf(given.getInt(8), given.getInt(12)));
            if (answer.isPresent() && size.isPresent()) {
                if (mode.rate() > 0) {
                    int perSecond = (int) Math.round(100_000 * mode.rate());
                    node.status(Request.S_PARM, Request.S_PARM.with(Request.CAPTURE, 0, 0, 100_000, perSecond));
                }
                return Optional.of(
                        new Agreed(known.format, size.get(), answer.get().getInt(24), coloursOf(answer.get())));
            }
        }
        return Optional.empty();
    }

    /** A driver does not refuse a format that it lacks, but answers with another. */
    private Optional<ByteBuffer> set(Known known, FrameSize size) {
        ByteBuffer format = Request.S_FMT.with(Request.CAPTURE, 0, size.width(), size.height(), known.code());
        return node.ask(Request.S_FMT, format.putInt(36, EXTENDED_FIELDS))
                .filter(answer -> answer.getInt(16) == known.code());
    }

    /** The encoding, or else the one that goes with the colour space. The numbers are those of the header's enumerations. */
    private static Colours coloursOf(ByteBuffer format) throws UnusableInput {
        int space = format.getInt(32);
        boolean extended = format.getInt(36) == EXTENDED_FIELDS;
        int encoding = extended ? format.getInt(44) : 0;
        int quantisation = extended ? format.getInt(48) : 0;
        if (space == 10 || encoding == 6 || encoding == 7) {
            throw Colours.refusal("BT.2020");
        }
        if (extended && format.getInt(52) == 7) {
            throw Colours.refusal("PQ");
        }
        Colours.Matrix matrix = switch (encoding) {
            case 2, 4, 8 -> Colours.Matrix.BT709;
            case 0 ->
                switch (space) {
                    case 0 -> Colours.Matrix.UNSTATED;
                    case 2, 3, 12 -> Colours.Matrix.BT709;
                    default -> Colours.Matrix.BT601;
                };
            default -> Colours.Matrix.BT601;
        };
        return new Colours(matrix, quantisation == 1 || (quantisation == 0 && space == 7));
    }

    private static double rateAt(ByteBuffer structure, int offset) {
        int seconds = structure.getInt(offset);
        return seconds > 0 ? (double) structure.getInt(offset + 4) / seconds : 0;
    }

    private static Optional<FrameSize> sizeOf(int width, int height) {
        return Math.min(width, height) >= 2 && Math.max(width, height) <= 8192
                ? Optional.of(new FrameSize(width, height))
                : Optional.empty();
    }
}
