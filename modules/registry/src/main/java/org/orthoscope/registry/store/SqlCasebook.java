package org.orthoscope.registry.store;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Recording;
import org.orthoscope.casebook.Visit;
import org.orthoscope.registry.Names;

/** Procedures as a whole, and the corrections that people make to them. */
@ServiceProvider(service = Casebook.class)
public final class SqlCasebook implements Casebook {
    private final Store store;

    /** For {@code Lookup}. */
    public SqlCasebook() {
        this(Store.DEFAULT);
    }

    /** Procedures in a folder of their own, whatever the environment says. */
    public SqlCasebook(Path home) {
        this(Store.at(home, Map.of()));
    }

    SqlCasebook(Store store) {
        this.store = store;
    }

    @Override
    public List<Visit> visits() throws UnusableInput {
        return store.read(List.of(), sql -> VisitRows.where(sql, "p.id > 0"));
    }

    @Override
    public Visit visit(long number) throws UnusableInput {
        return store.read(List.<Visit>of(), sql -> VisitRows.where(sql, "p.id = ?", number)).stream()
                .findFirst()
                .orElseThrow(() -> VisitRows.absent(number));
    }

    @Override
    public Optional<Visit> previous(Visit visit) throws UnusableInput {
        Optional<String> key = visit.patient().id().map(Names::key);
        List<Visit> earlier = key.isEmpty()
                ? List.of()
                : store.read(
                        List.of(),
                        sql -> VisitRows.where(
                                sql,
                                "p.patient_key = ? AND p.started_at < ?",
                                key,
                                visit.opening().startedAt()));
        return earlier.stream().filter(other -> !other.items().isEmpty()).findFirst();
    }

    @Override
    public Item picture(long number) throws UnusableInput {
        return store.read(Optional.<Item>empty(), sql -> ItemRows.picture(sql, number))
                .orElseThrow(() -> new UnusableInput(
                        "No snapshot or recording has the number " + number + ". Look it up in its procedure."));
    }

    @Override
    public Recording recording(long number) throws UnusableInput {
        return recording("n.id = ?", number)
                .orElseThrow(() -> new UnusableInput(
                        "Recording " + number + " is not in the registry. Open the procedure again."));
    }

    @Override
    public Optional<Recording> recording(UUID uid) throws UnusableInput {
        return recording("n.uid = ?", uid.toString());
    }

    private Optional<Recording> recording(String condition, Object value) throws UnusableInput {
        return store.read(List.<Recording>of(), sql -> ItemRows.recordings(sql, condition, value)).stream()
                .findFirst();
    }

    @Override
    public void identify(Visit visit, Patient patient) throws UnusableInput {
        if (patient.id().isEmpty()) {
            throw new UnusableInput("The patient ID is empty. Type the ID under which to file the procedure.");
        }
        store.change(change -> {
            VisitRows.identify(change, VisitRows.reread(change.sql(), visit), patient);
            return patient;
        });
    }

    @Override
    public void setNote(Visit visit, String note) throws UnusableInput {
        String checked = Names.note(note, "note");
        store.change(change -> {
            if (!VisitRows.reread(change.sql(), visit).note().equals(visit.note())) {
                throw new UnusableInput("Someone else has changed the note. Copy your words, and open it again.");
            }
            VisitRows.requireDetail(change.sql(), visit);
            change.sql().execute("UPDATE procedure_detail SET note = ? WHERE id = ?", checked, visit.number());
            change.audit("note changed", Optional.empty(), "Procedure " + visit.number());
            return checked;
        });
    }

    @Override
    public void label(Item item, String site) throws UnusableInput {
        String checked = Names.line(site, "site");
        store.change(change -> {
            ItemRows.around(change.sql(), item);
            ItemRows.label(change.sql(), item, checked);
            change.audit("site set", Optional.empty(), item.title());
            return checked;
        });
    }

    @Override
    public List<Item> boundTo(Item item) throws UnusableInput {
        return store.read(List.of(), sql -> Ties.around(sql, item).boundTo(item));
    }

