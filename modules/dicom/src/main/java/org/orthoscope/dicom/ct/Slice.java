package org.orthoscope.dicom.ct;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipException;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Vector3;

/**
 * One CT image whose header has been checked. Its pixels stay in the file until they are asked for.
 *
 * @param name the file's path within the folder that the user chose
 * @param positionMm the centre of the first pixel
 * @param columnStep from one pixel to the next in a row
 * @param rowStep from one row to the next
 */
record Slice(
        Path file,
        String name,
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

    /** Empty for a file that is not a CT slice, such as a report, a scout view or a viewer program. */
    static Optional<Slice> read(Path file, String name) throws BadSlice {
        try (var parser = new Parser(Files.newInputStream(file))) {
            if (Files.size(file) == 0) {
                throw new BadSlice("is empty");
            }
            Optional<Attributes> header = parser.header();
            if (header.filter(Slice::namesNoKind).isPresent()) {
                throw new BadSlice("is truncated, or does not say what it holds");
            }
            if (header.filter(Slice::isCt).isEmpty()) {
                return Optional.empty();
            }
            if (!parser.reachedPixels()) {
                throw new BadSlice("is truncated, or holds no picture");
            }
            return Optional.of(of(file, name, header.get()));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Every DICOM file has a modality, except the index of a disc. */
    private static boolean namesNoKind(Attributes attributes) {
        return attributes.text(Tag.MODALITY).isEmpty()
                && !attributes.text(Tag.STORED_CLASS).equals(DIRECTORY_CLASS);
    }

    private static boolean isCt(Attributes attributes) {
        String type = attributes.text(Tag.IMAGE_TYPE);
        return attributes.text(Tag.MODALITY).equals("CT")
                && !type.contains("LOCALIZER")
                && !type.contains("SCREEN SAVE");
    }

    private static Slice of(Path file, String name, Attributes attributes) throws BadSlice {
        Syntax.of(attributes.text(Tag.TRANSFER_SYNTAX));
        if (attributes.optionalNumber(Tag.NUMBER_OF_FRAMES).orElse(1) != 1) {
            throw new BadSlice("is a multi-frame (Enhanced CT) image, which Orthoscope does not read");
        }
        int columns = attributes.unsignedShort(Tag.COLUMNS);
        int rows = attributes.unsignedShort(Tag.ROWS);
        if (Math.min(columns, rows) < 2 || Math.max(columns, rows) > LIMIT_SIDE) {
            throw new BadSlice(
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
            throw new BadSlice("has a pixel spacing outside the limit of " + FINEST_MM + " to " + COARSEST_MM + " mm");
        }
        // The first spacing is the one between rows.
        return new Slice(
                file,
                name,
                attributes,
                columns,
                rows,
                new Vector3(position[0], position[1], position[2]),
                along.unit().times(spacing[1]),
                down.unit().times(spacing[0]));
    }

    /** The pixels in Hounsfield units, row by row. */
    short[] hounsfield() throws BadSlice, UnusableInput {
        try (var parser = new Parser(Files.newInputStream(file))) {
            parser.header();
            return Pixels.hounsfield(this, parser.pixels());
        } catch (IOException e) {
            throw unreadable(e);
        }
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

    private static BadSlice unreadable(IOException e) {
        return new BadSlice(
                e instanceof EOFException
                        ? "is truncated"
                        : e instanceof ZipException ? "is damaged" : "cannot be read",
                e);
    }

    /** Leaves the file's name out, so that no log can show it. */
    @Override
    public String toString() {
        return "Slice at " + positionMm;
    }
}
