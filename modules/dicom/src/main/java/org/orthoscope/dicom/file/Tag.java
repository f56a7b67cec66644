package org.orthoscope.dicom.file;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The attributes that the reader keeps. It steps over all others. */
public enum Tag {
    STORED_CLASS(0x0002_0002),
    TRANSFER_SYNTAX(0x0002_0010),
    CHARACTER_SET(0x0008_0005),
    IMAGE_TYPE(0x0008_0008),
    SYNTHETIC_DATA(0x0008_001C),
    STUDY_DATE(0x0008_0020),
    ACQUISITION_TIME(0x0008_0032),
    MODALITY(0x0008_0060),
    MANUFACTURER(0x0008_0070),
    SERIES_DESCRIPTION(0x0008_103E),
    FRAME_TYPE(0x0008_9007),
    PATIENT_NAME(0x0010_0010),
    PATIENT_ID(0x0010_0020),
    SLICE_THICKNESS(0x0018_0050),
    MILLISECONDS_PER_FRAME(0x0018_1063),
    CONVOLUTION_KERNEL(0x0018_1210),
    FRAME_TIME(0x0018_9074),
    STUDY_UID(0x0020_000D),
    SERIES_UID(0x0020_000E),
    SERIES_NUMBER(0x0020_0011),
    ACQUISITION_NUMBER(0x0020_0012),
    INSTANCE_NUMBER(0x0020_0013),
    IMAGE_POSITION(0x0020_0032),
    IMAGE_ORIENTATION(0x0020_0037),
    FRAME_OF_REFERENCE_UID(0x0020_0052),
    TEMPORAL_POSITION(0x0020_0100),
    STACK_ID(0x0020_9056),
    IN_STACK_POSITION(0x0020_9057, Form.WHOLE),
    TEMPORAL_POSITION_INDEX(0x0020_9128, Form.WHOLE),
    FRAME_ACQUISITION_NUMBER(0x0020_9156, Form.WHOLE),
    CARDIAC_PHASE(0x0020_9241, Form.FLOAT),
    RESPIRATORY_PHASE(0x0020_9245, Form.FLOAT),
    SAMPLES_PER_PIXEL(0x0028_0002, Form.WHOLE),
    PHOTOMETRIC_INTERPRETATION(0x0028_0004),
    PLANAR_CONFIGURATION(0x0028_0006, Form.WHOLE),
    NUMBER_OF_FRAMES(0x0028_0008),
    ROWS(0x0028_0010, Form.WHOLE),
    COLUMNS(0x0028_0011, Form.WHOLE),
    PIXEL_SPACING(0x0028_0030),
    BITS_ALLOCATED(0x0028_0100, Form.WHOLE),
    BITS_STORED(0x0028_0101, Form.WHOLE),
    PIXEL_REPRESENTATION(0x0028_0103, Form.WHOLE),
    RESCALE_INTERCEPT(0x0028_1052),
    RESCALE_SLOPE(0x0028_1053),
    LOSSY_COMPRESSION(0x0028_2110);

    private static final Map<Integer, Tag> BY_NUMBER =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(tag -> tag.number, tag -> tag));

    /** How a value is stored. Implicit encoding does not say. */
    public enum Form {
        TEXT,
        WHOLE,
        FLOAT
    }

    private final int number;
    private final Form form;

    Tag(int number) {
        this(number, Form.TEXT);
    }

    Tag(int number, Form form) {
        this.number = number;
        this.form = form;
    }

    public Form form() {
        return form;
    }

    public static Optional<Tag> of(int number) {
        return Optional.ofNullable(BY_NUMBER.get(number));
    }

    /** Such as "pixel spacing (0028,0030)". */
    public String label() {
        String words = name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return String.format(Locale.ROOT, "%s (%04X,%04X)", words, number >>> 16, number & 0xFFFF);
    }
}
