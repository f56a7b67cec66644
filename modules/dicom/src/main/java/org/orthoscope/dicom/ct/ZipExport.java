package org.orthoscope.dicom.ct;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.file.BadFile;

/**
 * A ZIP, read in place, so that no copy of a patient's files is left on the disk. The limits are checked on its
 * directory before anything is inflated, and no file may then inflate to more than the directory says.
 */
final class ZipExport implements Export {
    static final int LIMIT_GIGABYTES = 4;

    private static final byte[] SIGNATURE = {'P', 'K', 3, 4};

    private final Path path;
    private final ZipFile zip;

    ZipExport(Path path) throws UnusableInput {
        this.path = path;
        try {
            // The format's own encoding, for the names that are not marked as UTF-8.
            zip = new ZipFile(path.toFile(), Charset.forName("IBM437"));
        } catch (IOException | IllegalArgumentException e) {
            String cause = String.valueOf(e.getMessage());
            throw new UnusableInput(
                    path
                            + (cause.contains("encrypted")
                                    ? " is protected by a password. Unpack it, and name the folder."
                                    : cause.contains("compression method")
                                            ? " is packed by a method other than Deflate. Unpack it, and name the folder."
                                            : " is a damaged or incomplete ZIP. Copy or export it again."),
                    e);
        }
    }

    /** By its content, whatever its name. */
    static boolean isZip(Path path) throws UnusableInput {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(path)) {
            return Arrays.equals(in.readNBytes(SIGNATURE.length), SIGNATURE);
        } catch (IOException e) {
            throw new UnusableInput(path + " cannot be read. Check its permissions.", e);
        }
    }

    @Override
    public List<String> names(Rejects rejects) throws UnusableInput {
        if (zip.size() > LIMIT_FILES) {
            throw Export.tooManyFiles(path);
        }
        SortedSet<String> names = new TreeSet<>();
        long allowance = (long) LIMIT_GIGABYTES << 30;
        for (ZipEntry entry : zip.stream().filter(it -> !it.isDirectory()).toList()) {
            if (entry.getSize() < 0 || entry.getSize() > allowance) {
                throw new UnusableInput(path + " unpacks to more than the limit of " + LIMIT_GIGABYTES
                        + " GB. Export the chest CT alone.");
            }
            allowance -= entry.getSize();
            if (!names.add(entry.getName())) {
                rejects.add(entry.getName(), new BadFile("is in the ZIP more than once, and only one can be read"));
            }
        }
        return List.copyOf(names);
    }

    @Override
    public InputStream open(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new FileNotFoundException();
        }
        return new Verified(zip.getInputStream(entry), entry);
    }

    @Override
    public void close() throws UnusableInput {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UnusableInput(path + " cannot be read. Check the drive that it is on.", e);
        }
    }

    /** {@link ZipFile} checks neither the size nor the checksum of what it inflates. */
    private static final class Verified extends InputStream {
        private final InputStream in;
        private final ZipEntry entry;
        private final CRC32 checksum = new CRC32();
        private long size;

        Verified(InputStream in, ZipEntry entry) {
            this.in = in;
            this.entry = entry;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = in.read(bytes, offset, length);
            if (count > 0) {
                checksum.update(bytes, offset, count);
                size += count;
            }
            if (size > entry.getSize() || (count < 0 && checksum.getValue() != entry.getCrc())) {
                throw new ZipException("The file is not what the directory says");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
