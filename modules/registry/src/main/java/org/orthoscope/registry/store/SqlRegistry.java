package org.orthoscope.registry.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.Home;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.exchange.CalibrationFile;
import org.orthoscope.registry.CalibrationRecord;
import org.orthoscope.registry.Registry;
import org.orthoscope.registry.Scope;

/** The registry's tables. The order of calibrations is that of their ids, since a station's clock may be set back. */
@ServiceProvider(service = Registry.class)
public final class SqlRegistry implements Registry {
    private final EmbeddedDatabase database;
    private final Clock clock;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    /** For {@code Lookup}. */
    public SqlRegistry() {
        this(new EmbeddedDatabase(Home.folder().resolve("registry"), Duration.ofSeconds(15)), Clock.systemUTC());
    }

    SqlRegistry(EmbeddedDatabase database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @Override
    public Scope add(String serial, String model) throws UnusableInput {
        return insert(serial, model, false);
    }

    @Override
    public Scope addSimulated(String serial, String model) throws UnusableInput {
        return insert(serial, model, true);
    }

    private Scope insert(String serial, String model, boolean simulated) throws UnusableInput {
        var scope = new Scope(Names.serial(serial), Names.model(model), Scope.Status.IN_SERVICE, simulated, List.of());
        return change(sql -> {
            Optional<Scope> twin = select(sql, serial);
            if (twin.isPresent()) {
                throw new UnusableInput("The scope \"" + twin.get().serial()
                        + "\" is already in the registry. Use that one, or check the serial number.");
            }
            sql.execute(
                    "INSERT INTO scope (serial_key, serial, model, status, simulated) VALUES (?, ?, ?, ?, ?)",
                    Names.key(serial),
                    scope.serial(),
                    scope.model(),
                    scope.status().name(),
                    simulated);
            return scope;
        });
    }

    @Override
    public List<Scope> scopes() throws UnusableInput {
        return database.read(List.of(), sql -> selectWhere(sql, ""));
    }

    @Override
    public Optional<Scope> find(String serial) throws UnusableInput {
        return database.read(Optional.empty(), sql -> select(sql, serial));
    }

    @Override
    public CalibrationRecord save(Scope scope, Calibration calibration) throws UnusableInput {
        String content = CalibrationFile.toText(calibration);
        FrameSize size = calibration.frameSize();
        Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
        return change(sql -> {
            if (select(sql, scope.serial()).isEmpty()) {
                throw new UnusableInput("The scope \"" + scope.serial() + "\" is not in the registry. Add it first.");
            }
            long id = sql.insert(
                    "INSERT INTO calibration (serial_key, frame_width, frame_height, verdict, saved_at)"
                            + " VALUES (?, ?, ?, ?, ?)",
                    Names.key(scope.serial()),
                    size.width(),
                    size.height(),
                    calibration.verdict().name(),
                    now.atOffset(ZoneOffset.UTC));
            sql.execute("INSERT INTO calibration_file (id, content) VALUES (?, ?)", id, content);
            return new CalibrationRecord(id, size, calibration.verdict(), now);
        });
    }

    @Override
    public List<CalibrationRecord> history(Scope scope) throws UnusableInput {
        return database.read(
                List.of(),
                sql -> sql.query(
                        "SELECT * FROM calibration WHERE serial_key = ? ORDER BY id DESC",
                        SqlRegistry::calibrationRecord,
                        Names.key(scope.serial())));
    }

    @Override
    public Calibration load(CalibrationRecord record) throws UnusableInput {
        List<String> content = database.read(
                List.of(),
                sql -> sql.query(
                        "SELECT content FROM calibration_file WHERE id = ?", row -> row.getString(1), record.id()));
        String name = "Calibration " + record.id();
        if (content.isEmpty()) {
            throw new UnusableInput(name + " is not in the registry. Calibrate the scope again.");
        }
        return CalibrationFile.fromText(content.get(0), name);
    }

    @Override
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private <T> T change(EmbeddedDatabase.Work<T> work) throws UnusableInput {
        T result = database.write(work);
        listeners.forEach(Runnable::run);
        return result;
    }

    private static Optional<Scope> select(Sql sql, String serial) throws SQLException {
        return selectWhere(sql, "WHERE serial_key = ?", Names.key(serial)).stream()
                .findFirst();
    }

    /** Takes two queries, however many scopes there are. */
    private static List<Scope> selectWhere(Sql sql, String where, Object... values) throws SQLException {
        String newest = "SELECT MAX(id) FROM calibration " + where + " GROUP BY serial_key, frame_width, frame_height";
        Map<String, List<CalibrationRecord>> active = sql
                .query(
                        "SELECT * FROM calibration WHERE id IN (" + newest + ") ORDER BY id DESC",
                        row -> Map.entry(row.getString("serial_key"), calibrationRecord(row)),
                        values)
                .stream()
                .collect(groupingBy(Map.Entry::getKey, mapping(Map.Entry::getValue, toList())));
        return sql.query(
                "SELECT * FROM scope " + where + " ORDER BY serial_key",
                row -> new Scope(
                        row.getString("serial"),
                        row.getString("model"),
                        Scope.Status.valueOf(row.getString("status")),
                        row.getBoolean("simulated"),
                        active.getOrDefault(row.getString("serial_key"), List.of())),
                values);
    }

    private static CalibrationRecord calibrationRecord(ResultSet row) throws SQLException {
        return new CalibrationRecord(
                row.getLong("id"),
                new FrameSize(row.getInt("frame_width"), row.getInt("frame_height")),
                Verdict.valueOf(row.getString("verdict")),
                row.getObject("saved_at", OffsetDateTime.class).toInstant());
    }
}
