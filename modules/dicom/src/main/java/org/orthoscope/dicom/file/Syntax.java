package org.orthoscope.dicom.file;

import java.nio.ByteOrder;
import java.util.Map;

/** The transfer syntaxes that are read (PS3.5 section 10). */
public enum Syntax {
    IMPLICIT(""),
    EXPLICIT(".1"),
    DEFLATED(".1.99"),
    BIG_ENDIAN(".2"),
    RLE(".5"),
    JPEG_LOSSLESS(".4.57"),
    JPEG_LOSSLESS_FIRST_ORDER(".4.70"),
    JPEG_LS(".4.80"),
    JPEG_LS_NEAR_LOSSLESS(".4.81"),
    JPEG_2000_LOSSLESS(".4.90"),
    JPEG_2000(".4.91");

    private static final String ROOT = "1.2.840.10008.1.2";
    private static final Map<String, String> REFUSED = Map.of(
            ROOT + ".4.50", "JPEG Baseline",
            ROOT + ".4.51", "JPEG Extended",
            ROOT + ".4.53", "JPEG Spectral Selection",
            ROOT + ".4.55", "JPEG Full Progression",
            ROOT + ".4.92", "JPEG 2000 Multi-component Lossless",
            ROOT + ".4.93", "JPEG 2000 Multi-component",
            ROOT + ".4.110", "JPEG XL Lossless",
            ROOT + ".4.201", "High-Throughput JPEG 2000 Lossless",
            ROOT + ".4.202", "High-Throughput JPEG 2000 RPCL",
            ROOT + ".4.203", "High-Throughput JPEG 2000");

    private final String uid;

    Syntax(String suffix) {
        uid = ROOT + suffix;
    }

    public String uid() {
        return uid;
    }

    public ByteOrder order() {
        return this == BIG_ENDIAN ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    /** Refuses any other syntax by its name. */
    public static Syntax of(String uid) throws BadFile {
        for (Syntax syntax : values()) {
            if (syntax.uid.equals(uid)) {
                return syntax;
            }
        }
        String name = REFUSED.containsKey(uid) ? REFUSED.get(uid) + " (" + uid + ")" : uid;
        throw new BadFile("has the transfer syntax " + name + ", which Orthoscope does not read");
    }

    /** The data set of every syntax but three is in explicit little-endian, so a refused file's header can be read. */
    public static Syntax ofDataSet(String uid) {
        return uid.equals(IMPLICIT.uid)
                ? IMPLICIT
                : uid.equals(DEFLATED.uid) ? DEFLATED : uid.equals(BIG_ENDIAN.uid) ? BIG_ENDIAN : EXPLICIT;
    }
}
