package org.orthoscope.registry.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.Progress;
import org.orthoscope.base.Typed;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.base.UserFiles;

/** Reads the {@link BackupFormat}. Only names that the database already has ever reach a statement's text. */
final class BackupReader {
    private final Path file;

    BackupReader(Path file) {
        this.file = file;
    }

    /** Refuses a file that is not a backup, or is too new for this release. */
    Map<String, String> manifest() throws UnusableInput {
        UserFiles.requireReadable(file);
        Map<String, String> manifest;
        try (ZipInputStream zip = open()) {
            ZipEntry first = zip.getNextEntry();
            manifest = first != null && first.getName().equals(BackupFormat.MANIFEST) ? fields(zip) : Map.of();
        } catch (IOException | IllegalArgumentException e) {
            throw damaged();
        }
        if (!BackupFormat.NAME.equals(manifest.get("format"))) {
            throw new UnusableInput(file + " is not an Orthoscope backup. Choose a file that \"backup\" wrote.");
        }
        if (isAbove(manifest.get("version"), BackupFormat.VERSION)
                || isAbove(manifest.get("schema"), Schema.CURRENT.version())) {
            throw new UnusableInput(file + " was written by a newer Orthoscope. Update Orthoscope to restore it.");
        }
        return manifest;
    }

    /** Fills the emptied tables. A fault may show only at the file's end, so the caller must be ready to roll back. */
    void copyInto(Sql sql, Progress progress) throws SQLException, UnusableInput {
        Map<String, String> counts = new HashMap<>();
        try (ZipInputStream zip = open()) {
            // The stream checks an entry's CRC when it moves to the next.
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String table = entry.getName().replace(BackupFormat.ROWS, "");
                if (BackupFormat.TABLES.contains(table)) {
                    double done = (double) counts.size() / BackupFormat.TABLES.size();
                    counts.put(
                            table, Long.toString(copyTable(zip, sql, table, () -> progress.step("Restoring", done))));
                } else if (entry.getName().equals(BackupFormat.COUNTS)
                        && counts.containsKey("clinic")
                        && fields(zip).equals(counts)) {
                    return;
                }
            }
            throw damaged();
        } catch (IOException | IllegalArgumentException | DateTimeException e) {
            throw damaged();
        } catch (SQLException e) {
            // These classes of state mean a bad value and a broken constraint.
            if (String.valueOf(e.getSQLState()).matches("2[23].*")) {
                throw damaged();
            }
            throw e;
        }
    }

    private long copyTable(InputStream in, Sql sql, String table, Runnable onRow)
            throws IOException, SQLException, UnusableInput {
        Map<String, BackupFormat.Kind> columns = BackupFormat.columns(sql, table);
        long count = 0;
        try (JsonParser json = BackupFormat.JSON.createParser(in)) {
            for (; json.nextToken() != null; count++) {
                onRow.run();
                Map<String, Object> row = new LinkedHashMap<>();
                while (json.nextValue() != JsonToken.END_OBJECT) {
                    BackupFormat.Kind kind = columns.get(json.currentName());
                    if (kind == null) {
                        throw damaged();
                    }
                    row.put(json.currentName(), value(json, kind));
                }
                if (table.equals("clinic")) {
                    sql.execute(
                            "UPDATE clinic SET " + String.join(" = ?, ", row.keySet()) + " = ?",
                            row.values().toArray());
                } else {
                    sql.insert(
                            table + " (" + String.join(", ", row.keySet()) + ")",
                            row.values().toArray());
                }
            }
        }
        return count;
    }

    private static Object value(JsonParser json, BackupFormat.Kind kind) throws IOException {
        return switch (kind) {
            case INTEGER -> json.getLongValue();
            // As text, because JSON has no number for an infinite bound.
            case REAL -> Double.parseDouble(json.getText());
            case BOOLEAN -> json.getBooleanValue();
            case TEXT -> json.getText();
            case BYTES -> json.getBinaryValue();
            case DATE -> LocalDate.parse(json.getText());
            case INSTANT -> Instant.parse(json.getText());
        };
    }

    private static Map<String, String> fields(InputStream in) throws IOException {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser json = BackupFormat.JSON.createParser(in)) {
            while (json.nextValue() != null) {
                if (json.currentToken().isScalarValue()) {
                    fields.put(json.currentName(), json.getText());
                }
            }
        }
        return fields;
    }

    private static boolean isAbove(@Nullable String version, int known) {
        return !(Typed.number(String.valueOf(version)).orElse(Double.NaN) <= known);
    }

    private ZipInputStream open() throws IOException {
        return new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    /** Without a cause, whose text could quote a row. */
    private UnusableInput damaged() {
        return new UnusableInput(file + " is damaged or cut short. Nothing was changed. Choose another backup.");
    }
}
