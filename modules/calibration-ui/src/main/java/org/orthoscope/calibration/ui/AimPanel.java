package org.orthoscope.calibration.ui;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.orthoscope.base.Lengths;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.calibration.Aim;
import org.orthoscope.calibration.AutoCapture;
import org.orthoscope.calibration.Calibrator;
import org.orthoscope.calibration.Distance;
import org.orthoscope.calibration.View;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Subscription;
import org.orthoscope.optics.Target;
import org.orthoscope.registry.Scope;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.CaptureModeChooser;
import org.orthoscope.workbench.Column;
import org.orthoscope.workbench.FileDialogs;
import org.orthoscope.workbench.Jobs;
import org.orthoscope.workbench.Messages;
import org.orthoscope.workbench.NewestOnEventThread;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.PlainText;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.SharedFeed;
import org.orthoscope.workbench.SourceChooser;
import org.orthoscope.workbench.Tone;

/** Shows the video with live feedback, and gathers views of the target until there are enough. */
final class AimPanel extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final String LENS_POSITION =
            "Touch the target with the tip, facing it. Withdraw by a measured distance, type it, and capture.";
    private static final String LENS_POSITION_SIMULATED =
            "Choose the source that is a stated distance from the tip. Type that distance, and capture.";
    private static final Banner RAW = new Banner(Tone.NEUTRAL, "UNCORRECTED", "");

    private final transient Scope scope;
    private final Purpose purpose;
    private final transient BiConsumer<Target, TargetViews> onEnough;
    private final PictureCanvas canvas = new PictureCanvas();
    private final transient TargetForm target;
    private final transient Meters meters;
    private final JTextField distance = new JTextField(4);
    private final JLabel count = PlainText.label("");
    private final JTextArea shortfall = PlainText.paragraph("");
    private final JButton captureNow = Column.button("Capture now", this::captureNow);
    private final JButton captureAtDistance = Column.mainButton("Capture at this distance", this::captureAtDistance);
    private final JButton evaluate;
    private final JButton discard = Column.button("Start again", this::discardViews);

    private final transient List<Subscription> subscriptions = new ArrayList<>();

    private transient TargetViews views = TargetViews.NONE;
    private transient AutoCapture automatic = new AutoCapture();
    private transient Optional<Seen> newest = Optional.empty();
    private transient Optional<Aim> newestAim = Optional.empty();
    private transient Overlay marks = Overlay.NONE;
    private transient Banner advice = new Banner(Tone.NEUTRAL, "AIM", "Point the scope at the target.");
    private boolean busy;

    /** A frame, with the mode that was selected when it arrived. */
    private record Seen(Frame frame, String modeName) {}

    private record Judged(Seen seen, Aim aim) {}

    AimPanel(Scope scope, Purpose purpose, BiConsumer<Target, TargetViews> onEnough) {
        super(new BorderLayout());
        this.scope = scope;
        this.purpose = purpose;
        this.onEnough = onEnough;
        evaluate = Column.button(purpose.verb(), this::evaluate);
        evaluate.setName("aim.evaluate");
        canvas.setName("aim.picture");
        count.setName("aim.views");
        distance.setName("aim.distance");
        distance.putClientProperty("JTextField.placeholderText", "such as 10");
        distance.setToolTipText(
                "From the tip to the target, along the scope. It is taken to be right within half a millimetre.");

        Column side = new Column(330);
        boolean calibrating = purpose == Purpose.CALIBRATE;
        if (calibrating) {
            side.heading("1  Target");
        }
        // A check uses the calibration's own target, so its form stays out of sight.
        target = new TargetForm(calibrating ? side : new Column(330));
        side.heading(calibrating ? "2  Aim" : "Aim, and tilt the target");
        meters = new Meters(side);
        side.field("Views", count);
        if (purpose == Purpose.CHECK) {
            shortfall.setName("aim.shortfall");
            side.row(shortfall);
        }
        side.row(captureNow);
        side.row(Column.button("Open pictures…", this::openPictures), Column.button("Open video…", this::openVideo));
        if (purpose == Purpose.CALIBRATE) {
            side.heading("3  Lens position");
            side.field("Tip to target (mm)", distance);
            side.row(captureAtDistance);
        }
        side.row(discard, evaluate);

        JPanel top = new JPanel(new FlowLayout(FlowLayout.LEADING, 12, 8));
        top.add(new SourceChooser());
        top.add(CaptureModeChooser.forCalibrating());
        JPanel video = new JPanel(new BorderLayout());
        video.add(top, BorderLayout.NORTH);
        video.add(canvas);
        add(video);
        add(side.scrolling(), BorderLayout.EAST);
        refresh();
    }

    /** The picture and the feedback each have a listener of their own, so the picture keeps its full rate. */
    void setWatching(boolean watching) {
        subscriptions.forEach(Subscription::close);
        subscriptions.clear();
        newest = Optional.empty();
        if (watching) {
            Consumer<Judged> judged = new NewestOnEventThread<>(this::consider);
            subscriptions.add(SharedFeed.getDefault().listen(new NewestOnEventThread<>(this::show)));
            subscriptions.add(SharedFeed.getDefault().listen(signal -> {
                if (signal instanceof Frame frame) {
                    var seen = new Seen(frame, SelectedScope.getDefault().modeName());
                    judged.accept(new Judged(seen, Aim.at(frame.picture(), target.pattern())));
                }
            }));
        }
    }

    void discardViews() {
        views = TargetViews.NONE;
        automatic = new AutoCapture();
        explain("");
        refresh();
    }

    /** Says why the views so far were not enough. */
    void explain(String why) {
        shortfall.setText(why);
    }

    /** Lets the user go on after an evaluation, however it ended. */
    void resume() {
        busy = false;
        refresh();
    }

    private void show(Signal signal) {
        String mode = SelectedScope.getDefault().modeName();
        newest = signal instanceof Frame frame && !subscriptions.isEmpty()
                ? Optional.of(new Seen(frame, mode))
                : Optional.empty();
        if (views.in(mode).count() < views.count()) {
            discardViews();
        }
        if (newest.isEmpty()) {
            meters.clear();
            marks = Overlay.NONE;
            canvas.show(
                    Scene.without(signal, "Choose the scope's video source above, or open pictures of the target."));
        }
        refresh();
    }

    private void consider(Judged judged) {
        meters.show(judged.aim());
        newestAim = Optional.of(judged.aim());
        marks = new AimOverlay(judged.aim().marks(), automatic.uncovered());
        Tone tone = judged.aim().advice().isEmpty() ? Tone.PASS : Tone.WARN;
        Frame frame = judged.seen().frame();
        if (purpose == Purpose.CALIBRATE && automatic.hasEnough() && !views.hasDistance()) {
            advice = new Banner(
                    tone,
                    "LENS POSITION",
                    judged.aim().advice().orElse(scope.simulated() ? LENS_POSITION_SIMULATED : LENS_POSITION));
        } else if (!frame.source().live()
                || (purpose == Purpose.CALIBRATE && automatic.hasEnough())
                || views.count() >= Calibrator.MOST_VIEWS
                || busy
                || newest.isEmpty()
                || !suits(frame)) {
            // The picture of a file never moves, so only a hand can choose it.
            advice = new Banner(tone, "AIM", judged.aim().advice().orElse("The view is good."));
        } else {
            AutoCapture.Decision decision = automatic.consider(judged.aim());
            advice = new Banner(tone, "VIEW " + (views.count() + 1), decision.advice());
            if (decision.capture()) {
                capture(judged.seen(), Optional.empty());
                evaluateIfComplete();
            }
        }
        refresh();
    }

    private void evaluateIfComplete() {
        if (purpose == Purpose.CHECK || (automatic.hasEnough() && views.hasDistance())) {
            evaluate();
        }
    }

    private boolean suits(Frame frame) {
        return frame.source().simulated() == scope.simulated()
                && !frame.source().corrected();
    }

    private void refresh() {
        newest.map(Seen::frame).ifPresent(frame -> {
            List<Banner> banners = new ArrayList<>(List.of(suits(frame) ? advice : wrongKind(), RAW));
            if (frame.source().simulated()) {
                banners.add(Banner.SIMULATED);
            }
            canvas.show(Scene.of(frame.picture(), banners, marks));
        });
        count.setText(views.count() + (purpose == Purpose.CALIBRATE && automatic.hasEnough() ? ", enough" : ""));
        captureNow.setEnabled(!busy && usable().isPresent());
        captureAtDistance.setEnabled(captureNow.isEnabled());
        evaluate.setEnabled(!busy && views.count() > 0);
        evaluate.setText(
                purpose == Purpose.CALIBRATE && views.count() > 0 && !views.hasDistance()
                        ? "Skip step 3"
                        : purpose.verb());
        discard.setEnabled(evaluate.isEnabled());
    }

    private Optional<Seen> usable() {
        return newest.filter(seen -> suits(seen.frame()));
    }

    private Banner wrongKind() {
        return new Banner(
                Tone.FAIL,
                "WRONG SOURCE",
                scope.simulated()
                        ? "The simulated scope takes only the simulated target."
                        : "A real scope needs its own raw video, not a simulated or a corrected one.");
    }

    private void captureNow() {
        usable().ifPresent(seen -> {
            capture(seen, Optional.empty());
            newestAim.ifPresent(aim -> {
                automatic.count(aim);
                marks = new AimOverlay(aim.marks(), automatic.uncovered());
            });
            if (purpose == Purpose.CHECK) {
                evaluate();
            }
        });
        refresh();
    }

    private void captureAtDistance() {
        withDistance(given -> given.ifPresentOrElse(
                typed -> usable().ifPresent(seen -> {
                    capture(seen, given);
                    // It is this view's alone.
                    distance.setText("");
                    evaluateIfComplete();
                }),
                () -> Messages.show(purpose.verb(), "Type the distance from the tip to the target first.")));
        refresh();
    }

    private void capture(Seen seen, Optional<Distance> given) {
        views = views.plus(
                seen.modeName(),
                List.of(new View("view " + (views.count() + 1), seen.frame().picture(), given)));
    }

    private void openPictures() {
        if (takesFiles()) {
            List<Path> files = FileDialogs.pictures(this, "Open pictures of the target", true);
            if (!files.isEmpty()) {
                withDistance(given -> Jobs.run(
                        "Opening pictures",
                        progress -> TargetFiles.pictures(files, given, progress),
                        evaluatingInThisMode()));
            }
        }
    }

    private void openVideo() {
        if (takesFiles()) {
            Target.Pattern pattern = target.pattern();
            FileDialogs.video(this, "Open a video of the target")
                    .ifPresent(file -> Jobs.run(
                            "Opening the video",
                            progress -> TargetFiles.video(file, pattern, progress),
                            evaluatingInThisMode()));
        }
    }

    private boolean takesFiles() {
        if (scope.simulated()) {
            Messages.show(purpose.verb(), wrongKind().detail());
        }
        return !scope.simulated() && !busy;
    }

    private Consumer<List<View>> evaluatingInThisMode() {
        String mode = SelectedScope.getDefault().modeName();
        return opened -> {
            views = views.plus(mode, opened);
            evaluate();
        };
    }

    private void withDistance(Consumer<Optional<Distance>> action) {
        try {
            String text = distance.getText();
            action.accept(
                    text.isBlank()
                            ? Optional.empty()
                            : Optional.of(new Distance(Lengths.parseMm(text, "The distance"), true)));
        } catch (UnusableInput e) {
            Messages.show(purpose.verb(), String.valueOf(e.getMessage()));
        }
    }

    private void evaluate() {
        try {
            Target used = target.target();
            busy = true;
            onEnough.accept(used, views);
        } catch (UnusableInput e) {
            Messages.show(purpose.verb(), String.valueOf(e.getMessage()));
        }
        refresh();
    }
}
