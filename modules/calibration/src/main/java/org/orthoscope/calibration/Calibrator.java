package org.orthoscope.calibration;

import java.util.List;
import java.util.Optional;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.fit.Alignment;
import org.orthoscope.calibration.fit.BestFit;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Evidence;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.Method;
import org.orthoscope.optics.Target;
import org.orthoscope.optics.Verdict;
import org.orthoscope.optics.picture.StopFinder;

/** Finds the lens that makes a photographed grid straight, and says how far the result can be trusted. */
public final class Calibrator {
    /** More views add time, and hardly any accuracy. */
    public static final int MOST_VIEWS = 40;

    private static final int SMALLEST_SIDE = 64;

    private final Target target;
    private final Method method;

    public Calibrator(Target target, Method method) {
        this.target = target;
        this.method = method;
    }

    /**
     * Calibrates from one or more views of one size. The kind of target is told from the pictures. A view that does not show it, that
     * repeats another, or that fits far worse than the others is left out, and the reasons say so.
     *
     * @throws UnusableInput if the views differ in size, or are too many or too small
     */
    public Outcome calibrate(List<View> views, Progress progress) throws UnusableInput {
        FrameSize size = commonSize(views);
        Findings findings = new Findings(views, target, progress.part(0, 0.6));
        if (findings.alignment().isEmpty()) {
            return new Outcome.Failed(findings.refusals(), Optional.empty());
        }
        Alignment alignment = findings.alignment().get();
        // Every method's uncertainty comes from this fit, which assumes the least.
        BestFit fit = new BestFit(alignment, progress.part(0.6, 0.75));
        if (!fit.isDetermined()) {
            return new Outcome.Failed(
                    List.of("Fill the view with a flat target: the part that was found does not determine a lens."),
                    Optional.empty());
        }
        Answer answer = method == Method.BEST
                ? Answer.best(alignment, fit)
                : Answer.byLines(method, findings, alignment, fit, target, progress.part(0.75, 0.9));

        progress.step("Checking the result", 0.9);
        Appraisal appraisal = new Appraisal(findings, answer, fit);
        Evidence evidence =
                appraisal.evidence(method, new Target(findings.marking().pattern(), target.pitchMm()), size);
        Judge judge = new Judge(findings, answer, fit.faults());
        judge.points(evidence.observations().size(), evidence.quality().coverage(), alignment.outlierShare());
        judge.focus();
        judge.flatness();
        judge.distances(fit.distanceMissMm());
        judge.accuracy(
                method, appraisal, evidence.quality(), answer.focalLengthPx().isPresent());
        if (judge.verdict() == Verdict.FAIL) {
            return new Outcome.Failed(judge.reasons(), Optional.of(evidence));
        }
        return new Outcome.Usable(StopFinder.record(
                new Calibration(
                        size,
                        answer.lens(),
                        findings.field(),
                        appraisal.trusted(),
                        answer.focalLengthPx(),
                        judge.verdict(),
                        judge.reasons(),
                        Optional.of(evidence)),
                views.stream().map(View::picture).toList()));
    }

    /** Refuses a number of views past the limit, so that a caller can ask before reading them. */
    public static void requireCount(int views) throws UnusableInput {
        if (views < 1 || views > MOST_VIEWS) {
            throw new UnusableInput("Calibration takes 1 to " + MOST_VIEWS + " pictures, not " + views
                    + ". Three good ones are enough.");
        }
    }

    private static FrameSize commonSize(List<View> views) throws UnusableInput {
        requireCount(views.size());
        View first = views.get(0);
        FrameSize size = first.picture().size();
        for (View view : views) {
            if (!view.picture().size().equals(size)) {
                throw new UnusableInput(view.name() + " is " + view.picture().size() + " pixels, but " + first.name()
                        + " is " + size + ". Use pictures of one size, and calibrate each size on its own.");
            }
        }
        if (Math.min(size.width(), size.height()) < SMALLEST_SIDE) {
            throw new UnusableInput(first.name() + " is only " + size + " pixels. Use a picture of at least "
                    + SMALLEST_SIDE + " pixels each way.");
        }
        return size;
    }
}
