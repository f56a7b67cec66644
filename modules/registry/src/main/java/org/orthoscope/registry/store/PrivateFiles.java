package org.orthoscope.registry.store;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import org.orthoscope.base.UnusableInput;

/** Files that only their owner can read. Where there are no POSIX permissions, the user's profile protects them. */
final class PrivateFiles {
    /** Fills a file. */
    @FunctionalInterface
    interface Content<E extends Exception> {
        void writeTo(OutputStream out) throws IOException, UnusableInput, E;
    }

    static final String DRAFT = ".part";

    private PrivateFiles() {}

    static void createFolder(Path folder) throws IOException {
        if (isPosix(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(folder);
        }
    }

    static void restrict(Path file) throws IOException {
        if (isPosix(file)) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        }
    }

    static void write(Path file, String text) throws IOException, UnusableInput {
        createFolder(folderOf(file));
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes whole or not at all. */
    static <E extends Exception> void write(Path file, Content<E> content) throws IOException, UnusableInput, E {
        // A temporary file is private from its first byte.
        Path draft = Files.createTempFile(folderOf(file), ".orthoscope-", DRAFT);
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                content.writeTo(out);
            }
            replace(file, draft);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Puts a finished draft in a file's place, so that even a power cut leaves one or the other whole. */
    static void replace(Path file, Path draft) throws IOException {
        try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            written.force(true);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        if (isPosix(file)) {
            try (FileChannel folder = FileChannel.open(folderOf(file), StandardOpenOption.READ)) {
                folder.force(true);
            }
        }
    }

    /** Opens a file to write, and creates it and its folder if need be. */
    static FileChannel open(Path file) throws IOException {
        createFolder(folderOf(file));
        if (file.toFile().createNewFile()) {
            restrict(file);
        }
        return FileChannel.open(file, StandardOpenOption.WRITE);
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}
