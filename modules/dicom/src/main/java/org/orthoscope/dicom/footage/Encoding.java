package org.orthoscope.dicom.footage;

import org.orthoscope.dicom.file.Attributes;
import org.orthoscope.dicom.file.BadFile;
import org.orthoscope.dicom.file.Tag;

/** The ways of storing an endoscope's pixels that are read. Each has 8 bits a colour. */
public enum Encoding {
    RGB("rgb24", 3),
    PLANAR_RGB("gbrp", 3),
    GREY("gray", 1),
    JPEG("mjpeg", 0),

    /** MPEG-2, H.264 or HEVC, in any container or none. */
    STREAM("", 0);

    private static final String ROOT = "1.2.840.10008.1.2";

    private final String ffmpegName;
    private final int bytesPerPixel;

    Encoding(String ffmpegName, int bytesPerPixel) {
        this.ffmpegName = ffmpegName;
        this.bytesPerPixel = bytesPerPixel;
    }

    /** Of its pixel format, or of its codec if it is compressed. */
    public String ffmpegName() {
        return ffmpegName;
    }

    /** 0 if it is compressed. */
    public int bytesPerPixel() {
        return bytesPerPixel;
    }

    static Encoding of(Attributes attributes) throws BadFile {
        String uid = attributes.text(Tag.TRANSFER_SYNTAX);
        String syntax = uid.startsWith(ROOT) ? uid.substring(ROOT.length()) : uid;
        String colours = attributes.text(Tag.PHOTOMETRIC_INTERPRETATION);
        if (syntax.matches("\\.4\\.10[0-8](\\.1)?")) {
            return STREAM;
        }
        if (attributes.unsignedShort(Tag.BITS_ALLOCATED) != Byte.SIZE) {
            throw new BadFile("is no endoscope's picture: it has more than 8 bits a colour, as a CT slice has");
        }
        if (!syntax.matches("|\\.1|\\.4\\.(50|57|70)")) {
            throw new BadFile("has the transfer syntax " + uid
                    + ", which Orthoscope does not read. Export it uncompressed or as JPEG");
        }
        boolean compressed = syntax.startsWith(".4");
        if (!colours.matches("RGB|MONOCHROME2") && !(compressed && colours.startsWith("YBR_FULL"))) {
            throw new BadFile(
                    "has its colours as " + colours + ", which Orthoscope does not read. Export it as RGB or as JPEG");
        }
        if (compressed) {
            return JPEG;
        }
        return !colours.equals("RGB")
                ? GREY
                : attributes.text(Tag.PLANAR_CONFIGURATION).equals("1") ? PLANAR_RGB : RGB;
    }
}
