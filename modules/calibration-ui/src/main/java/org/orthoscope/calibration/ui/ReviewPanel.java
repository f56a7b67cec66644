package org.orthoscope.calibration.ui;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import org.orthoscope.calibration.Outcome;
import org.orthoscope.calibration.print.Certificate;
import org.orthoscope.calibration.print.Facts;
import org.orthoscope.optics.Calibration;
import org.orthoscope.optics.Verdict;
import org.orthoscope.print.Paper;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Tone;

/** The verdict with its reasons and figures, and the choice of what to do with it. */
final class ReviewPanel extends JPanel {
    private static final long serialVersionUID = 1L;

    private final transient Scope scope;
    private final transient TargetViews views;
    private final transient Review review;
    private final transient Runnable onDone;
    private final Column actions = new Column(370);
    private final JButton accept = Column.mainButton("Accept", this::accept);

    /** @param onAimAgain is told whether to keep the views */
    ReviewPanel(Scope scope, TargetViews views, Review review, Consumer<Boolean> onAimAgain, Runnable onDone) {
        super(new BorderLayout());
        this.scope = scope;
        this.views = views;
        this.review = review;
        this.onDone = onDone;
        accept.setEnabled(review.outcome().verdict() != Verdict.FAIL);
        actions.row(
                Column.button("Start again", () -> onAimAgain.accept(false)),
                Column.button("Add views", () -> onAimAgain.accept(true)));
        actions.row(accept);

        JPanel side = new JPanel(new BorderLayout());
        side.add(findings().scrolling());
        side.add(actions, BorderLayout.SOUTH);
        add(new ReviewPages(review, scope.simulated()));
        add(side, BorderLayout.EAST);
    }

    private Column findings() {
        Outcome outcome = review.outcome();
        Column column = new Column(370);
        JLabel verdict = column.heading(
                switch (outcome.verdict()) {
                    case PASS -> "4  Pass";
                    case WARN -> "4  Usable, with warnings";
                    case FAIL -> "4  Fail: this cannot be used";
                });
        verdict.setName("review.verdict");
        verdict.setForeground(Tone.of(outcome.verdict()).colour());
        outcome.usable().flatMap(Facts::summary).map(PlainText::paragraph).ifPresent(summary -> {
            summary.setName("review.summary");
            summary.setFont(summary.getFont()
                    .deriveFont(Font.BOLD, 1.25f * summary.getFont().getSize2D()));
            column.row(summary);
        });
        outcome.reasons().forEach(reason -> column.row(PlainText.paragraph(reason)));
        column.row(new JSeparator());
        column.field("Capture mode", PlainText.paragraph(views.modeName()));
        outcome.usable()
                .map(Facts::of)
                .or(() -> outcome.evidence().map(Facts::of))
                .ifPresent(facts -> facts.forEach((name, value) -> column.field(name, PlainText.paragraph(value))));
        return column;
    }

    private void accept() {
        Calibration calibration = review.outcome().usable().orElseThrow();
        accept.setEnabled(false);
        Jobs.run(
                "Saving the calibration",
                progress -> Keeping.save(scope, calibration, views),
                this::offer,
                () -> accept.setEnabled(true));
    }

    private void offer(Certificate certificate) {
        actions.clear();
        actions.heading("5  Saved, and now in use").setName("review.saved");
        actions.row(
                Column.button(
                        "Save certificate…",
                        () -> FileDialogs.save(this, "Save the certificate", "calibration-" + scope.serial(), "pdf")
                                .ifPresent(file -> Jobs.write(
                                        "Saving the certificate",
                                        file,
                                        () -> certificate.write(Paper.of(Locale.getDefault()), file)))),
                Column.mainButton("Go to Live", onDone));
    }
}
