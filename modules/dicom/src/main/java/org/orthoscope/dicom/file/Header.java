package org.orthoscope.dicom.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.orthoscope.dicom.file.Elements.Element;

/**
 * What a file says before its pixels (PS3.10 section 7).
 *
 * @param frames of an Enhanced CT (PS3.3 section C.7.6.16): the file's attributes with each frame's own laid over them
 * @param pixels absent if the file ends first
 */
public record Header(Attributes attributes, List<Attributes> frames, Optional<Element> pixels) {
    public static final int LIMIT_FRAMES = 10_000;

    private static final int PREAMBLE = 128;
    private static final byte[] PREFIX = "DICM".getBytes(StandardCharsets.US_ASCII);
    private static final int META_GROUP = 2;
    private static final int FIRST_GROUP = 8;
    private static final int LONGEST_KEPT_VALUE = 1024;
    private static final int SHARED_GROUPS = 0x5200_9229;
    private static final int PER_FRAME_GROUPS = 0x5200_9230;
    private static final int PIXEL_DATA = 0x7FE0_0010;

    /** The functional groups that are read. Others, and private ones above all, use the same tags for other things. */
    private static final Set<Integer> GROUPS = Set.of(
            0x0018_9118, // Cardiac Synchronization
            0x0018_9314, // CT Reconstruction
            0x0018_9329, // CT Image Frame Type
            0x0020_9111, // Frame Content
            0x0020_9113, // Plane Position
            0x0020_9116, // Plane Orientation
            0x0020_9170, // Unassigned Shared Converted Attributes
            0x0020_9171, // Unassigned Per-Frame Converted Attributes
            0x0020_9253, // Respiratory Synchronization
            0x0028_9110, // Pixel Measures
            0x0028_9145); // Pixel Value Transformation

    /** Leaves the stream at the pixels. Empty if this is no DICOM file. */
    public static Optional<Header> read(Elements in) throws IOException, BadFile {
        if (!skipPreamble(in)) {
            return Optional.empty();
        }
        Map<Tag, byte[]> values = new EnumMap<>(Tag.class);
        Syntax syntax = readMeta(in, values);
        List<Map<Tag, byte[]>> frames = List.of();
        Optional<Element> pixels = Optional.empty();
        while (pixels.isEmpty() && in.peek(1).length > 0) {
            Element element = in.next(syntax);
            switch (element.tag()) {
                case PIXEL_DATA -> pixels = Optional.of(element);
                case SHARED_GROUPS -> readGroups(in, element).forEach(values::putAll);
                case PER_FRAME_GROUPS -> frames = readGroups(in, element);
                default -> keepOrSkip(in, element, values);
            }
        }
        var attributes = new Attributes(values, syntax.order());
        return Optional.of(
                new Header(attributes, frames.stream().map(attributes::with).toList(), pixels));
    }

    /** Old archives leave out the preamble, the prefix or the meta information, in any combination. */
    private static boolean skipPreamble(Elements in) throws IOException, BadFile {
        byte[] start = in.peek(PREAMBLE + PREFIX.length);
        for (int offset : new int[] {PREAMBLE, 0}) {
            int end = offset + PREFIX.length;
            if (start.length >= end && Arrays.equals(start, offset, end, PREFIX, 0, PREFIX.length)) {
                in.skipBytes(end);
                return true;
            }
        }
        if (start.length == 0) {
            throw new BadFile("is empty");
        }
        if (start.length < PREAMBLE + PREFIX.length
                && IntStream.range(0, Math.min(start.length, PREAMBLE)).allMatch(i -> start[i] == 0)) {
            throw new EOFException();
        }
        return start.length >= Long.BYTES
                && (((start[0] == META_GROUP || start[0] == FIRST_GROUP) && start[1] == 0 && start[3] == 0)
                        || apparentSyntax(start) == Syntax.BIG_ENDIAN);
    }

    /** Returns the encoding of the data set, which its first element shows even where the file misstates it. */
    private static Syntax readMeta(Elements in, Map<Tag, byte[]> values) throws IOException, BadFile {
        for (byte[] head = in.peek(Long.BYTES); isMeta(head); head = in.peek(Long.BYTES)) {
            keepOrSkip(in, in.next(apparentSyntax(head)), values);
        }
        Syntax stated = Syntax.ofDataSet(new Attributes(values, Syntax.EXPLICIT.order()).text(Tag.TRANSFER_SYNTAX));
        if (stated == Syntax.DEFLATED) {
            in.inflateTheRest();
        }
        Syntax apparent = apparentSyntax(in.peek(Long.BYTES));
        values.putIfAbsent(Tag.TRANSFER_SYNTAX, apparent.uid().getBytes(StandardCharsets.US_ASCII));
        return stated == Syntax.BIG_ENDIAN ? stated : apparent;
    }

    private static boolean isMeta(byte[] head) {
        return head.length >= 2 && head[0] == META_GROUP && head[1] == 0;
    }

    /** A first element is short, so its length cannot spell a VR. */
    private static Syntax apparentSyntax(byte[] head) {
        if (head.length < Long.BYTES || !Elements.isVr(head[4], head[5])) {
            return Syntax.IMPLICIT;
        }
        return head[0] == 0 && head[1] == FIRST_GROUP ? Syntax.BIG_ENDIAN : Syntax.EXPLICIT;
    }

    /** For each item of a sequence of functional groups, the attributes of all its groups together. */
    private static List<Map<Tag, byte[]>> readGroups(Elements in, Element sequence) throws IOException, BadFile {
        List<Map<Tag, byte[]>> items = new ArrayList<>();
        for (var item = in.nextIn(sequence); item.isPresent(); item = in.nextIn(sequence)) {
            if (items.size() == LIMIT_FRAMES) {
                throw new BadFile("has more than the limit of " + LIMIT_FRAMES + " frames");
            }
            Map<Tag, byte[]> values = new EnumMap<>(Tag.class);
            for (var group = in.nextIn(item.get()); group.isPresent(); group = in.nextIn(item.get())) {
                if (GROUPS.contains(group.get().tag())) {
                    readGroup(in, group.get(), values);
                } else {
                    in.skip(group.get());
                }
            }
            items.add(values);
        }
        return items;
    }

    private static void readGroup(Elements in, Element group, Map<Tag, byte[]> values) throws IOException, BadFile {
        for (var item = in.nextIn(group); item.isPresent(); item = in.nextIn(group)) {
            for (var element = in.nextIn(item.get()); element.isPresent(); element = in.nextIn(item.get())) {
                keepOrSkip(in, element.get(), values);
            }
        }
    }

    private static void keepOrSkip(Elements in, Element element, Map<Tag, byte[]> values) throws IOException, BadFile {
        Optional<Tag> kept = Tag.of(element.tag());
        if (kept.isPresent() && element.length() <= LONGEST_KEPT_VALUE) {
            values.put(kept.get(), in.read(element.length()));
        } else {
            in.skip(element);
        }
    }
}
