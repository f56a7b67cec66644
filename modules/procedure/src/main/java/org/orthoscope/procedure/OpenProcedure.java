package org.orthoscope.procedure;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Patient;

/**
 * One patient's procedure at this station. Whoever holds it can file into it, also after it has ended, so a key press
 * that is dealt with late still goes to the patient for whom it was made. The {@link ProcedureRoom} changes it; any
 * thread may read it.
 */
public final class OpenProcedure {
    private final Map<Class<?>, Belonging> belongings = new ConcurrentHashMap<>();
    private volatile Opening opening;
    private volatile OptionalLong number = OptionalLong.empty();
    private volatile Optional<String> serial;
    private volatile Optional<OpenProcedure> successor = Optional.empty();
    private volatile Instant activeAt;
    private volatile LocalDate day;
    private volatile boolean announced;
    private volatile boolean used;
    private volatile boolean over;

    OpenProcedure(Opening opening, Optional<String> serial, LocalDate day) {
        this.opening = opening;
        this.serial = serial;
        this.day = day;
        activeAt = opening.startedAt();
    }

    public Opening opening() {
        return opening;
    }

    public Patient patient() {
        return opening.patient();
    }

    /** Absent until the registry has heard of it. */
    public OptionalLong number() {
        return number;
    }

    /** That of the scope in use. */
    public Optional<String> serial() {
        return serial;
    }

    /** Whether a snapshot or a recording has been taken in it. */
    public boolean isUsed() {
        return used;
    }

    public boolean isOver() {
        return over;
    }

    /**
     * Gives it something to own, in place of any other of that type.
     *
     * @return false if it is over, and so has taken nothing
     */
    public synchronized <T extends Belonging> boolean own(Class<T> type, T belonging) {
        if (!over) {
            belongings.put(type, belonging);
        }
        return !over;
    }

    /** Empty once it is over. */
    public <T extends Belonging> Optional<T> owned(Class<T> type) {
        return Optional.ofNullable(belongings.get(type)).map(type::cast);
    }

    public void disown(Belonging belonging) {
        belongings.values().remove(belonging);
    }

    /** The procedure that takes its filings, which is another one after a merger. */
    OpenProcedure heir() {
        return successor.map(OpenProcedure::heir).orElse(this);
    }

    void mergeInto(OpenProcedure other) {
        successor = Optional.of(other);
    }

    void name(Patient patient) {
        opening = opening.withPatient(patient);
    }

    /** Returns whether that is news. */
    boolean numbered(long stored) {
        boolean news = !number.equals(OptionalLong.of(stored));
        number = OptionalLong.of(stored);
        return news;
    }

    void useScope(Optional<String> next) {
        serial = next;
    }

    void noteActivity(ZonedDateTime now) {
        activeAt = now.toInstant();
        day = now.toLocalDate();
    }

    Instant activeAt() {
        return activeAt;
    }

    LocalDate day() {
        return day;
    }

    /** Whether anything about it has gone into the queue. */
    boolean isAnnounced() {
        return announced;
    }

    void noteFiling(boolean picture) {
        announced = true;
        if (picture) {
            used = true;
        }
    }

    List<Belonging> belongings() {
        return List.copyOf(belongings.values());
    }

    synchronized void close() {
        over = true;
        belongings().forEach(Belonging::suspend);
        belongings.clear();
    }

    /** Leaves the patient out, so that no log can show who it was. */
    @Override
    public String toString() {
        return "Procedure " + opening.uid();
    }
}
