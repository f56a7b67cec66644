package org.orthoscope.measurement.summary;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Casebook;
import org.orthoscope.casebook.Item;
import org.orthoscope.casebook.Visit;
import org.orthoscope.print.Pages;
import org.orthoscope.print.Paper;
import org.orthoscope.procedure.frames.StillFrames;

/** One PDF for a procedure: who, with what, the chosen pictures, the measurements, the note, and the visit before. */
public record ProcedureReport(Casebook casebook, StillFrames stills) {
    public static final int MOST_PICTURES = 60;

    private static final int EARLIER_PICTURES = 3;

    public static ProcedureReport getDefault() {
        return new ProcedureReport(Casebook.getDefault(), StillFrames.getDefault());
    }

    /** The snapshots that have a site or a measurement; if none has, all of them. */
    public static List<Item> usualPictures(Visit visit) {
        List<Item> snapshots = visit.items(Item.Kind.SNAPSHOT);
        List<Item> marked = snapshots.stream()
                .filter(item -> !item.site().isEmpty() || isMeasured(item, visit))
                .toList();
        return (marked.isEmpty() ? snapshots : marked)
                .stream().limit(MOST_PICTURES).toList();
    }

    public void write(Visit visit, List<Item> pictures, Paper paper, Path file, Progress progress)
            throws UnusableInput {
        if (pictures.size() > MOST_PICTURES) {
            throw new UnusableInput("A report holds at most " + MOST_PICTURES + " pictures. Choose fewer.");
        }
        VisitSummary present = VisitSummary.of(visit, pictures, casebook, stills, progress.part(0, 0.5));
        Optional<Visit> earlier = casebook.previous(visit);
        Optional<VisitSummary> previous = earlier.isEmpty()
                ? Optional.empty()
                : Optional.of(VisitSummary.of(
                        earlier.get(),
                        counterparts(pictures, earlier.get()),
                        casebook,
                        stills,
                        progress.part(0.5, 0.8)));
        String clinic = casebook.clinicName();
        progress.step("Writing the report", 0.8);
        Pages.write(
                file,
                paper,
                "Orthoscope procedure report",
                pages -> new SummaryPages(pages, paper, present).draw(clinic, previous));
    }

    /** The earlier visit's last picture of each site that this report shows; failing that, its usual ones. */
    private static List<Item> counterparts(List<Item> pictures, Visit earlier) {
        Map<String, Item> bySite = new HashMap<>();
        earlier.items(Item.Kind.SNAPSHOT).forEach(item -> bySite.put(item.site(), item));
        List<Item> matching = pictures.stream()
                .map(Item::site)
                .filter(site -> !site.isEmpty())
                .distinct()
                .flatMap(site -> Stream.ofNullable(bySite.get(site)))
                .toList();
        return (matching.isEmpty() ? usualPictures(earlier) : matching)
                .stream().limit(EARLIER_PICTURES).toList();
    }

    private static boolean isMeasured(Item snapshot, Visit visit) {
        return visit.items(Item.Kind.MEASUREMENT).stream()
                .anyMatch(measurement -> measurement.picture() == snapshot.number());
    }
}
