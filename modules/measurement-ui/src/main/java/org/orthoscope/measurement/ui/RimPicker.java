package org.orthoscope.measurement.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.openide.util.ChangeSupport;
import org.orthoscope.base.Progress;
import org.orthoscope.measurement.Mark;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Study;
import org.orthoscope.measurement.lumen.Finding;
import org.orthoscope.measurement.lumen.Rim;
import org.orthoscope.measurement.lumen.RimFinder;
import org.orthoscope.optics.RawPoint;
import org.orthoscope.workbench.Jobs;

/**
 * The Rim tool. A rim that was found by itself is only a proposal: it is no part of the study, and so gives no number,
 * until the physician confirms it. For the event thread.
 */
final class RimPicker {
    private final Session session;
    private final ChangeSupport changes = new ChangeSupport(this);

    /** Empty while it is being worked out. */
    private final Map<Question, Optional<Offer>> offers = new HashMap<>();

    /** The clicks that made each outline, to which a further click keeps. */
    private final Map<Mark, List<RawPoint>> clicks = new HashMap<>();

    /** The answer to the last click, while it is in doubt and its view is on show. */
    private Optional<Doubted> doubted = Optional.empty();

    /** @param near in a pulled-back frame, the outline to find again */
    private record Question(long frame, Part part, long nearFrame, Optional<Mark> near) {}

    private record Offer(List<Mark> rims, Optional<Finding> finding) {}

    private record Doubted(View view, Finding.Unsure finding, List<RawPoint> clicks) {}

    /** What a click came to. */
    private record Outcome(Finding finding, boolean isOtherRim) {}

    RimPicker(Session session) {
        this.session = session;
        session.follow(this::refresh);
    }

    /** Runs the listener now, and after every change here or in the session. */
    void follow(Runnable listener) {
        changes.addChangeListener(event -> listener.run());
        listener.run();
    }

    /** The rims to choose from, while this tool is in use. */
    List<Mark> offered() {
        return offer().map(Offer::rims).orElse(List.of());
    }

    Optional<Mark> proposal() {
        return finding().flatMap(Finding::proposal).map(Rim::outline);
    }

    /** What the physician should know before going on. */
    Optional<String> advice() {
        if (isActive() && offer().isEmpty() && doubted.isEmpty()) {
            return Optional.of("Looking for rims…");
        }
        String next = proposal().isPresent()
                ? "The dashed outline is a proposal. Confirm it, click another rim, or press Tab."
                : "Click a rim, or trace it with the Outline tool.";
        return finding()
                .map(finding -> finding instanceof Finding.Unsure unsure
                        ? unsure.doubt().message() + " " + next
                        : next);
    }

    void confirm() {
        proposal().ifPresent(rim -> {
            doubted.ifPresent(it -> clicks.put(rim, it.clicks()));
            session.edit(session.view().withOtherRim(rim));
        });
    }

    /** Takes the rim after the one on show, or with a negative step, the one before. */
    void pickNext(int step) {
        List<Mark> rims = offered();
        if (!rims.isEmpty()) {
            int shown = proposal()
                    .or(() -> session.view().lumen())
                    .map(rims::indexOf)
                    .orElse(-1);
            session.edit(
                    session.view().withOtherRim(rims.get(shown < 0 ? 0 : Math.floorMod(shown + step, rims.size()))));
        }
    }

    /** Picks the rim under the click. Elsewhere it pulls the outline to the click, or starts one there. */
    void click(RawPoint point) {
        View asked = session.view();
        RimFinder finder = session.frames().get(asked.frame()).finder();
        Optional<Mark> strayed = doubted.isPresent() ? proposal().or(asked::lumen) : asked.lumen();
        List<RawPoint> all = new ArrayList<>(
                doubted.map(Doubted::clicks).or(() -> strayed.map(clicks::get)).orElse(List.of()));
        all.add(point);
        Jobs.run("Outlining the rim", progress -> outcome(finder, strayed, all, progress), outcome -> {
            List<RawPoint> made = outcome.isOtherRim() ? List.of(point) : all;
            settle(
                    asked,
                    outcome.finding(),
                    made,
                    rim -> outcome.isOtherRim() ? asked.withOtherRim(rim) : asked.withDrawn(Tool.RIM, rim));
        });
    }

