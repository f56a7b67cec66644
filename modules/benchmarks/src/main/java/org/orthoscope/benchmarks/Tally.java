package org.orthoscope.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.orthoscope.guidance.match.Match;
import org.orthoscope.optics.Pose;

/** One row of a table that holds matches against the truth. */
final class Tally {
    private final List<Double> millimetres = new ArrayList<>();
    private final List<Double> degrees = new ArrayList<>();
    private int tries;
    private int outside;
    private int matched;
    private int withinMargins;
    private int wrong;

    static void printHeading() {
        System.out.println("A match is false if no pose is true, or if it is off by more than both its margin and 1 mm"
                + " or 3°.\nErrors are the median and the greatest of those matched.\n");
        System.out.println(
                "| case | tries | start not in the airway | matched | mm | degrees | within the margins | false |");
        System.out.println("| --- ".repeat(8) + "|");
    }

    void add(Match match, Pose truth) {
        count(match);
        match.found().ifPresent(found -> {
            double mm = found.pose().millimetresTo(truth);
            double deg = found.pose().degreesTo(truth);
            millimetres.add(mm);
            degrees.add(deg);
            matched++;
            withinMargins += mm <= found.marginMm() && deg <= found.marginDeg() ? 1 : 0;
            wrong += mm > Math.max(1, found.marginMm()) || deg > Math.max(3, found.marginDeg()) ? 1 : 0;
        });
    }

    /** For a frame that no pose in the CT can give. */
    void addImpossible(Match match) {
        count(match);
        if (match instanceof Match.Found) {
            matched++;
            wrong++;
        }
    }

    /** A start outside the airway is refused before any comparison, and so proves nothing. */
    private void count(Match match) {
        tries++;
        outside += match == Match.None.NOT_IN_AIRWAY ? 1 : 0;
    }

    void print(String name) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %d | %s | %s | %d | %d |%n",
                name,
                tries,
                outside,
                matched,
                summary(millimetres),
                summary(degrees),
                withinMargins,
                wrong);
    }

    /** The median and the greatest. */
    static String summary(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return sorted.isEmpty()
                ? "none"
                : String.format(
                        Locale.ROOT, "%.2f, %.2f", sorted.get(sorted.size() / 2), sorted.get(sorted.size() - 1));
    }
}
