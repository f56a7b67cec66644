package org.orthoscope.procedure.filing;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;

/** A folder with one file for each waiting filing. */
public final class FolderSpool implements Spool {
    private static final Logger LOG = Logger.getLogger(FolderSpool.class.getName());
    private static final Pattern NAME = Pattern.compile("\\d{12}\\.zip");

    private final Path folder;

    public FolderSpool(Path folder) {
        this.folder = folder;
    }

    @Override
    public List<Long> numbers() throws UnusableInput {
        return Files.notExists(folder)
                ? List.of()
                : UserFiles.filesIn(folder).stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .filter(NAME.asMatchPredicate())
                        .map(name -> Long.valueOf(name.substring(0, name.indexOf('.'))))
                        .toList();
    }

    @Override
    public void write(long number, Filing filing) throws UnusableInput {
        PrivateFolder.create(folder);
        if (Files.exists(file(number))) {
            throw new UnusableInput(file(number) + " exists, and is not replaced.");
        }
        UserFiles.writeThrough(file(number), draft -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                FilingFormat.write(filing, out);
            }
            return draft;
        });
    }

    @Override
    public Filing read(long number) throws UnusableInput {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file(number)))) {
            return FilingFormat.read(in);
        } catch (IOException | IllegalArgumentException | DateTimeException e) {
            // Without the cause, whose text could quote a patient's ID.
            throw new UnusableInput(
                    "Something that waited at this station cannot be read, and was not filed. Its file is kept in "
                            + folder + ".");
        }
    }

    @Override
    public void delete(long number) {
        try {
            Files.deleteIfExists(file(number));
        } catch (IOException e) {
            LOG.info("A filing that has arrived could not be deleted. It will be delivered again, without effect.");
        }
    }

    @Override
    public void setAside(long number) {
        try {
            Files.move(file(number), folder.resolve("unreadable-" + UUID.randomUUID() + ".zip"));
        } catch (IOException e) {
            LOG.info("An unreadable filing stays where it is");
        }
    }

    private Path file(long number) {
        return folder.resolve(String.format(Locale.ROOT, "%012d.zip", number));
    }
}
