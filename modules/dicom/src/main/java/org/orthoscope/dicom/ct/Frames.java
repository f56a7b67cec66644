package org.orthoscope.dicom.ct;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import org.orthoscope.dicom.file.BadFile;
import org.orthoscope.dicom.file.Elements;
import org.orthoscope.dicom.file.Elements.Element;
import org.orthoscope.dicom.file.Header;
import org.orthoscope.dicom.file.Syntax;
import org.orthoscope.dicom.file.Tag;

/** The pixel data of one file, frame by frame and still encoded (PS3.5 section 8.2 and annex A.4). */
final class Frames {
    private final Elements in;
    private final Element pixels;
    private final int count;
    private final boolean runLength;

    /** Where the frames are compressed: the head of the next fragment, or the end of them. */
    private Element fragment;

    /** Reads past the header. */
    Frames(Elements in) throws IOException, BadFile {
        Header header = Header.read(in).orElseThrow(Pixels::damaged);
        this.in = in;
        pixels = header.pixels().orElseThrow(EOFException::new);
        count = Math.max(1, header.frames().size());
        runLength = Syntax.of(header.attributes().text(Tag.TRANSFER_SYNTAX)) == Syntax.RLE;
        fragment = pixels;
        if (!pixels.hasLength()) {
            in.skipBytes(in.next(pixels.inner()).length()); // The offset table, which is often empty
            fragment = in.next(pixels.inner());
        }
    }

    int count() {
        return count;
    }

    byte[] next() throws IOException, BadFile {
        in.renewAllowance();
        if (pixels.hasLength()) {
            return in.read(pixels.length() / count);
        }
        var joined = new ByteArrayOutputStream();
        do {
            if (fragment.tag() != Elements.ITEM) {
                throw Pixels.damaged();
            }
            joined.writeBytes(in.read(fragment.length()));
            fragment = in.next(pixels.inner());
        } while (fragment.tag() != Elements.SEQUENCE_END && !startsAnotherFrame());
        return joined.toByteArray();
    }

    /** After the last frame. With fragments to spare, some frame has been given another's place. */
    void requireEnd() throws IOException, BadFile {
        if (!pixels.hasLength() && fragment.tag() != Elements.SEQUENCE_END) {
            throw Pixels.damaged();
        }
        in.drain();
    }

    /** A run-length frame is one fragment. The others start with a marker that cannot occur in their coded data. */
    private boolean startsAnotherFrame() throws IOException {
        return count > 1 && (runLength || JpegCodec.startsPicture(in.peek(JpegCodec.START_BYTES)));
    }
}
