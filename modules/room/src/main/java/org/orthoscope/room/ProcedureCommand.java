package org.orthoscope.room;

/** Something that a feature does with a whole procedure. The patient band has a button for each one in {@code Lookup}. */
public interface ProcedureCommand {

    /** Such as "Procedure report…". */
    String title();

    /** On the event thread. */
    void run(long procedure);
}
