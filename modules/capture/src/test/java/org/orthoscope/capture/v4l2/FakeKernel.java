package org.orthoscope.capture.v4l2;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;

/** USB grabbers as the V4L2 specification and uvcvideo have them. The request codes are those that the kernel's header gives. */
final class FakeKernel implements SystemCalls {
    static final int YUYV = 0x56595559;
    static final int MJPG = 0x47504A4D;
    static final int NV12 = 0x3231564E;

    private static final int EAGAIN = -11;
    private static final int EBUSY = -16;
    private static final int ENODEV = -19;
    private static final int EINVAL = -22;
    private static final int ENOTTY = -25;

    final Map<Integer, Grabber> files = new HashMap<>();
    int mapped;

    private final Map<String, Grabber> captureNodes = new HashMap<>();
    private final Map<String, Grabber> metadataNodes = new HashMap<>();
    private final List<Integer> metadataFiles = new ArrayList<>();
    private int nextFile = 3;

    record Offer(int format, int width, int height, int rate) {}

    /** It shows RGB 200, 80, 70. */
    static final class Grabber {
        final String bus;
        final List<Offer> offers;
        String serial = "";
        List<String> inputs = List.of("Camera 1");
        long standards;
        boolean enumerates = true;
        boolean busy;
        int padding;
        int colourSpace = 3;
        int quantisation;
        int[] yuv = {106, 112, 181};

        Offer mode;
        int input;
        long standard;
        boolean attached;

        private final List<ByteBuffer> buffers = new ArrayList<>();
        private final Deque<Integer> queued = new ArrayDeque<>();
        private final Deque<long[]> done = new ArrayDeque<>();

        Grabber(String bus, Offer... offers) {
            this.bus = bus;
            this.offers = List.of(offers);
            mode = offers[0];
        }

        /** A frame arrives, and is dropped if no buffer is free. */
        void arrive(long nanos) {
            arrive(nanos, 1);
        }

        void arrive(long nanos, double shareOfBytes) {
            if (!queued.isEmpty()) {
                int index = queued.remove();
                byte[] frame = frame();
                buffers.get(index).put(0, frame);
                done.add(new long[] {index, nanos, (long) (shareOfBytes * frame.length)});
            }
        }

        private int stride() {
            return (mode.format() == NV12 ? 1 : 2) * mode.width() + padding;
        }

        private byte[] frame() {
            if (mode.format() == MJPG) {
                return jpeg();
            }
            int luma = stride() * mode.height();
            byte[] bytes = new byte[mode.format() == NV12 ? luma * 3 / 2 : luma];
            for (int i = 0; i < bytes.length; i++) {
                int x = i % stride();
                int plane = mode.format() == NV12 ? (i < luma ? 0 : 1 + x % 2) : x % 2 == 0 ? 0 : 1 + x / 2 % 2;
                bytes[i] = x < stride() - padding ? (byte) yuv[plane] : 0;
            }
            return bytes;
        }

