package org.orthoscope.dicom.write;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;
import org.orthoscope.dicom.write.DataSet.Vr;
import org.orthoscope.optics.picture.Picture;

/**
 * A VL Endoscopic Image (PS3.3 section A.32.1) that is marked as derived. It has no pixel spacing: an endoscope's scale
 * holds in one plane only, and a viewer would apply it everywhere.
 *
 * @param derivation how the picture was made from the original
 * @param identifying whether the pixels are known to hold text that could identify the patient
 */
public record EndoscopicImage(
        Study study, Picture picture, Instant takenAt, String derivation, String comments, boolean identifying) {
    private static final String SOP_CLASS = "1.2.840.10008.5.1.4.1.1.77.1.1";
    private static final int LONGEST_SIDE = 0xFFFF;
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("uuuuMMdd", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    /**
     * The examination that an image belongs to. Any text may be empty.
     *
     * @param id the same for all its images, so that an archive files them together
     */
    public record Study(
            UUID id,
            Instant startedAt,
            String patientId,
            String patientName,
            Optional<LocalDate> birthDate,
            String operator) {
        /** Leaves the patient out, so that no log can show who it was. */
        @Override
        public String toString() {
            return "Study " + id;
        }
    }

    /** Each file is a new instance in a series of its own. */
    public void write(Path file) throws UnusableInput {
        if (Math.max(picture.size().width(), picture.size().height()) > LONGEST_SIDE) {
            throw new UnusableInput("DICOM cannot hold a picture of " + picture.size() + " pixels. Export a PDF.");
        }
        String instance = Values.uid(UUID.randomUUID());
        DataSet data = new DataSet();
        describeStudy(data);
        describeImage(data, instance);
        addPixels(data);
        UserFiles.write(file, DicomFile.encode(SOP_CLASS, instance, data));
    }

    private void describeStudy(DataSet data) throws UnusableInput {
        data.text(0x0010_0010, Vr.PN, Values.personName(study.patientName(), "patient's name"))
                .text(0x0010_0020, Vr.LO, Values.line(study.patientId(), "patient ID"))
                .text(0x0008_1070, Vr.PN, Values.personName(study.operator(), "operator's name"))
                .text(
                        0x0010_0030,
                        Vr.DA,
                        study.birthDate()
                                .map(DateTimeFormatter.BASIC_ISO_DATE::format)
                                .orElse(""))
                .text(0x0010_0040, Vr.CS) // Patient's Sex
                .text(0x0020_000D, Vr.UI, Values.uid(study.id())) // Study Instance UID
                .text(0x0008_0020, Vr.DA, DATE.format(study.startedAt())) // Study Date
                .text(0x0008_0030, Vr.TM, TIME.format(study.startedAt())) // Study Time
                .text(0x0008_0050, Vr.SH) // Accession Number
                .text(0x0008_0090, Vr.PN) // Referring Physician's Name
                .text(0x0020_0010, Vr.SH, "1") // Study ID
                .text(0x0008_0060, Vr.CS, "ES") // Modality
                .text(0x0020_000E, Vr.UI, Values.uid(UUID.randomUUID())) // Series Instance UID
                .text(0x0020_0011, Vr.IS, "1") // Series Number
                .text(0x0020_0060, Vr.CS) // Laterality
                .text(0x0008_0070, Vr.LO, "Orthoscope"); // Manufacturer
    }

    private void describeImage(DataSet data, String instance) {
        data.text(0x0008_0005, Vr.CS, "ISO_IR 192") // Specific Character Set: UTF-8
                .text(0x0008_0008, Vr.CS, "DERIVED", "SECONDARY") // Image Type
                .text(0x0008_0016, Vr.UI, SOP_CLASS) // SOP Class UID
                .text(0x0008_0018, Vr.UI, instance) // SOP Instance UID
                .text(0x0008_0023, Vr.DA, DATE.format(takenAt)) // Content Date
                .text(0x0008_0033, Vr.TM, TIME.format(takenAt)) // Content Time
                .text(0x0008_0201, Vr.SH, "+0000") // Timezone Offset From UTC
                .text(0x0008_2111, Vr.ST, Values.prose(derivation, 1024)) // Derivation Description
                .text(0x0020_0013, Vr.IS, "1") // Instance Number
                .text(0x0020_0020, Vr.CS) // Patient Orientation
                .text(0x0020_4000, Vr.LT, Values.prose(comments, 10_240)) // Image Comments
                .text(0x0028_2110, Vr.CS) // Lossy Image Compression: the source's history is unknown
                .sequence(0x0040_0555, List.of()); // Acquisition Context Sequence
        if (identifying) {
            data.text(0x0028_0301, Vr.CS, "YES"); // Burned In Annotation
        }
    }

    private void addPixels(DataSet data) {
        int[] pixels = picture.pixels();
        byte[] samples = new byte[3 * pixels.length];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) (pixels[i / 3] >> (16 - 8 * (i % 3)));
        }
        data.unsignedShort(0x0028_0002, 3) // Samples per Pixel
                .text(0x0028_0004, Vr.CS, "RGB") // Photometric Interpretation
                .unsignedShort(0x0028_0006, 0) // Planar Configuration
                .unsignedShort(0x0028_0010, picture.size().height()) // Rows
                .unsignedShort(0x0028_0011, picture.size().width()) // Columns
                .unsignedShort(0x0028_0100, 8) // Bits Allocated
                .unsignedShort(0x0028_0101, 8) // Bits Stored
                .unsignedShort(0x0028_0102, 7) // High Bit
                .unsignedShort(0x0028_0103, 0) // Pixel Representation
                .bytes(0x7FE0_0010, samples); // Pixel Data
    }
}
