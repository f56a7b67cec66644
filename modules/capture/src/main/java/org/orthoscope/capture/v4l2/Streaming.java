package org.orthoscope.capture.v4l2;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.ffmpeg.BufferDecoder;
import org.orthoscope.capture.grabber.Backend;
import org.orthoscope.capture.grabber.Device;
import org.orthoscope.capture.grabber.StampClock;
import org.orthoscope.optics.picture.Picture;

/** A node that fills a few mapped buffers in turn. */
final class Streaming implements Backend.Shots {
    private static final int BUFFERS = 4;
    private static final int MAPPED = 1;
    private static final int SPOILT = 0x40;

    /** After this many frames in a row that cannot be decoded, the mode is at fault. */
    private static final int MOST_UNREADABLE = 30;

    private final Node node;
    private final Device device;
    private final BufferDecoder decoder;
    private final List<ByteBuffer> buffers = new ArrayList<>();
    private final StampClock clock = new StampClock();
    private int unreadable;
    private boolean skipped;

    /** Takes over the node and the decoder. */
    Streaming(Node node, Device device, BufferDecoder decoder) {
        this.node = node;
        this.device = device;
        this.decoder = decoder;
    }

    boolean start() {
        int count = node.ask(Request.REQBUFS, Request.REQBUFS.with(BUFFERS, Request.CAPTURE, MAPPED))
                .map(given -> given.getInt(0))
                .orElse(0);
        for (int index = 0; index < count; index++) {
            node.ask(Request.QUERYBUF, buffer(index))
                    .flatMap(given ->
                            node.system().map(node.file(), Integer.toUnsignedLong(given.getInt(64)), given.getInt(72)))
                    .ifPresent(buffers::add);
            if (buffers.size() <= index || node.status(Request.QBUF, buffer(index)) != 0) {
                return false;
            }
        }
        return count > 0 && node.status(Request.STREAMON, Request.STREAMON.with(Request.CAPTURE)) == 0;
    }

    private static ByteBuffer buffer(int index) {
        return Request.QBUF.with(index, Request.CAPTURE).putInt(60, MAPPED);
    }

    @Override
    public Optional<Backend.Shot> next() throws UnusableInput {
        List<ByteBuffer> filled = filled();
        // With no buffer to spare, the driver has been dropping frames, so even the newest here may be old.
        skipped = !skipped && filled.size() == buffers.size();
        if (filled.isEmpty() || skipped) {
            filled.forEach(this::giveBack);
            return Optional.empty();
        }
        ByteBuffer newest = filled.remove(filled.size() - 1);
        filled.forEach(this::giveBack);
        try {
            long nanos =
                    clock.nanosOf(1_000_000_000 * newest.getLong(24) + 1000 * newest.getLong(32), System.nanoTime());
            return decode(newest).map(picture -> new Backend.Shot(picture, nanos));
        } finally {
            giveBack(newest);
        }
    }

    private List<ByteBuffer> filled() throws UnusableInput {
        List<ByteBuffer> filled = new ArrayList<>();
        while (filled.size() < buffers.size()) {
            ByteBuffer buffer = buffer(0);
            int status = node.status(Request.DQBUF, buffer);
            if (status == Node.EAGAIN) {
                break;
            }
            if (status != 0) {
                throw new UnusableInput(device.name() + " has stopped. Check its cable.");
            }
            filled.add(buffer);
        }
        return filled;
    }

    private Optional<Picture> decode(ByteBuffer buffer) throws UnusableInput {
        ByteBuffer mapped = buffers.get(buffer.getInt(0));
        Optional<Picture> picture = (buffer.getInt(12) & SPOILT) != 0
                ? Optional.empty()
                : decoder.decode(mapped.slice(0, Math.min(buffer.getInt(8), mapped.capacity())));
        unreadable = picture.isPresent() ? 0 : unreadable + 1;
        if (unreadable >= MOST_UNREADABLE) {
            throw new UnusableInput(
                    device.name() + " sends frames that cannot be read. Choose another mode in the source menu.");
        }
        return picture;
    }

    private void giveBack(ByteBuffer buffer) {
        node.status(Request.QBUF, buffer(buffer.getInt(0)));
    }

    @Override
    public void close() {
        node.status(Request.STREAMOFF, Request.STREAMOFF.with(Request.CAPTURE));
        buffers.forEach(node.system()::unmap);
        node.close();
        decoder.close();
    }
}
