package org.orthoscope.optics.picture;

import com.twelvemonkeys.imageio.plugins.jpeg.JPEGImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.spi.IIORegistry;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;

/**
 * Reads and writes PNG, JPEG, BMP and TIFF. A file's content decides how it is read, not its name.
 *
 * <p>Pixels are taken in the order in which they are stored, and EXIF orientation is ignored. A lens is fixed to its
 * sensor, so turning some pictures upright would mix up views of the same lens.
 */
public final class PictureFiles {
    /** The usual endings of the files that can be read and written, in lower case. */
    public static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg", "bmp", "tif", "tiff");

    private static final long LIMIT_PIXELS = 100_000_000;
    private static final Set<String> FORMATS = Set.of("png", "jpeg", "bmp", "tif", "tiff", "bigtiff");

    static {
        // ImageIO looks for plug-ins once, through whichever class loader is current, and may miss a module's.
        IIORegistry.getDefaultInstance().registerServiceProvider(new JPEGImageReaderSpi());
        IIORegistry.getDefaultInstance().registerServiceProvider(new TIFFImageReaderSpi());
    }

    private PictureFiles() {}

    /** Reads a picture whole. One that is cut short or damaged is refused, never padded. */
    public static Picture read(Path file) throws UnusableInput {
        UserFiles.requireReadable(file);
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            ImageReader reader = readerFor(file, in);
            try {
                reader.setInput(in);
                return decode(file, reader);
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException e) {
            // Decoders meet damage with all kinds of unchecked exceptions.
            throw new UnusableInput(damaged(file), e);
        }
    }

    /** Writes a picture in the format that the file's extension names. */
    public static void write(Picture picture, Path file) throws UnusableInput {
        if (!hasPictureExtension(file)) {
            throw new UnusableInput(
                    "The name " + file + " gives no picture format. End it in .png, .jpg, .bmp or .tif.");
        }
        // By suffix, a .tif could also get the writer for BigTIFF, which few programs open.
        ImageWriter writer =
                ImageIO.getImageWritersByFormatName(extension(file)).next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        if (extension(file).startsWith("j")) {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(0.95f);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(picture.asImage(), null, null), settings);
        } catch (IOException e) {
            throw new UnusableInput("The picture cannot be stored as " + file + ". Try a name that ends in .png.", e);
        } finally {
            writer.dispose();
        }
        UserFiles.write(file, bytes.toByteArray());
    }

    /** The files in a folder that are named as pictures. Refuses a folder with none. */
    public static List<Path> in(Path folder) throws UnusableInput {
        List<Path> pictures = UserFiles.filesIn(folder).stream()
                .filter(PictureFiles::hasPictureExtension)
                .toList();
        if (pictures.isEmpty()) {
            throw new UnusableInput(folder + " holds no pictures. Name a folder with PNG, JPEG, BMP or TIFF files.");
        }
        return pictures;
    }

    public static boolean hasPictureExtension(Path file) {
        return EXTENSIONS.contains(extension(file));
    }

    private static ImageReader readerFor(Path file, ImageInputStream in) throws IOException, UnusableInput {
        for (Iterator<ImageReader> readers = ImageIO.getImageReaders(in); readers.hasNext(); ) {
            ImageReader reader = readers.next();
            if (FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                return reader;
            }
        }
        throw new UnusableInput(file + " is not a picture that Orthoscope reads. Save it as PNG, JPEG, BMP or TIFF.");
    }

    private static Picture decode(Path file, ImageReader reader) throws IOException, UnusableInput {
        if ((long) reader.getWidth(0) * reader.getHeight(0) > LIMIT_PIXELS) {
            throw new UnusableInput(file + " claims to be " + reader.getWidth(0) + "x" + reader.getHeight(0)
                    + " pixels, past the limit of 100 megapixels. Use the frame as the scope delivers it.");
        }
        // The JPEG decoder only warns of missing or corrupt data, and fills the gap with grey.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
        BufferedImage image = reader.read(0);
        if (warnings.stream().anyMatch(warning -> warning.matches("(?s).*(truncated|premature end|bad huffman).*"))) {
            throw new UnusableInput(damaged(file));
        }
        return Picture.of(image);
    }

    private static String damaged(Path file) {
        return file + " is cut short or damaged. Save or copy the picture again.";
    }

    private static String extension(Path file) {
        String name = file.toString();
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }
}
