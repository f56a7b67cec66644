package org.orthoscope.registry.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A backup is a ZIP archive: a manifest, then each table with one JSON object a row, then the count of each table's
 * rows. docs/administration.md describes it.
 */
final class BackupFormat {
    static final String NAME = "orthoscope-backup";
    static final int VERSION = 1;
    static final String MANIFEST = "manifest.json";
    static final String COUNTS = "counts.json";
    static final String ROWS = ".jsonl";

    /** Each comes after those that it refers to. */
    static final List<String> TABLES = List.of(
            "clinic",
            "scope",
            "rigid_telescope",
            "calibration",
            "active_calibration",
            "revocation",
            "lapse",
            "calibration_file",
            "calibration_picture",
            "clinical_procedure",
            "procedure_detail",
            "snapshot",
            "snapshot_detail",
            "snapshot_picture",
            "recording",
            "measurement",
            "instrument",
            "site",
            "letterhead",
            "audit_entry");

    /** Leaves the archive open between entries, and takes a picture of any size as one string. */
    static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    /** The kinds of column, which both databases have under names of their own. */
    enum Kind {
        INTEGER,
        REAL,
        BOOLEAN,
        TEXT,
        BYTES,
        DATE,
        INSTANT
    }

    private BackupFormat() {}

    /** A table's columns in their order. They are asked of the database, so a migration needs no change here. */
    static Map<String, Kind> columns(Sql sql, String table) throws SQLException {
        try (PreparedStatement statement =
                        sql.connection().prepareStatement("SELECT * FROM " + table + " WHERE 1 = 0");
                ResultSet none = statement.executeQuery()) {
            ResultSetMetaData about = none.getMetaData();
            Map<String, Kind> columns = new LinkedHashMap<>();
            for (int i = 1; i <= about.getColumnCount(); i++) {
                columns.put(about.getColumnLabel(i).toLowerCase(Locale.ROOT), kindOf(about.getColumnType(i)));
            }
            return columns;
        }
    }

    private static Kind kindOf(int sqlType) {
        return switch (sqlType) {
            case Types.INTEGER, Types.BIGINT -> Kind.INTEGER;
            case Types.DOUBLE -> Kind.REAL;
            case Types.BOOLEAN, Types.BIT -> Kind.BOOLEAN;
            case Types.VARCHAR -> Kind.TEXT;
            case Types.BINARY, Types.VARBINARY -> Kind.BYTES;
            case Types.DATE -> Kind.DATE;
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> Kind.INSTANT;
            default -> throw new IllegalStateException("A backup cannot hold a column of SQL type " + sqlType);
        };
    }
}
