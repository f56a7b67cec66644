package org.orthoscope.dicom.jpeg2000;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decodes a grey picture that was compressed without loss and with the usual options, which is how archives keep CTs.
 * It exists for speed alone, so it declines whatever else it meets and leaves that to a complete decoder. For one
 * thread.
 */
public final class LosslessJpeg2000 {
    /** Kept from one picture to the next, since arrays of this size are costly to the garbage collector. */
    private int[] values = new int[0];

    private int[] scratch = new int[0];

    /** The samples row by row. Empty for a stream of another size, with other options or with loss, or a damaged one. */
    public Optional<short[]> decode(ByteBuffer codeStream, int width, int height) {
        try {
            return Optional.of(samples(CodeStream.read(codeStream, width, height)));
        } catch (Declined | BufferUnderflowException e) {
            return Optional.empty();
        }
    }

    private short[] samples(CodeStream stream) throws Declined {
        List<CodeBlock> blocks = readPackets(stream);
        Declined.unless(!stream.packets().hasRemaining() && blocks.stream().allMatch(CodeBlock::isWhole));
        if (values.length != stream.width() * stream.height()) {
            values = new int[stream.width() * stream.height()];
            scratch = new int[values.length];
        }
        var planes = new BitPlanes();
        blocks.forEach(block -> planes.decode(block, values, stream.width()));
        Wavelet.invert(stream, values, scratch);

        int half = 1 << (stream.precision() - 1);
        int lift = stream.signed() ? 0 : half;
        int bitsInUse = 0;
        short[] samples = new short[values.length];
        for (int i = 0; i < samples.length; i++) {
            bitsInUse |= values[i] + half;
            samples[i] = (short) (values[i] + lift);
        }
        Declined.unless(bitsInUse >>> stream.precision() == 0);
        return samples;
    }

    /** With one component and one precinct for each resolution, the five orders of B.12 come down to two. */
    private static List<CodeBlock> readPackets(CodeStream stream) throws Declined {
        List<List<Band>> resolutions = new ArrayList<>(List.of(List.of(new Band(stream, 0, 0))));
        for (int i = 1; i <= stream.levels(); i++) {
            resolutions.add(List.of(new Band(stream, i, 1), new Band(stream, i, 2), new Band(stream, i, 3)));
        }
        for (int packet = 0; packet < stream.layers() * resolutions.size(); packet++) {
            int resolution = stream.layersFirst() ? packet % resolutions.size() : packet / stream.layers();
            int layer = stream.layersFirst() ? packet / resolutions.size() : packet % stream.layers();
            readPacket(stream.packets(), resolutions.get(resolution), layer);
        }
        return resolutions.stream()
                .flatMap(List::stream)
                .flatMap(band -> band.blocks().stream())
                .toList();
    }

    private static void readPacket(ByteBuffer in, List<Band> bands, int layer) throws Declined {
        var bits = new HeaderBits(in);
        Map<CodeBlock, Integer> lengths = new LinkedHashMap<>();
        if (bits.read(1) == 1) {
            for (Band band : bands) {
                band.readHeader(bits, layer, lengths::put);
            }
        }
        bits.end();
        for (Map.Entry<CodeBlock, Integer> entry : lengths.entrySet()) {
            entry.getKey().append(CodeStream.take(in, entry.getValue()));
        }
    }
}
