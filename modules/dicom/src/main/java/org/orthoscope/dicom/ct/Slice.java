package org.orthoscope.dicom.ct;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.orthoscope.dicom.file.Attributes;
import org.orthoscope.dicom.file.BadFile;
import org.orthoscope.dicom.file.Elements;
import org.orthoscope.dicom.file.Header;
import org.orthoscope.dicom.file.Syntax;
import org.orthoscope.dicom.file.Tag;
import org.orthoscope.optics.Vector3;

/**
 * One CT image whose header has been checked. Its pixels stay in the file until they are asked for.
 *
 * @param file its path within the export
 * @param frame counted from 0, if the file is an Enhanced CT
 * @param positionMm the centre of the first pixel
 * @param columnStep from one pixel to the next in a row
 * @param rowStep from one row to the next
 */
record Slice(
        String file,
        OptionalInt frame,
        Attributes attributes,
        int columns,
        int rows,
        Vector3 positionMm,
        Vector3 columnStep,
        Vector3 rowStep) {
    static final int LIMIT_SIDE = 2048;
    private static final String DIRECTORY_CLASS = "1.2.840.10008.1.3.10";
    private static final double FINEST_MM = 0.05;
    private static final double COARSEST_MM = 5;

    /** None for a file that is not a CT, such as a report, a scout view or a viewer program. */
    static List<Slice> read(Export export, String file) throws BadFile {
        Optional<Header> header;
        try (var in = new Elements(export.open(file))) {
            header = Header.read(in);
        } catch (IOException e) {
            throw BadFile.unreadable(e);
        }
        if (header.isEmpty() && file.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            throw new BadFile("is a ZIP, which is read only when it is named itself");
        }
        if (header.map(Header::attributes).filter(Slice::namesNoKind).isPresent()) {
            throw new BadFile("is truncated, or does not say what it holds");
        }
        return header.filter(it -> isCt(it.attributes())).isPresent() ? framesOf(file, header.get()) : List.of();
    }

    private static List<Slice> framesOf(String file, Header header) throws BadFile {
        if (header.pixels().isEmpty()) {
            throw new BadFile("is truncated, or holds no picture");
        }
        List<Attributes> frames = header.frames();
        if (header.attributes().optionalNumber(Tag.NUMBER_OF_FRAMES).orElse(1) != Math.max(1, frames.size())) {
            throw new BadFile("does not give a position for each of its frames");
        }
        if (frames.isEmpty()) {
            return List.of(of(file, OptionalInt.empty(), header.attributes()));
        }
        List<Slice> slices = new ArrayList<>();
        for (int frame = 0; frame < frames.size(); frame++) {
            if (isCt(frames.get(frame))) {
                slices.add(of(file, OptionalInt.of(frame), frames.get(frame)));
            }
        }
        return slices;
    }

    /** Every DICOM file has a modality, except the index of a disc. */
    private static boolean namesNoKind(Attributes attributes) {
        return attributes.text(Tag.MODALITY).isEmpty()
                && !attributes.text(Tag.STORED_CLASS).equals(DIRECTORY_CLASS);
    }

    private static boolean isCt(Attributes attributes) {
        String type = attributes.text(Tag.IMAGE_TYPE) + attributes.text(Tag.FRAME_TYPE);
        return attributes.text(Tag.MODALITY).equals("CT")
                && !type.contains("LOCALIZER")
                && !type.contains("SCREEN SAVE");
    }

    private static Slice of(String file, OptionalInt frame, Attributes attributes) throws BadFile {
        Syntax.of(attributes.text(Tag.TRANSFER_SYNTAX));
        int columns = attributes.unsignedShort(Tag.COLUMNS);
        int rows = attributes.unsignedShort(Tag.ROWS);
        if (Math.min(columns, rows) < 2 || Math.max(columns, rows) > LIMIT_SIDE) {
            throw new BadFile(
                    "has " + columns + "x" + rows + " pixels, and the limit is 2 to " + LIMIT_SIDE + " a side");
        }
        double[] position = attributes.numbers(Tag.IMAGE_POSITION, 3);
        double[] cosines = attributes.numbers(Tag.IMAGE_ORIENTATION, 6);
        double[] spacing = attributes.numbers(Tag.PIXEL_SPACING, 2);
        var along = new Vector3(cosines[0], cosines[1], cosines[2]);
        var down = new Vector3(cosines[3], cosines[4], cosines[5]);
        if (Math.abs(along.length() - 1) + Math.abs(down.length() - 1) + Math.abs(along.dot(down)) > 0.01) {
            throw Attributes.invalid(Tag.IMAGE_ORIENTATION);
        }
        if (Math.min(spacing[0], spacing[1]) < FINEST_MM || Math.max(spacing[0], spacing[1]) > COARSEST_MM) {
            throw new BadFile("has a pixel spacing outside the limit of " + FINEST_MM + " to " + COARSEST_MM + " mm");
        }
        // The first spacing is the one between rows.
        return new Slice(
                file,
                frame,
                attributes,
                columns,
                rows,
                new Vector3(position[0], position[1], position[2]),
                along.unit().times(spacing[1]),
                down.unit().times(spacing[0]));
    }

    /** For the user. */
    String name() {
        return frame.isPresent() ? file + " (frame " + (frame.getAsInt() + 1) + ")" : file;
    }

    /** Its number in the order of scanning, or empty. */
    String number() {
        return attributes.text(frame.isPresent() ? Tag.IN_STACK_POSITION : Tag.INSTANCE_NUMBER);
    }

    Vector3 normal() {
        return columnStep.cross(rowStep).unit();
    }

    /** Whether the two have the same size, spacing and orientation, to a tenth of a millimetre at the far corner. */
    boolean stacksWith(Slice other) {
        return columns == other.columns
                && rows == other.rows
                && columns * columnStep.distanceTo(other.columnStep) + rows * rowStep.distanceTo(other.rowStep) < 0.1;
    }

    /** Leaves the file's name out, so that no log can show it. */
    @Override
    public String toString() {
        return "Slice at " + positionMm;
    }
}
