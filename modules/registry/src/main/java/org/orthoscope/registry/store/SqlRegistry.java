package org.orthoscope.registry.store;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.CaptureMode;
import org.orthoscope.registry.Names;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Schedule;
import org.orthoscope.registry.Scope;
import org.orthoscope.registry.ScopeDetails;

/** The registry in a database. It checks and encodes outside a transaction, so that other stations wait less. */
@ServiceProvider(service = Registry.class)
public final class SqlRegistry implements Registry {
    private static final int LONGEST_DAYS = 3650;

    private final Store store;

    /** For {@code Lookup}. */
    public SqlRegistry() {
        this(Store.DEFAULT);
    }

    /** A registry in a folder of its own, whatever the environment says. */
    public SqlRegistry(Path home) {
        this(Store.at(home, Map.of()));
    }

    SqlRegistry(Store store) {
        this.store = store;
    }

    @Override
    public Scope add(ScopeDetails details) throws UnusableInput {
        ScopeDetails checked = details.checked();
        return store.change(change -> ScopeRows.add(change, checked, false));
    }

    @Override
    public Scope addSimulated(String serial, String model) throws UnusableInput {
        return store.change(change -> ScopeRows.add(change, ScopeDetails.of(serial, model), true));
    }

    @Override
    public Scope edit(Scope seen, ScopeDetails details) throws UnusableInput {
        return store.change(change -> ScopeRows.edit(change, seen, details));
    }

    @Override
    public void apply(List<Edit> edits, Progress progress) throws UnusableInput {
        store.change(change -> {
            int done = 0;
            for (Edit edit : edits) {
                progress.step("Saving the scopes", (double) done++ / edits.size());
                if (edit.seen().isPresent()) {
                    ScopeRows.edit(change, edit.seen().get(), edit.details());
                } else {
                    ScopeRows.add(change, edit.details(), false);
                }
            }
            return done;
        });
    }

    @Override
    public List<Scope> scopes() throws UnusableInput {
        return store.read(List.of(), ScopeRows::all);
    }

    @Override
    public Optional<Scope> find(String serial) throws UnusableInput {
        return store.read(Optional.empty(), sql -> ScopeRows.find(sql, serial));
    }

    @Override
    public CalibrationRecord save(Scope scope, String modeName, Calibration calibration, List<Picture> pictures)
            throws UnusableInput {
        var mode = new CaptureMode(calibration.frameSize(), Names.line(modeName, "capture mode's name"));
        for (Picture picture : pictures) {
            calibration.requireSize(picture.size(), "A source picture");
        }
        List<byte[]> pngs = pictures.stream().map(Stored::encode).toList();
        return store.change(change -> CalibrationRows.add(change, scope.serial(), mode, calibration, pngs));
    }

    @Override
    public List<CalibrationRecord> history(Scope scope) throws UnusableInput {
        return store.read(List.of(), sql -> CalibrationRows.history(sql, scope.serial()));
    }

    @Override
    public CalibrationRecord calibration(long id) throws UnusableInput {
        return store.read(Optional.<CalibrationRecord>empty(), sql -> CalibrationRows.find(sql, id))
                .orElseThrow(() -> CalibrationRows.unknown(id));
    }

    @Override
    public Calibration load(CalibrationRecord record) throws UnusableInput {
        String name = "Calibration " + record.id();
        String content = store.read(
                        Optional.<String>empty(),
                        sql -> sql.first(
                                "SELECT * FROM calibration_file WHERE id = ?",
                                row -> Stored.text(row, name),
                                CalibrationRows.reread(sql, record).id()))
                .orElseThrow(() -> CalibrationRows.unknown(record.id()));
        return CalibrationFile.fromText(content, name);
    }

    @Override
    public List<Picture> pictures(CalibrationRecord record) throws UnusableInput {
        List<byte[]> pngs = store.read(
                List.of(),
                sql -> sql.query(
                        "SELECT * FROM calibration_picture WHERE calibration_id = ? ORDER BY calibration_id, id",
                        row -> Stored.png(row, "A picture of calibration " + record.id()),
                        CalibrationRows.reread(sql, record).id()));
        return pngs.stream().map(Stored::decode).toList();
    }

    @Override
    public void activate(CalibrationRecord record) throws UnusableInput {
        store.change(change -> CalibrationRows.activate(change, record));
    }

    @Override
    public void revoke(CalibrationRecord record, String reason) throws UnusableInput {
        String checked = Names.note(reason, "reason");
        if (checked.isEmpty()) {
            throw new UnusableInput("The reason is empty. Say why the calibration must not be used.");
        }
        store.change(change -> CalibrationRows.revoke(change, record, checked));
    }

    @Override
    public Schedule schedule() throws UnusableInput {
        return store.read(Schedule.DEFAULT, CalibrationRows::schedule);
    }

    @Override
    public void setSchedule(Schedule schedule) throws UnusableInput {
        int interval = schedule.intervalDays();
        int grace = schedule.graceDays();
        if (interval < 1 || grace < 0 || Math.max(interval, grace) > LONGEST_DAYS) {
            throw new UnusableInput("Give an interval of 1 to " + LONGEST_DAYS + " days, and a grace period of 0 to "
                    + LONGEST_DAYS + ".");
        }
        store.change(change -> {
            Schedule before = CalibrationRows.schedule(change.sql());
            if (!before.equals(schedule)) {
                change.sql().execute("UPDATE clinic SET interval_days = ?, grace_days = ?", interval, grace);
                change.audit(
                        "schedule changed",
                        Optional.empty(),
                        "Interval: " + before.intervalDays() + " to " + interval + " days; grace period: "
                                + before.graceDays() + " to " + grace + " days");
            }
            return before;
        });
    }

    /** The time tells apart two histories that reach the same revision, as after a server's own restore. */
    @Override
    public String stamp() throws UnusableInput {
        String lastChange = "SELECT made_at FROM audit_entry WHERE id = (SELECT MAX(id) FROM audit_entry)";
        return store.settings().database().tag()
                + store.read(
                        "",
                        sql -> " " + Store.revision(sql) + sql.query(lastChange, row -> Sql.instant(row, "made_at")));
    }

    @Override
    public void addListener(Runnable listener) {
        store.addListener(listener);
    }

    @Override
    public void removeListener(Runnable listener) {
        store.removeListener(listener);
    }
}
