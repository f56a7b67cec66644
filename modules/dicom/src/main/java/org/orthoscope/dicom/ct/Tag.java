package org.orthoscope.dicom.ct;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The attributes that the reader keeps. It steps over all others. */
enum Tag {
    STORED_CLASS(0x0002_0002),
    TRANSFER_SYNTAX(0x0002_0010),
    CHARACTER_SET(0x0008_0005),
    IMAGE_TYPE(0x0008_0008),
    SYNTHETIC_DATA(0x0008_001C),
    STUDY_DATE(0x0008_0020),
    MODALITY(0x0008_0060),
    SERIES_DESCRIPTION(0x0008_103E),
    PATIENT_ID(0x0010_0020),
    SLICE_THICKNESS(0x0018_0050),
    SERIES_UID(0x0020_000E),
    SERIES_NUMBER(0x0020_0011),
    ACQUISITION_NUMBER(0x0020_0012),
    INSTANCE_NUMBER(0x0020_0013),
    IMAGE_POSITION(0x0020_0032),
    IMAGE_ORIENTATION(0x0020_0037),
    SAMPLES_PER_PIXEL(0x0028_0002),
    NUMBER_OF_FRAMES(0x0028_0008),
    ROWS(0x0028_0010),
    COLUMNS(0x0028_0011),
    PIXEL_SPACING(0x0028_0030),
    BITS_ALLOCATED(0x0028_0100),
    BITS_STORED(0x0028_0101),
    PIXEL_REPRESENTATION(0x0028_0103),
    RESCALE_INTERCEPT(0x0028_1052),
    RESCALE_SLOPE(0x0028_1053),
    LOSSY_COMPRESSION(0x0028_2110);

    private static final Map<Integer, Tag> BY_NUMBER =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(tag -> tag.number, tag -> tag));

    private final int number;

    Tag(int number) {
        this.number = number;
    }

    static Optional<Tag> of(int number) {
        return Optional.ofNullable(BY_NUMBER.get(number));
    }

    /** Such as "pixel spacing (0028,0030)". */
    String label() {
        String words = name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return String.format(Locale.ROOT, "%s (%04X,%04X)", words, number >>> 16, number & 0xFFFF);
    }
}
