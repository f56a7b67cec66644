package org.orthoscope.base;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Reads and writes the files that users name, and explains in their words what went wrong. */
public final class UserFiles {
    private UserFiles() {}

    /** Refuses a path that is missing, a folder, unreadable or empty. */
    public static void requireReadable(Path file) throws UnusableInput {
        if (Files.isDirectory(file)) {
            throw new UnusableInput(file + " is a folder. Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.isRegularFile(file) && in.read() < 0) {
                throw new UnusableInput(file + " is empty. Save or copy it again.");
            }
        } catch (NoSuchFileException e) {
            throw new UnusableInput(file + " does not exist. Check its name and folder.", e);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /**
     * Reads text in UTF-8, in UTF-16 with a byte-order mark, or failing those in Windows-1252.
     *
     * @param limitMegabytes a larger file is refused
     */
    public static String readText(Path file, int limitMegabytes) throws UnusableInput {
        return read(file, limitMegabytes).text();
    }

    /** A file's text, and whether it was not Unicode. */
    record Decoded(String text, boolean windows1252) {}

    static Decoded read(Path file, int limitMegabytes) throws UnusableInput {
        requireReadable(file);
        int limit = limitMegabytes << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw new UnusableInput(file + " is larger than the limit of " + limitMegabytes
                        + " MB. Check that it is the right file.");
            }
            return unicode(bytes)
                    .map(text -> new Decoded(text.startsWith("\uFEFF") ? text.substring(1) : text, false))
                    .orElseGet(() -> new Decoded(new String(bytes, Charset.forName("windows-1252")), true));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Writes a file whole or not at all: an older file of that name stays until the new one is on the disk. */
    public static void write(Path file, byte[] content) throws UnusableInput {
        writeThrough(file, draft -> Files.write(draft, content));
    }

    /** Fills an empty file that will take another's place. */
    @FunctionalInterface
    public interface Drafting<T> {
        T fill(Path draft) throws IOException, UnusableInput;
    }

    /** As {@link #write}, for content that is too large to hold in memory. */
    public static <T> T writeThrough(Path file, Drafting<T> drafting) throws UnusableInput {
        if (Files.isDirectory(file)) {
            throw new UnusableInput(file + " is a folder. Name a file to write.");
        }
        Path draft = file.resolveSibling(".orthoscope-" + UUID.randomUUID() + ".part");
        try {
            try {
                T result = drafting.fill(Files.createFile(draft));
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                return result;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (NoSuchFileException e) {
            throw new UnusableInput("The folder for " + file + " does not exist. Create it first.", e);
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Refuses to write a result over what it is made from. */
    public static void requireDistinct(Path input, Path output) throws UnusableInput {
        try {
            if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
                throw new UnusableInput("Writing " + output + " would replace the input. Choose another name.");
            }
        } catch (IOException e) {
            throw unreadable(input, e);
        }
    }

    /** The files in a folder, by name, without hidden ones. */
    public static List<Path> filesIn(Path folder) throws UnusableInput {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> Files.isRegularFile(entry)
                            && !entry.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
    }

    /** Creates a folder, with its parents, unless it exists. */
    public static void createFolder(Path folder) throws UnusableInput {
        if (Files.isRegularFile(folder)) {
            throw new UnusableInput(folder + " is a file. Name a folder.");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    private static Optional<String> unicode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        if (mark == 0xFEFF || mark == 0xFFFE) {
            return Optional.of(new String(bytes, StandardCharsets.UTF_16));
        }
        try {
            return Optional.of(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString());
        } catch (CharacterCodingException notUtf8) {
            return Optional.empty();
        }
    }

    private static UnusableInput unreadable(Path file, IOException e) {
        return new UnusableInput(file + " cannot be read: " + cause(e) + ". Check the file and its permissions.", e);
    }

    private static UnusableInput unwritable(Path file, IOException e) {
        return new UnusableInput(file + " cannot be written: " + cause(e) + ". Choose another place.", e);
    }

    private static String cause(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return Objects.requireNonNullElse(reason, "the system refused");
    }
}