        private byte[] jpeg() {
            var image = new BufferedImage(mode.width(), mode.height(), BufferedImage.TYPE_INT_RGB);
            for (int i = 0; i < mode.width() * mode.height(); i++) {
                image.setRGB(i % mode.width(), i / mode.width(), 0xC85046);
            }
            var bytes = new ByteArrayOutputStream();
            try {
                ImageIO.write(image, "jpeg", bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes.toByteArray();
        }
    }

    /** It gets a capture node of some number, and a metadata node of the next. */
    void plug(Grabber grabber, int number) {
        grabber.attached = true;
        captureNodes.put("video" + number, grabber);
        metadataNodes.put("video" + (number + 1), grabber);
    }

    void unplug(Grabber grabber) {
        grabber.attached = false;
        captureNodes.values().remove(grabber);
        metadataNodes.values().remove(grabber);
    }

    @Override
    public List<String> nodes() {
        List<String> names = new ArrayList<>(metadataNodes.keySet());
        names.add("null");
        names.addAll(captureNodes.keySet());
        return names;
    }

    @Override
    public String serial(String node) {
        return captureNodes.get(node).serial;
    }

    @Override
    public int open(String path) {
        String name = path.substring("/dev/".length());
        Grabber grabber = captureNodes.getOrDefault(name, metadataNodes.get(name));
        if (grabber == null) {
            return ENODEV;
        }
        if (metadataNodes.containsKey(name)) {
            metadataFiles.add(nextFile);
        }
        files.put(nextFile, grabber);
        return nextFile++;
    }

    @Override
    public int ioctl(int file, long request, ByteBuffer data) {
        Grabber grabber = files.get(file);
        if (!grabber.attached) {
            return ENODEV;
        }
        if (request == 0x80685600L) {
            data.put(16, ascii("USB Video")).put(48, ascii(grabber.bus)).putInt(84, 0x84A00001);
            data.putInt(88, metadataFiles.contains(file) ? 0x04A00000 : 0x04200001);
            return 0;
        }
        if (metadataFiles.contains(file)) {
            return ENOTTY;
        }
        return switch ((int) request) {
            case 0xC0405602, 0xC02C564A, 0xC034564B ->
                grabber.enumerates ? enumerate(grabber, (int) request, data) : ENOTTY;
            case 0xC0D05605, 0xC0CC5615, 0xC0CC5616, 0xC050561A, 0xC0045627, 0x40085618 ->
                set(grabber, (int) request, data);
            default -> stream(grabber, (int) request, data);
        };
    }

    private static int enumerate(Grabber grabber, int request, ByteBuffer data) {
        int index = data.getInt(0);
        List<Offer> ofFormat = grabber.offers.stream()
                .filter(offer -> offer.format() == data.getInt(4))
                .toList();
        List<List<Integer>> entries = switch (request) {
            case 0xC0405602 ->
                grabber.offers.stream()
                        .map(offer -> List.of(offer.format()))
                        .distinct()
                        .toList();
            case 0xC02C564A ->
                ofFormat.stream()
                        .map(offer -> List.of(1, offer.width(), offer.height()))
                        .distinct()
                        .toList();
            default ->
                ofFormat.stream()
                        .filter(offer -> offer.width() == data.getInt(8))
                        .map(offer -> List.of(1, 1, offer.rate()))
                        .toList();
        };
        if (index >= entries.size()) {
            return EINVAL;
        }
        int at = request == 0xC0405602 ? 44 : request == 0xC02C564A ? 8 : 16;
        for (int i = 0; i < entries.get(index).size(); i++) {
            data.putInt(at + 4 * i, entries.get(index).get(i));
        }
        return 0;
    }

    private static int set(Grabber grabber, int request, ByteBuffer data) {
        Offer now = grabber.mode;
        switch (request) {
            case 0xC0D05605 -> {
                if (grabber.busy) {
                    return EBUSY;
                }
                List<Offer> ofFormat = grabber.offers.stream()
                        .filter(offer -> offer.format() == data.getInt(16))
                        .toList();
                grabber.mode = ofFormat.stream()
                        .filter(offer -> offer.width() == data.getInt(8))
                        .findFirst()
                        .orElse(ofFormat.isEmpty() ? grabber.offers.get(0) : ofFormat.get(0));
                data.putInt(8, grabber.mode.width())
                        .putInt(12, grabber.mode.height())
                        .putInt(16, grabber.mode.format());
                data.putInt(24, grabber.stride())
                        .putInt(32, grabber.colourSpace)
                        .putInt(48, grabber.quantisation);
            }
            case 0xC0CC5615 -> data.putInt(12, 1).putInt(16, now.rate());
            case 0xC0CC5616 -> {
                var wanted = new Offer(now.format(), now.width(), now.height(), data.getInt(16) / data.getInt(12));
                grabber.mode = grabber.offers.contains(wanted) ? wanted : now;
            }
            case 0xC050561A -> {
                if (data.getInt(0) >= grabber.inputs.size()) {
                    return EINVAL;
                }
                data.put(4, ascii(grabber.inputs.get(data.getInt(0)))).putLong(48, grabber.standards);
            }
            case 0xC0045627 -> grabber.input = data.getInt(0);
            default -> grabber.standard = data.getLong(0) & grabber.standards;
        }
        return 0;
    }

    private static int stream(Grabber grabber, int request, ByteBuffer data) {
        int length = 2 * grabber.stride() * grabber.mode.height();
        switch (request) {
            case 0xC0145608 -> {
                grabber.buffers.clear();
                for (int i = 0; i < data.getInt(0); i++) {
                    grabber.buffers.add(ByteBuffer.allocateDirect(length));
                }
            }
            case 0xC0585609 -> data.putInt(64, data.getInt(0) * length).putInt(72, length);
            case 0xC058560F -> {
                if (data.getInt(4) != 1 || data.getInt(60) != 1 || grabber.queued.contains(data.getInt(0))) {
                    return EINVAL;
                }
                grabber.queued.add(data.getInt(0));
            }
            case 0xC0585611 -> {
                if (grabber.done.isEmpty()) {
                    return EAGAIN;
                }
                long[] filled = grabber.done.remove();
                data.putInt(0, (int) filled[0]).putInt(8, (int) filled[2]).putInt(12, 0x2000);
                data.putLong(24, filled[1] / 1_000_000_000).putLong(32, filled[1] % 1_000_000_000 / 1000);
            }
            case 0x40045612 -> grabber.done.clear();
            case 0x40045613 -> grabber.queued.clear();
            default -> {
                return ENOTTY;
            }
        }
        return 0;
    }

    @Override
    public Optional<ByteBuffer> map(int file, long offset, int length) {
        mapped++;
        return Optional.of(files.get(file).buffers.get((int) (offset / length)));
    }

    @Override
    public void unmap(ByteBuffer buffer) {
        mapped--;
    }

    @Override
    public void close(int file) {
        files.remove(file);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