    /** Moves an outline that was just traced onto its edges. Undo brings back the hand's own line. */
    void snap(Mark traced) {
        View asked = session.view();
        RimFinder finder = session.frames().get(asked.frame()).finder();
        Jobs.run("Snapping to the edges", progress -> finder.snapped(traced), finding -> {
            if (finding instanceof Finding.Sure sure && session.view().equals(asked)) {
                session.edit(asked.withDrawn(Tool.OUTLINE, sure.rim().outline()));
            }
        });
    }

    private static Outcome outcome(RimFinder finder, Optional<Mark> strayed, List<RawPoint> clicks, Progress progress) {
        RawPoint click = clicks.get(clicks.size() - 1);
        Optional<Rim> under = finder.rimUnder(click, progress);
        if (under.isPresent() && !strayed.equals(under.map(Rim::outline))) {
            return new Outcome(new Finding.Sure(under.get()), true);
        }
        if (strayed.isPresent()) {
            return new Outcome(finder.pulled(strayed.get(), clicks), false);
        }
        Finding through = finder.through(click);
        if (through.proposal().isPresent()) {
            return new Outcome(through, true);
        }
        Finding around = finder.around(click, progress);
        return new Outcome(around.proposal().isPresent() ? around : through, true);
    }

    private void settle(View asked, Finding finding, List<RawPoint> made, Function<Mark, Study> edit) {
        if (!session.view().equals(asked)) {
            return;
        }
        doubted = Optional.empty();
        if (finding instanceof Finding.Sure sure) {
            clicks.put(sure.rim().outline(), made);
            session.edit(edit.apply(sure.rim().outline()));
        } else if (finding instanceof Finding.Unsure unsure) {
            doubted = Optional.of(new Doubted(asked, unsure, unsure.proposal().isPresent() ? made : List.of()));
            changes.fireChange();
        }
    }

    private void refresh() {
        doubted = doubted.filter(it -> isActive() && it.view().equals(session.view()));
        Question question = question();
        if (isActive() && offers.putIfAbsent(question, Optional.empty()) == null) {
            RimFinder finder = session.frames().get(question.frame()).finder();
            RimFinder nearFinder = session.frames().get(question.nearFrame()).finder();
            Jobs.run(
                    "Looking for rims",
                    progress -> offer(question, finder, nearFinder, progress),
                    offer -> offers.put(question, Optional.of(offer)),
                    () -> {
                        // A search that was cancelled offers nothing.
                        offers.replace(question, Optional.empty(), Optional.of(new Offer(List.of(), Optional.empty())));
                        changes.fireChange();
                    });
        }
        changes.fireChange();
    }

    private static Offer offer(Question question, RimFinder finder, RimFinder nearFinder, Progress progress) {
        List<Mark> rims = finder.rims(progress).stream().map(Rim::outline).toList();
        boolean isNarrowing = question.part() == Part.NARROWING && question.frame() == question.nearFrame();
        return new Offer(
                rims,
                isNarrowing
                        ? Optional.of(finder.lumen(progress))
                        : question.near().map(near -> finder.sameAs(near, nearFinder, progress)));
    }

    private Optional<Finding> finding() {
        return doubted.<Finding>map(Doubted::finding)
                .or(() -> offer().flatMap(Offer::finding)
                        .filter(any -> session.view().lumen().isEmpty()));
    }

    private Optional<Offer> offer() {
        return isActive() ? offers.getOrDefault(question(), Optional.empty()) : Optional.empty();
    }

    private boolean isActive() {
        return session.isEditable() && session.tool() == Tool.RIM;
    }

    private Question question() {
        View view = session.view();
        return new Question(
                view.frame(),
                view.part(),
                view.section().frame(),
                view.section().lumen().filter(any -> view.pulledBack()));
    }
}
