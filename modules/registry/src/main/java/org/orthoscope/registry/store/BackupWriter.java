package org.orthoscope.registry.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;

/** Writes what one transaction sees in the {@link BackupFormat}, a few rows at a time. */
final class BackupWriter {
    private static final int PAGE = 2000;
    private static final int PAGE_OF_LARGE_VALUES = 8;

    private final Sql sql;
    private final Progress progress;

    BackupWriter(Sql sql, Progress progress) {
        this.sql = sql;
        this.progress = progress;
    }

    /** Returns the file. */
    Path write(Path file, Instant now) throws SQLException, UnusableInput {
        try {
            PrivateFiles.<SQLException>write(file, out -> writeArchive(out, now));
            return file;
        } catch (IOException e) {
            throw new UnusableInput(
                    "The backup " + file + " cannot be written. Check that its folder exists, that you may write"
                            + " there, and that the disk has room.",
                    e);
        }
    }

    private void writeArchive(OutputStream out, Instant now) throws IOException, SQLException, UnusableInput {
        try (var zip = new ZipOutputStream(out)) {
            // Most of the bulk is pictures that are compressed already.
            zip.setLevel(Deflater.BEST_SPEED);
            try (JsonGenerator json = entry(zip, BackupFormat.MANIFEST)) {
                json.writeStartObject();
                json.writeStringField("format", BackupFormat.NAME);
                json.writeNumberField("version", BackupFormat.VERSION);
                json.writeNumberField("schema", Schema.versionOf(sql));
                json.writeNumberField("revision", Store.revision(sql));
                json.writeStringField("writtenAt", now.toString());
                json.writeEndObject();
            }
            Map<String, Long> counts = new LinkedHashMap<>();
            List<String> tables = tables();
            for (String table : tables) {
                Progress part =
                        progress.part((double) counts.size() / tables.size(), (counts.size() + 1.0) / tables.size());
                try (JsonGenerator json = entry(zip, table + BackupFormat.ROWS)) {
                    counts.put(table, writeTable(table, json, part));
                }
            }
            try (JsonGenerator json = entry(zip, BackupFormat.COUNTS)) {
                json.writeStartObject();
                for (Map.Entry<String, Long> count : counts.entrySet()) {
                    json.writeNumberField(count.getKey(), count.getValue());
                }
                json.writeEndObject();
            }
        }
    }

    /** Before a migration, the tables that it will add are not there yet. */
    private List<String> tables() throws SQLException, UnusableInput {
        List<String> present = sql.query(
                "SELECT LOWER(table_name) FROM information_schema.tables WHERE table_schema = CURRENT_SCHEMA",
                row -> row.getString(1));
        return BackupFormat.TABLES.stream().filter(present::contains).toList();
    }

    private static JsonGenerator entry(ZipOutputStream zip, String name) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        return BackupFormat.JSON.createGenerator(zip).setRootValueSeparator(null);
    }

    private long writeTable(String table, JsonGenerator json, Progress part)
            throws IOException, SQLException, UnusableInput {
        Map<String, BackupFormat.Kind> columns = BackupFormat.columns(sql, table);
        int page = columns.containsKey("crc32") ? PAGE_OF_LARGE_VALUES : PAGE;
        long end = sql.number("SELECT MAX(id) FROM " + table);
        long count = 0;
        try (PreparedStatement next =
                sql.connection().prepareStatement("SELECT * FROM " + table + " WHERE id > ? AND id <= ? ORDER BY id")) {
            for (long done = 0; done < end; done += page) {
                part.step("Writing the backup", (double) done / end);
                next.setLong(1, done);
                next.setLong(2, done + page);
                try (ResultSet rows = next.executeQuery()) {
                    for (; rows.next(); count++) {
                        writeRow(rows, columns, json);
                    }
                }
            }
        }
        return count;
    }

    private static void writeRow(ResultSet row, Map<String, BackupFormat.Kind> columns, JsonGenerator json)
            throws IOException, SQLException {
        json.writeStartObject();
        for (Map.Entry<String, BackupFormat.Kind> column : columns.entrySet()) {
            String name = column.getKey();
            if (row.getObject(name) != null) {
                json.writeFieldName(name);
                json.writeObject(
                        switch (column.getValue()) {
                            case INTEGER -> row.getLong(name);
                            case REAL -> row.getDouble(name);
                            case BOOLEAN -> row.getBoolean(name);
                            case TEXT -> row.getString(name);
                            case BYTES -> row.getBytes(name);
                            case DATE -> row.getObject(name, LocalDate.class).toString();
                            case INSTANT -> Sql.instant(row, name).toString();
                        });
            }
        }
        json.writeEndObject();
        json.writeRaw('\n');
    }
}
