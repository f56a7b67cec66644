package org.orthoscope.dicom.ct;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.file.BadFile;

/** A folder with its subfolders, or a single file. */
record FolderExport(Path path) implements Export {
    static final int LIMIT_DEPTH = 12;

    @Override
    public List<String> names(Rejects rejects) throws UnusableInput {
        List<Path> files = new ArrayList<>();
        var visitor = new SimpleFileVisitor<Path>() {
            private int visited;

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes kind) {
                if (kind.isRegularFile()) {
                    files.add(file);
                } else if (kind.isDirectory()) {
                    reject(file, "lies deeper than the limit of " + LIMIT_DEPTH + " folders");
                }
                return count();
            }

            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes kind) {
                return count();
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                reject(file, "cannot be read");
                return count();
            }

            private void reject(Path file, String predicate) {
                rejects.add(nameOf(file), new BadFile(predicate));
            }

            private FileVisitResult count() {
                return ++visited > LIMIT_FILES ? FileVisitResult.TERMINATE : FileVisitResult.CONTINUE;
            }
        };
        try {
            Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), LIMIT_DEPTH, visitor);
        } catch (IOException e) {
            throw new UnusableInput(path + " cannot be read. Check its permissions.", e);
        }
        if (visitor.visited > LIMIT_FILES) {
            throw Export.tooManyFiles(path);
        }
        return files.stream().sorted().map(this::nameOf).toList();
    }

    private String nameOf(Path file) {
        return String.valueOf(file.equals(path) ? file.getFileName() : path.relativize(file));
    }

    @Override
    public InputStream open(String name) throws IOException {
        return Files.newInputStream(Files.isDirectory(path) ? path.resolve(name) : path);
    }

    @Override
    public void close() {}
}
