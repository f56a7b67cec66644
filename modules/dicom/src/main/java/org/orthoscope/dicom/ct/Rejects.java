package org.orthoscope.dicom.ct;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.orthoscope.dicom.file.BadFile;

/** The files that could not be used, by cause. Threads may share it. */
final class Rejects {
    private static final int MOST_NAMED = 10;

    private final Map<String, SortedSet<String>> namesByCause = new TreeMap<>();

    synchronized void add(String name, BadFile cause) {
        namesByCause
                .computeIfAbsent(String.valueOf(cause.getMessage()), any -> new TreeSet<>())
                .add(name);
    }

    /** One sentence for each cause. */
    synchronized List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        namesByCause.forEach((cause, names) -> {
            String named = String.join(", ", names.stream().limit(MOST_NAMED).toList());
            String more = names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
            sentences.add((names.size() > 1 ? "Each of " : "") + named + more + " " + cause + ".");
        });
        return sentences;
    }
}
