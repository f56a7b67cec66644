package org.orthoscope.dicom.write;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.orthoscope.dicom.write.DataSet.Vr;

/** Puts the preamble and meta information of PS3.10 section 7 before a data set. */
final class DicomFile {
    private static final String EXPLICIT_LITTLE_ENDIAN = "1.2.840.10008.1.2.1";
    private static final String IMPLEMENTATION =
            Values.uid(UUID.nameUUIDFromBytes("org.orthoscope.dicom".getBytes(StandardCharsets.US_ASCII)));
    private static final int PREAMBLE_BYTES = 128;

    private DicomFile() {}

    static byte[] encode(String sopClass, String instance, DataSet data) {
        byte[] meta = new DataSet()
                .bytes(0x0002_0001, new byte[] {0, 1}) // File Meta Information Version
                .text(0x0002_0002, Vr.UI, sopClass) // Media Storage SOP Class UID
                .text(0x0002_0003, Vr.UI, instance) // Media Storage SOP Instance UID
                .text(0x0002_0010, Vr.UI, EXPLICIT_LITTLE_ENDIAN) // Transfer Syntax UID
                .text(0x0002_0012, Vr.UI, IMPLEMENTATION) // Implementation Class UID
                .encode();
        var out = new ByteArrayOutputStream();
        out.writeBytes(new byte[PREAMBLE_BYTES]);
        out.writeBytes("DICM".getBytes(StandardCharsets.US_ASCII));
        out.writeBytes(new DataSet().unsignedLong(0x0002_0000, meta.length).encode());
        out.writeBytes(meta);
        out.writeBytes(data.encode());
        return out.toByteArray();
    }
}
