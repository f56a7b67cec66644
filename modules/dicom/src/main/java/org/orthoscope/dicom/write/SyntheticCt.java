package org.orthoscope.dicom.write;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.DoubleStream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.dicom.ct.CtVolume;
import org.orthoscope.dicom.write.DataSet.Vr;
import org.orthoscope.optics.Vector3;

/**
 * A computed volume as a series of CT Images (PS3.3 section A.3), each marked as synthetic.
 *
 * @param name serves as the patient ID and the series description, and decides the UIDs
 */
public record SyntheticCt(String name, CtVolume volume) {
    private static final String SOP_CLASS = "1.2.840.10008.5.1.4.1.1.2";

    /** Writes one file for each slice, creating the folder if need be. */
    public void write(Path folder, Progress progress) throws UnusableInput {
        UserFiles.createFolder(folder);
        for (int slice = 0; slice < volume.sliceCount(); slice++) {
            progress.step("Writing the CT", (double) slice / volume.sliceCount());
            String instance = uid("slice " + slice);
            Path file = folder.resolve(String.format(Locale.ROOT, "slice-%04d.dcm", slice + 1));
            UserFiles.write(file, DicomFile.encode(SOP_CLASS, instance, describe(slice, instance)));
        }
    }

    private DataSet describe(int slice, String instance) throws UnusableInput {
        CtVolume.Grid grid = volume.grid();
        Vector3 position = grid.positionMm(0, 0, slice);
        Vector3 along = grid.columnStep().unit();
        Vector3 down = grid.rowStep().unit();
        String[] orientation = decimals(along.x(), along.y(), along.z(), down.x(), down.y(), down.z());
        String[] spacing = decimals(grid.rowStep().length(), grid.columnStep().length());
        return new DataSet()
                .text(0x0008_0005, Vr.CS, "ISO_IR 192") // Specific Character Set: UTF-8
                .text(0x0008_0008, Vr.CS, "DERIVED", "SECONDARY", "AXIAL") // Image Type
                .text(0x0008_0016, Vr.UI, SOP_CLASS) // SOP Class UID
                .text(0x0008_0018, Vr.UI, instance) // SOP Instance UID
                .text(0x0008_001C, Vr.CS, "YES") // Synthetic Data
                .text(0x0008_0060, Vr.CS, "CT") // Modality
                .text(0x0008_0070, Vr.LO, "Orthoscope") // Manufacturer
                .text(0x0008_103E, Vr.LO, Values.line(name, "CT's name")) // Series Description
                .text(0x0010_0020, Vr.LO, name) // Patient ID
                .text(0x0018_0050, Vr.DS, decimals(grid.thicknessMm())) // Slice Thickness
                .text(0x0020_000D, Vr.UI, uid("study")) // Study Instance UID
                .text(0x0020_000E, Vr.UI, uid("series")) // Series Instance UID
                .text(0x0020_0013, Vr.IS, String.valueOf(slice + 1)) // Instance Number
                .text(0x0020_0032, Vr.DS, decimals(position.x(), position.y(), position.z())) // Image Position
                .text(0x0020_0037, Vr.DS, orientation) // Image Orientation
                .text(0x0020_0052, Vr.UI, uid("frame of reference")) // Frame of Reference UID
                .unsignedShort(0x0028_0002, 1) // Samples per Pixel
                .text(0x0028_0004, Vr.CS, "MONOCHROME2") // Photometric Interpretation
                .unsignedShort(0x0028_0010, grid.rows()) // Rows
                .unsignedShort(0x0028_0011, grid.columns()) // Columns
                .text(0x0028_0030, Vr.DS, spacing) // Pixel Spacing
                .unsignedShort(0x0028_0100, 16) // Bits Allocated
                .unsignedShort(0x0028_0101, 16) // Bits Stored
                .unsignedShort(0x0028_0102, 15) // High Bit
                .unsignedShort(0x0028_0103, 1) // Pixel Representation: signed
                .text(0x0028_1052, Vr.DS, "0") // Rescale Intercept
                .text(0x0028_1053, Vr.DS, "1") // Rescale Slope
                .words(0x7FE0_0010, volume.slice(slice)); // Pixel Data
    }

    private String uid(String part) {
        return Values.uid(UUID.nameUUIDFromBytes((name + " " + part).getBytes(StandardCharsets.UTF_8)));
    }

    private static String[] decimals(double... values) {
        return DoubleStream.of(values)
                .mapToObj(value -> String.format(Locale.ROOT, "%.6f", value))
                .toArray(String[]::new);
    }
}
