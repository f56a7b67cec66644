package org.orthoscope.registry.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Item;

/** A measurement and the earlier ones that it replaced. */
final class Versions {
    private Versions() {}

    /** Their numbers, newest first. */
    static List<Long> of(Sql sql, long measurement) throws SQLException, UnusableInput {
        List<Long> numbers = new ArrayList<>();
        for (long id = measurement; id > 0; id = sql.number("SELECT supersedes FROM measurement WHERE id = ?", id)) {
            numbers.add(id);
        }
        return numbers;
    }

    /** The snapshots that any of them rests on. In a measurement's JSON, each whole number named "frame" is one. */
    static Set<Long> frames(Sql sql, Item measurement) throws SQLException, UnusableInput {
        Set<Long> frames = new HashSet<>(Set.of(measurement.picture()));
        for (long version : of(sql, measurement.number())) {
            String content = sql.first("SELECT content FROM measurement WHERE id = ?", row -> row.getString(1), version)
                    .orElseThrow();
            try (JsonParser json = BackupFormat.JSON.createParser(content)) {
                while (json.nextValue() != null) {
                    if (json.currentToken() == JsonToken.VALUE_NUMBER_INT && "frame".equals(json.currentName())) {
                        frames.add(json.getLongValue());
                    }
                }
            } catch (IOException notJson) {
                // An outside program may store any text, which then rests on its own snapshot alone.
            }
        }
        return frames;
    }
}
