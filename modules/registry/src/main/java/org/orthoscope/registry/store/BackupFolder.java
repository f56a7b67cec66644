package org.orthoscope.registry.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;

/** Where one registry's automatic backups are kept. Only the daily ones are ever deleted. */
record BackupFolder(Path path) {
    static final int DAILY_KEPT = 14;

    private static final Pattern DAILY = Pattern.compile("daily-\\d{4}-\\d\\d-\\d\\d\\.zip");
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HHmmss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    static BackupFolder of(Path home, Database database) {
        return new BackupFolder(home.resolve("backups").resolve(database.tag()));
    }

    /** A time as part of a file's name. */
    static String moment(Instant time) {
        return MOMENT.format(time);
    }

    Path daily(Instant now) {
        return path.resolve("daily-" + LocalDate.ofInstant(now, ZoneOffset.UTC) + ".zip");
    }

    /** Keeps a backup from just before an event, such as "restore". */
    Path keepBefore(String event, Sql sql, Instant now, Progress progress) throws SQLException, UnusableInput {
        create();
        return new BackupWriter(sql, progress).write(path.resolve("before-" + event + "-" + moment(now) + ".zip"), now);
    }

    /** Newest first. */
    List<Path> dailies() throws UnusableInput {
        return Files.notExists(path)
                ? List.of()
                : UserFiles.filesIn(path).stream()
                        .filter(file ->
                                DAILY.matcher(file.getFileName().toString()).matches())
                        .sorted(Comparator.reverseOrder())
                        .toList();
    }

    /** Of every kind, newest first. */
    List<Path> all() throws UnusableInput {
        return Files.notExists(path)
                ? List.of()
                : UserFiles.filesIn(path).stream()
                        .filter(file -> file.toString().endsWith(".zip"))
                        .sorted(Comparator.comparingLong(
                                        (Path file) -> file.toFile().lastModified())
                                .reversed())
                        .toList();
    }

    void create() throws UnusableInput {
        try {
            PrivateFiles.createFolder(path);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** Drops the oldest dailies, and drafts that a crash left. The one just written stays even if the clock is wrong. */
    void rotate(Path written) throws UnusableInput {
        Instant abandoned = Instant.now().minus(Duration.ofDays(1));
        try (Stream<Path> files = Files.list(path)) {
            Stream<Path> drafts = files.filter(file -> file.toString().endsWith(PrivateFiles.DRAFT)
                    && file.toFile().lastModified() < abandoned.toEpochMilli());
            Stream<Path> oldest =
                    dailies().stream().filter(file -> !file.equals(written)).skip(DAILY_KEPT - 1);
            for (Path file : Stream.concat(drafts, oldest).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private UnusableInput unusable(IOException e) {
        return new UnusableInput("Backups cannot be kept in " + path + ". Check the disk's space and permissions.", e);
    }
}
