package org.orthoscope.measurement;

/** What a result is about. */
public enum Part {
    NARROWING("Narrowing"),
    NORMAL("Normal airway"),
    /** What follows from both sections, and from the insertion depths. */
    STENOSIS("Stenosis");

    private final String title;

    Part(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
