package org.orthoscope.dicom.ct;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.orthoscope.base.UnusableInput;

/** The files that the user named, however they are packed. Threads may share it. */
sealed interface Export extends AutoCloseable permits FolderExport, ZipExport {
    int LIMIT_FILES = 50_000;

    /** A folder, a ZIP, or one file, which may be a whole Enhanced CT. */
    static Export at(Path path) throws UnusableInput {
        if (!Files.exists(path)) {
            throw new UnusableInput(path + " does not exist. Name the folder or the ZIP that holds the CT.");
        }
        return ZipExport.isZip(path) ? new ZipExport(path) : new FolderExport(path);
    }

    /** Each file's path within the export, in order. */
    List<String> names(Rejects rejects) throws UnusableInput;

    /** Where the export keeps checksums, reading on to the file's end checks it. */
    InputStream open(String name) throws IOException;

    @Override
    void close() throws UnusableInput;

    static UnusableInput tooManyFiles(Path path) {
        return new UnusableInput(path + " holds more than the limit of " + LIMIT_FILES + " files. Export one study.");
    }
}
