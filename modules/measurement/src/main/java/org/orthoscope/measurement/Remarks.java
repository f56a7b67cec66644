package org.orthoscope.measurement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks the marks of one part of a study, and collects what must be said of it. */
final class Remarks {
    private final Part part;
    private final Camera camera;
    private final List<Note> notes = new ArrayList<>();
    private final List<String> untrusted = new ArrayList<>();

    Remarks(Part part, Camera camera) {
        this.part = part;
        this.camera = camera;
    }

    /**
     * A mark's trace if it can be measured.
     *
     * @param name starts a sentence, such as "The lumen"
     */
    Optional<Trace> admit(String name, Mark mark) {
        Trace trace = new Trace(part + " " + name, mark, camera);
        Optional<String> fault = trace.fault();
        if (fault.isPresent()) {
            return refuse(name + " " + fault.get());
        }
        if (!trace.isTrusted()) {
            untrusted.add(name.replaceFirst("^The ", "the "));
        }
        return Optional.of(trace);
    }

    <T> Optional<T> refuse(String text) {
        notes.add(new Note(part, Note.Kind.REFUSED, text));
        return Optional.empty();
    }

    <T> Optional<T> lack(String text) {
        notes.add(new Note(part, Note.Kind.MISSING, text));
        return Optional.empty();
    }

    void caution(String text) {
        notes.add(new Note(part, Note.Kind.CAUTION, text));
    }

    List<Note> notes() {
        List<Note> all = new ArrayList<>(notes);
        if (!untrusted.isEmpty()) {
            all.add(new Note(
                    part,
                    Note.Kind.CAUTION,
                    "Partly outside the calibration's trusted area, where the correction is extrapolated: "
                            + String.join(", ", untrusted) + ". Aim so that it lies nearer the middle."));
        }
        return all;
    }
}
