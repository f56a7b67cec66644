package org.orthoscope.casebook;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.openide.util.Lookup;
import org.orthoscope.base.UnusableInput;

/**
 * Reads and corrects stored procedures. A change is whole or not made at all, and is in the audit trail. The methods
 * wait for the registry, so the event thread must not call them.
 */
public interface Casebook {

    /** The sites that a clinic has until it edits the list. */
    List<String> STANDARD_SITES = List.of(
            "Supraglottis",
            "Glottis",
            "Subglottis",
            "Upper trachea",
            "Middle trachea",
            "Lower trachea",
            "Carina",
            "Right main bronchus",
            "Bronchus intermedius",
            "Left main bronchus");

    static Casebook getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(Casebook.class));
    }

    /** Newest first. */
    List<Visit> visits() throws UnusableInput;

    /** Refuses an unknown number. */
    Visit visit(long number) throws UnusableInput;

    /** The same patient's last procedure before this one that has something in it. */
    Optional<Visit> previous(Visit visit) throws UnusableInput;

    /** The snapshot or recording with a number. Refuses an unknown one. */
    Item picture(long number) throws UnusableInput;

    /** Refuses an unknown number. */
    Recording recording(long number) throws UnusableInput;

    Optional<Recording> recording(UUID uid) throws UnusableInput;

    /** Says or corrects whose a procedure is. Under another ID it becomes a new DICOM study. */
    void identify(Visit visit, Patient patient) throws UnusableInput;

    /** Refused if someone else has changed the note since the visit was read. */
    void setNote(Visit visit, String note) throws UnusableInput;

    /** An empty site takes the label off. */
    void label(Item item, String site) throws UnusableInput;

    /** What must stay in one procedure with an item, itself included: measurements, and every frame that they rest on. */
    List<Item> boundTo(Item item) throws UnusableInput;

    /** Refused unless the items include all that is {@link #boundTo} them. */
    void move(List<Item> items, Visit to) throws UnusableInput;

    /** What cannot outlast an item, itself included: the measurements that rest on a snapshot. */
    List<Item> restingOn(Item item) throws UnusableInput;

    /** Refused unless the items include all that is {@link #restingOn} them. A measurement takes along those that it replaced. */
    void delete(List<Item> items) throws UnusableInput;

    List<String> sites() throws UnusableInput;

    /**
     * Replaces the list. Labels keep their words.
     *
     * @param seen the change is refused if someone else has changed the list since this was read
     */
    void setSites(List<String> seen, List<String> sites) throws UnusableInput;

    /** For reports. Empty until it is set. */
    String clinicName() throws UnusableInput;

    void setClinicName(String name) throws UnusableInput;
}
