package org.orthoscope.registry.store;

import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Visit;
import org.orthoscope.registry.Names;

/** The rows of one procedure, and the queries that put a {@link Visit} together. */
final class VisitRows {
    private static final String VISITS =
            "SELECT p.*, d.uid, d.study_uid, d.patient_name, d.birth_date, d.ended_at, d.note"
                    + " FROM clinical_procedure p LEFT JOIN procedure_detail d ON d.id = p.id ";

    private VisitRows() {}

    /** @param condition on the procedure {@code p} */
    static List<Visit> where(Sql sql, String condition, Object... values) throws SQLException, UnusableInput {
        Map<Long, List<Item>> items =
                ItemRows.where(sql, "IN (SELECT p.id FROM clinical_procedure p WHERE " + condition + ")", values)
                        .stream()
                        .collect(Collectors.groupingBy(Item::procedure));
        return sql.query(
                VISITS + "WHERE " + condition + " ORDER BY p.started_at DESC, p.id DESC",
                row -> visitOf(row, items.getOrDefault(row.getLong("id"), List.of())),
                values);
    }

    static Visit require(Sql sql, long number) throws SQLException, UnusableInput {
        return where(sql, "p.id = ?", number).stream().findFirst().orElseThrow(() -> absent(number));
    }

    /** As it stands now. In another registry, or under another patient, its number is not what the user meant. */
    static Visit reread(Sql sql, Visit seen) throws SQLException, UnusableInput {
        Visit now = require(sql, seen.number());
        if (!now.opening().equals(seen.opening())) {
            throw new UnusableInput("Procedure " + seen.number() + " has changed meanwhile. Open it again.");
        }
        return now;
    }

    static UnusableInput absent(long number) {
        return new UnusableInput(
                "Procedure " + number + " is not in the registry. Look its number up in the list of procedures.");
    }

    static Optional<Long> numberOf(Sql sql, UUID uid) throws SQLException, UnusableInput {
        return sql.first("SELECT id FROM procedure_detail WHERE uid = ?", row -> row.getLong(1), uid.toString());
    }

    static long insert(Change change, Opening opening) throws SQLException, UnusableInput {
        long id = change.next(Change.Series.PROCEDURE);
        Optional<String> patientId = opening.patient().id();
        change.sql()
                .insert(
                        "clinical_procedure (id, started_at, started_by, patient_id, patient_key)",
                        id,
                        opening.startedAt(),
                        opening.operator(),
                        patientId,
                        patientId.map(Names::key));
        insertDetail(change.sql(), id, opening, opening.uid());
        change.audit("procedure started", Optional.empty(), "Procedure " + id);
        return id;
    }

    /** Gives a procedure from the first schema its row of details. */
    static void requireDetail(Sql sql, Visit visit) throws SQLException, UnusableInput {
        if (sql.number("SELECT id FROM procedure_detail WHERE id = ?", visit.number()) == 0) {
            insertDetail(sql, visit.number(), visit.opening(), visit.study());
        }
    }

    /** What was exported before stays under the old study, so that no archive finds one study under two patients. */
    static void identify(Change change, Visit visit, Patient patient) throws SQLException, UnusableInput {
        Sql sql = change.sql();
        requireDetail(sql, visit);
        UUID study = visit.patient().id().equals(patient.id()) ? visit.study() : UUID.randomUUID();
        sql.execute(
                "UPDATE clinical_procedure SET patient_id = ?, patient_key = ? WHERE id = ?",
                patient.id(),
                patient.id().map(Names::key),
                visit.number());
        sql.execute(
                "UPDATE procedure_detail SET study_uid = ?, patient_name = ?, birth_date = ? WHERE id = ?",
                study.toString(),
                patient.name(),
                patient.birthDate(),
                visit.number());
        change.audit("patient ID set", Optional.empty(), "Procedure " + visit.number());
    }

    /** It must hold nothing. */
    static void delete(Sql sql, long number) throws SQLException {
        sql.execute("DELETE FROM procedure_detail WHERE id = ?", number);
        sql.execute("DELETE FROM clinical_procedure WHERE id = ?", number);
    }

    private static void insertDetail(Sql sql, long id, Opening opening, UUID study) throws SQLException {
        sql.insert(
                "procedure_detail (id, uid, study_uid, patient_name, birth_date, note)",
                id,
                opening.uid().toString(),
                study.toString(),
                opening.patient().name(),
                opening.patient().birthDate(),
                "");
    }

    private static Visit visitOf(ResultSet row, List<Item> items) throws SQLException {
        long id = row.getLong("id");
        Instant startedAt = Sql.instant(row, "started_at");
        String operator = row.getString("started_by");
        // Without details, the study is the one that the first release exported the procedure under.
        UUID derived = UUID.nameUUIDFromBytes((id + " " + startedAt + " " + operator).getBytes(StandardCharsets.UTF_8));
        var patient = new Patient(
                Optional.ofNullable(row.getString("patient_id")),
                Sql.text(row, "patient_name"),
                Optional.ofNullable(row.getObject("birth_date", LocalDate.class)));
        return new Visit(
                id,
                new Opening(uid(row, "uid").orElse(derived), startedAt, operator, patient),
                uid(row, "study_uid").orElse(derived),
                Optional.ofNullable(row.getObject("ended_at", OffsetDateTime.class))
                        .map(OffsetDateTime::toInstant),
                Sql.text(row, "note"),
                items);
    }

    private static Optional<UUID> uid(ResultSet row, String column) throws SQLException {
        return Optional.ofNullable(row.getString(column)).map(UUID::fromString);
    }
}
