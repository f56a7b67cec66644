package org.orthoscope.procedure.filing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;

/** A folder for patients' data, which only its owner can enter. Without POSIX permissions, the user's profile protects it. */
public final class PrivateFolder {
    private PrivateFolder() {}

    public static void create(Path folder) throws UnusableInput {
        if (!Files.isDirectory(folder)) {
            UserFiles.createFolder(folder);
            try {
                if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
                }
            } catch (IOException e) {
                throw new UnusableInput(folder + " cannot be closed to other users. Check its owner.", e);
            }
        }
    }
}
