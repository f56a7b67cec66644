package org.orthoscope.dicom.jpeg2000;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** The code blocks of one sub-band. They lie where the {@link Wavelet} expects them: low before high on each axis. */
final class Band {
    private final List<CodeBlock> blocks = new ArrayList<>();
    private final int columns;
    private final int planes;
    private final TagTree firstLayers;
    private final TagTree emptyPlanes;

    /** The orientation is that of {@link CodeBlock#orientation}, and 0 at the lowest resolution. */
    Band(CodeStream stream, int resolution, int orientation) {
        int lower = Math.max(0, resolution - 1);
        int left = orientation % 2 == 0 ? 0 : stream.widthAt(lower);
        int top = orientation < 2 ? 0 : stream.heightAt(lower);
        int right = stream.widthAt(orientation % 2 == 0 ? lower : resolution);
        int bottom = stream.heightAt(orientation < 2 ? lower : resolution);
        for (int y = top; y < bottom; y += stream.blockHeight()) {
            for (int x = left; x < right; x += stream.blockWidth()) {
                int width = Math.min(stream.blockWidth(), right - x);
                blocks.add(new CodeBlock(orientation, x, y, width, Math.min(stream.blockHeight(), bottom - y)));
            }
        }
        columns = (right - left + stream.blockWidth() - 1) / stream.blockWidth();
        planes = stream.planes().get(3 * lower + orientation);
        firstLayers = new TagTree(columns, blocks.size() / Math.max(1, columns));
        emptyPlanes = new TagTree(columns, blocks.size() / Math.max(1, columns));
    }

    List<CodeBlock> blocks() {
        return blocks;
    }

    /** B.10.8: reads the band's part of a packet's header, and tells of each block that has bytes in the body. */
    void readHeader(HeaderBits bits, int layer, ObjIntConsumer<CodeBlock> included) throws Declined {
        for (int i = 0; i < blocks.size(); i++) {
            CodeBlock block = blocks.get(i);
            boolean fresh = block.planes() == 0;
            if (fresh ? firstLayers.read(bits, i % columns, i / columns, layer + 1) <= layer : bits.read(1) == 1) {
                if (fresh) {
                    block.include(planes - emptyPlanes.read(bits, i % columns, i / columns, planes));
                }
                included.accept(block, block.readLength(bits));
            }
        }
    }
}
