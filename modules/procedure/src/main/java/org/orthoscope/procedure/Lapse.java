package org.orthoscope.procedure;

/** Why it is no longer certain that the patient in the room is the procedure's. */
public enum Lapse {
    IDLE("Nothing has been taken for " + ProcedureRoom.IDLE_LIMIT.toMinutes() + " minutes."),
    NEW_DAY("A new day has begun."),
    OTHER_SCOPE("The scope has changed.");

    private final String reason;

    Lapse(String reason) {
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
