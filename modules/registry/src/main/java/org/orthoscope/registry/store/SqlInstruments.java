package org.orthoscope.registry.store;

import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Instruments;
import org.orthoscope.registry.Names;

/** The table of instruments. */
@ServiceProvider(service = Instruments.class)
public final class SqlInstruments implements Instruments {
    private final Store store;

    /** For {@code Lookup}. */
    public SqlInstruments() {
        this(Store.DEFAULT);
    }

    SqlInstruments(Store store) {
        this.store = store;
    }

    @Override
    public List<Instrument> list() throws UnusableInput {
        return store.read(STANDARD, SqlInstruments::read);
    }

    @Override
    public void replace(List<Instrument> seen, List<Instrument> instruments) throws UnusableInput {
        store.change(change -> {
            Sql sql = change.sql();
            if (!read(sql).equals(seen)) {
                throw new UnusableInput("Someone else has changed the list of instruments. Open it again.");
            }
            sql.execute("DELETE FROM instrument");
            Set<String> names = new HashSet<>();
            var detail = new StringJoiner("; ").setEmptyValue("The standard list");
            for (Instrument instrument : instruments) {
                String name = Names.line(instrument.name(), "instrument's name");
                if (name.isEmpty() || !names.add(Names.key(name))) {
                    throw new UnusableInput("An instrument has no name, or the same as another. Give each its own.");
                }
                sql.insert("instrument (id, name, size_mm)", names.size(), name, instrument.sizeMm());
                detail.add(name + ": " + instrument.sizeMm() + " mm");
            }
            change.audit("instruments changed", Optional.empty(), detail.toString());
            return instruments;
        });
    }

    private static List<Instrument> read(Sql sql) throws SQLException, UnusableInput {
        List<Instrument> own = sql.query(
                "SELECT * FROM instrument ORDER BY id",
                row -> new Instrument(row.getString("name"), row.getDouble("size_mm")));
        return own.isEmpty() ? STANDARD : own;
    }
}