    @Override
    public void move(List<Item> items, Visit to) throws UnusableInput {
        store.change(change -> {
            VisitRows.reread(change.sql(), to);
            for (Item item : items) {
                if (item.procedure() == to.number()) {
                    throw new UnusableInput(item.title() + " is in procedure " + to.number() + " already.");
                }
                requireAll(
                        Ties.around(change.sql(), item).boundTo(item),
                        items,
                        item.title() + " cannot be moved without ");
            }
            move(change, items, to.number());
            return items;
        });
    }

    static void move(Change change, List<Item> items, long to) throws SQLException, UnusableInput {
        for (Item item : items) {
            ItemRows.move(change.sql(), item, to);
            change.audit(
                    action(item, "moved"),
                    scopeOf(change, item),
                    item.title() + " from procedure " + item.procedure() + " to procedure " + to);
        }
    }

    @Override
    public List<Item> restingOn(Item item) throws UnusableInput {
        return store.read(List.of(), sql -> Ties.around(sql, item).restingOn(item));
    }

    @Override
    public void delete(List<Item> items) throws UnusableInput {
        Erasure.finish(store, store.change(change -> {
            for (Item item : items) {
                requireAll(
                        Ties.around(change.sql(), item).restingOn(item),
                        items,
                        item.title() + " cannot be deleted without ");
                change.audit(
                        action(item, "deleted"),
                        scopeOf(change, item),
                        item.title() + " in procedure " + item.procedure());
            }
            return ItemRows.delete(change.sql(), items);
        }));
    }

    @Override
    public List<String> sites() throws UnusableInput {
        return store.read(STANDARD_SITES, SqlCasebook::sites);
    }

    @Override
    public void setSites(List<String> seen, List<String> sites) throws UnusableInput {
        store.change(change -> {
            if (!sites(change.sql()).equals(seen)) {
                throw new UnusableInput("Someone else has changed the list of sites. Open it again.");
            }
            change.sql().execute("DELETE FROM site");
            Set<String> keys = new HashSet<>();
            for (String site : sites) {
                String name = Names.line(site, "site");
                if (!name.isEmpty() && keys.add(Names.key(name))) {
                    change.sql().insert("site (id, name)", keys.size(), name);
                }
            }
            change.audit("sites changed", Optional.empty(), String.join("; ", sites(change.sql())));
            return sites;
        });
    }

    @Override
    public String clinicName() throws UnusableInput {
        return store.read(
                "",
                sql -> sql.first("SELECT clinic_name FROM letterhead", row -> row.getString(1))
                        .orElse(""));
    }

    @Override
    public void setClinicName(String name) throws UnusableInput {
        String checked = Names.line(name, "clinic's name");
        store.change(change -> {
            change.sql().execute("DELETE FROM letterhead");
            change.sql().insert("letterhead (id, clinic_name)", 1, checked);
            change.audit("clinic's name set", Optional.empty(), checked);
            return checked;
        });
    }

    private static List<String> sites(Sql sql) throws SQLException, UnusableInput {
        List<String> own = sql.query("SELECT name FROM site ORDER BY id", row -> row.getString(1));
        return own.isEmpty() ? STANDARD_SITES : own;
    }

    private static void requireAll(List<Item> needed, List<Item> given, String refusal) throws UnusableInput {
        List<String> missing = needed.stream()
                .filter(item -> given.stream().noneMatch(item::is))
                .map(item -> item.title().toLowerCase(Locale.ROOT))
                .toList();
        if (!missing.isEmpty()) {
            throw new UnusableInput(
                    refusal + String.join(", ", missing) + ", since a measurement needs all of its frames.");
        }
    }

    private static String action(Item item, String verb) {
        return item.kind().title().toLowerCase(Locale.ROOT) + " " + verb;
    }

    private static Optional<Long> scopeOf(Change change, Item item) throws SQLException, UnusableInput {
        return item.serial().isEmpty()
                ? Optional.empty()
                : Optional.of(ScopeRows.idOf(change.sql(), item.serial().get()));
    }
}
