package org.orthoscope.capture.v4l2;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.ffmpeg.BufferDecoder;
import org.orthoscope.capture.grabber.Abilities;
import org.orthoscope.capture.grabber.Backend;
import org.orthoscope.capture.grabber.Device;
import org.orthoscope.capture.grabber.Mode;
import org.orthoscope.capture.grabber.Wishes;
import org.orthoscope.optics.FrameSize;

/** The capture nodes of Linux. */
public final class VideoForLinux implements Backend {
    private static final int CAPTURES_AND_STREAMS = 0x0400_0001;
    private static final int HAS_OWN_CAPABILITIES = 0x8000_0000;

    /** With the bits of v4l2_std_id that belong to each. */
    private enum Standard {
        PAL(0xFF),
        NTSC(0xB000);

        private final long bits;

        Standard(long bits) {
            this.bits = bits;
        }
    }

    private final SystemCalls system;

    VideoForLinux(SystemCalls system) {
        this.system = system;
    }

    public static Backend load() throws UnusableInput {
        return new VideoForLinux(new Libc());
    }

    /** Whether the library that Webcam Capture needs is installed. */
    public static boolean hasLibv4l() throws UnusableInput {
        return new Libc().loads("libv4l2.so.0");
    }

    @Override
    public List<Device> list() {
        List<Device> devices = new ArrayList<>();
        List<String> names = system.nodes().stream()
                .filter(name -> name.matches("video\\d+"))
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        for (String name : names) {
            int file = system.open("/dev/" + name);
            if (file >= 0) {
                try (var node = new Node(system, file)) {
                    node.ask(Request.QUERYCAP, Request.QUERYCAP.with())
                            .filter(VideoForLinux::captures)
                            .ifPresent(answer -> devices.add(describe(name, answer, devices)));
                }
            }
        }
        return devices;
    }

    /** A USB grabber also has a node for metadata, with the same name. Only the node's own capabilities tell them apart. */
    private static boolean captures(ByteBuffer answer) {
        int all = answer.getInt(84);
        int own = (all & HAS_OWN_CAPABILITIES) != 0 ? answer.getInt(88) : all;
        return (own & CAPTURES_AND_STREAMS) == CAPTURES_AND_STREAMS;
    }

    /** A card with several channels has a node for each, all at one place on the bus. */
    private Device describe(String name, ByteBuffer answer, List<Device> earlier) {
        String bus = Node.text(answer, 48);
        long before = earlier.stream()
                .filter(other -> other.port().equals(bus) || other.port().startsWith(bus + ", "))
                .count();
        return new Device(
                Node.text(answer, 16),
                system.serial(name),
                before == 0 ? bus : bus + ", " + (before + 1),
                "/dev/" + name);
    }

    @Override
    public Abilities abilities(Device device) throws UnusableInput {
        try (Node node = nodeOf(device)) {
            List<ByteBuffer> inputs = inputs(node);
            return new Abilities(
                    new Formats(node).listed(),
                    inputs.stream().map(input -> Node.text(input, 4)).toList(),
                    Arrays.stream(Standard.values())
                            .filter(standard ->
                                    inputs.stream().anyMatch(input -> (input.getLong(48) & standard.bits) != 0))
                            .map(Standard::name)
                            .toList());
        }
    }

    private static List<ByteBuffer> inputs(Node node) {
        return node.enumerate(Request.ENUMINPUT, Request.ENUMINPUT::with).stream()
                .filter(input -> !Node.text(input, 4).isEmpty())
                .toList();
    }

    @Override
    public Shots open(Device device, FrameSize size, Wishes wishes) throws UnusableInput {
        Node node = nodeOf(device);
        Streaming streaming;
        try {
            streaming = new Streaming(node, device, prepare(node, device, size, wishes));
        } catch (UnusableInput e) {
            node.close();
            throw e;
        }
        if (!streaming.start()) {
            streaming.close();
            throw unopened(device);
        }
        return streaming;
    }

    /** The input and the standard come first, since they decide which modes there are. */
    private static BufferDecoder prepare(Node node, Device device, FrameSize size, Wishes wishes) throws UnusableInput {
        for (ByteBuffer input : inputs(node)) {
            if (Node.text(input, 4).equals(wishes.input())
                    && node.status(Request.S_INPUT, Request.S_INPUT.with(input.getInt(0))) != 0) {
                throw unopened(device);
            }
        }
        for (Standard standard : Standard.values()) {
            if (standard.name().equals(wishes.standard())
                    && node.status(Request.S_STD, Request.S_STD.with().putLong(0, standard.bits)) != 0) {
                throw new UnusableInput(
                        device.name() + " does not take " + standard + " at this input. Choose another.");
            }
        }
        var formats = new Formats(node);
        List<Mode> listed = formats.listed();
        Mode mode = Mode.best(listed.isEmpty() ? formats.tried(size) : listed, size, wishes.mode())
                .orElseThrow(() -> unopened(device));
        Formats.Agreed agreed = formats.enter(mode).orElseThrow(() -> unopened(device));
        return agreed.format().equals(Mode.MJPEG)
                ? BufferDecoder.compressed(Mode.MJPEG)
                : BufferDecoder.raw(agreed.format(), agreed.size(), agreed.stride(), agreed.colours());
    }

    private Node nodeOf(Device device) throws UnusableInput {
        int file = system.open(device.address());
        if (file < 0) {
            throw unopened(device);
        }
        return new Node(system, file);
    }

    private static UnusableInput unopened(Device device) {
        return new UnusableInput(Backend.unopened(device) + ".");
    }
}
