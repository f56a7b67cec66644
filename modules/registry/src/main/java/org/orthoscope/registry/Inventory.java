package org.orthoscope.registry;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orthoscope.base.Csv;
import org.orthoscope.base.Progress;
import org.orthoscope.base.Table;
import org.orthoscope.base.UnusableInput;

/** The fleet as a spreadsheet. What {@link #export} writes, {@link #importFrom} reads back unchanged. */
public final class Inventory {
    private static final int FAULTS_SHOWN = 10;

    /** What a spreadsheet makes of a long run of digits. The digits that it dropped are gone. */
    private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

    private static final Pattern FOOTER = Pattern.compile("(?i)((grand |sub)?totals?|sum|count)\\b.*|\\p{Punct}+");

    /**
     * What an import did.
     *
     * @param ignored the headings of the columns that were not read
     * @param windows1252 whether the file was not Unicode, so that its code page had to be assumed
     */
    public record Report(int added, int updated, int unchanged, List<String> ignored, boolean windows1252) {
        public String summary() {
            return "Scopes added: " + added + ". Updated: " + updated + ". Unchanged: " + unchanged + "."
                    + (ignored.isEmpty() ? "" : " Columns not read: " + String.join(", ", ignored) + ".")
                    + (windows1252
                            ? " The file was read as Windows-1252. If letters look wrong, save it as \"CSV UTF-8\" and import it again with updates allowed."
                            : "");
        }
    }

    private Inventory() {}

    /**
     * Imports every row, or none. A column that the file lacks leaves that detail as it is.
     *
     * @param update whether a row may change a scope that the registry already has
     */
    public static Report importFrom(Path file, boolean update, Registry registry, Progress progress)
            throws UnusableInput {
        progress.step("Reading the inventory", 0);
        Table table = Table.read(file, List.of("serial", "model"), Inventory::columnFor);
        List<ScopeField> fields = Stream.of(ScopeField.values())
                .filter(field -> table.has(column(field)))
                .toList();
        List<String> used = fields.stream().map(Inventory::column).toList();
        table.requireOnce(used);
        if (table.rows().isEmpty()) {
            throw new UnusableInput(file + " has a header but no scopes. Add a row for each scope.");
        }
        Map<String, Scope> known = registry.scopes().stream()
                .collect(Collectors.toMap(scope -> Names.key(scope.serial()), scope -> scope));
        Map<String, Long> firstRows = new HashMap<>();
        List<Registry.Edit> edits = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            String key = Names.key(row.text("serial"));
            try {
                Long earlier = firstRows.putIfAbsent(key, row.position());
                if (earlier != null && !key.isEmpty()) {
                    throw new UnusableInput("The serial number \"" + row.text("serial") + "\" is also in row " + earlier
                            + ". Keep one of them.");
                }
                editFor(row, fields, Optional.ofNullable(known.get(key)), update)
                        .ifPresent(edits::add);
            } catch (UnusableInput fault) {
                faults.add(row.fault(String.valueOf(fault.getMessage())).getMessage());
            }
        }
        requireNone(faults);
        if (!edits.isEmpty()) {
            registry.apply(edits, progress.part(0.1, 1));
        }
        int added = (int) edits.stream().filter(edit -> edit.seen().isEmpty()).count();
        return new Report(
                added,
                edits.size() - added,
                table.rows().size() - edits.size(),
                table.headingsOtherThan(used),
                table.isWindows1252());
    }

    /** Leaves out simulated scopes, which an import would take for real ones. Returns how many it wrote. */
    public static int export(List<Scope> scopes, Instant now, Path file) throws UnusableInput {
        // The last column came later, and leaves the others where a program expects them.
        ScopeField last = ScopeField.RIGID_TELESCOPE;
        Set<ScopeField> first = EnumSet.complementOf(EnumSet.of(last));
        List<String> header = Stream.concat(
                        first.stream().map(ScopeField::label), Stream.of("Calibration", "Due", last.label()))
                .toList();
        List<List<String>> rows = scopes.stream()
                .filter(scope -> !scope.simulated())
                .map(scope -> Stream.concat(
                                first.stream().map(field -> field.of(scope.details())),
                                Stream.of(
                                        scope.readiness(now).word(),
                                        scope.dueAt().map(Times::day).orElse(""),
                                        last.of(scope.details())))
                        .toList())
                .toList();
        Csv.write(file, header, rows);
        return rows.size();
    }

    private static Optional<Registry.Edit> editFor(
            Table.Row row, List<ScopeField> fields, Optional<Scope> known, boolean update) throws UnusableInput {
        if (ROUNDED.matcher(row.text("serial")).matches()) {
            throw new UnusableInput("The spreadsheet has rounded the serial number to " + row.text("serial")
                    + ". Format that column as text, and enter the number again.");
        }
        if (known.isEmpty()
                && row.text("model").isEmpty()
                && FOOTER.matcher(row.text("serial")).matches()) {
            throw new UnusableInput(
                    "\"" + row.text("serial") + "\" looks like a total or a footer, not a scope. Delete that row.");
        }
        Map<ScopeField, String> typed = new EnumMap<>(ScopeField.class);
        fields.forEach(field -> typed.put(field, row.text(column(field))));
        known.ifPresent(scope -> typed.put(ScopeField.SERIAL, scope.serial()));
        ScopeDetails before = known.map(Scope::details).orElse(ScopeDetails.of("", ""));
        ScopeDetails after = ScopeField.apply(before, typed);
        if (after.equals(before)) {
            return Optional.empty();
        }
        if (known.isPresent() && !update) {
            throw new UnusableInput("\"" + before.serial() + "\" is already in the registry, and this row would change "
                    + String.join("; ", ScopeField.differences(before, after))
                    + ". Correct the row, or import with updates allowed (--update).");
        }
        return Optional.of(new Registry.Edit(known, after));
    }

    private static void requireNone(List<String> faults) throws UnusableInput {
        if (!faults.isEmpty()) {
            int hidden = faults.size() - FAULTS_SHOWN;
            throw new UnusableInput(faults.stream().limit(FAULTS_SHOWN).collect(Collectors.joining("\n"))
                    + (hidden > 0 ? "\nFurther rows with faults: " + hidden + "." : "") + "\nNothing was imported.");
        }
    }

    private static String column(ScopeField field) {
        return field.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String columnFor(String heading) {
        return switch (heading) {
            case "serial number", "serial no", "serialnumber", "s n", "sn" -> "serial";
            case "manufacturer" -> "make";
            case "type" -> "kind";
            case "outer diameter mm" -> "outer diameter";
            case "channel diameter mm" -> "channel diameter";
            case "room" -> "location";
            case "purchased", "purchase date", "date acquired" -> "acquired";
            case "note", "comment", "comments" -> "notes";
            default -> heading;
        };
    }
}
