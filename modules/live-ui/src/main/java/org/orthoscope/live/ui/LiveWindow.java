package org.orthoscope.live.ui;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;
import org.openide.util.lookup.ProxyLookup;
import org.openide.windows.TopComponent;
import org.orthoscope.capture.Subscription;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Corrector;
import org.orthoscope.registry.Procedure;
import org.orthoscope.workbench.CaptureModeChooser;
import org.orthoscope.workbench.CurrentProcedure;
import org.orthoscope.workbench.FrozenFrame;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.SharedFeed;
import org.orthoscope.workbench.SourceChooser;
import org.orthoscope.workbench.Windows;

/** Shows the shared feed, corrected for the selected scope. */
@TopComponent.Description(preferredID = Windows.LIVE)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 100)
@TopComponent.OpenActionRegistration(displayName = "&Live", preferredID = Windows.LIVE)
@ActionID(category = "Window", id = "org.orthoscope.live.ui.LiveWindow")
@ActionReference(path = "Menu/Window", position = 200)
public final class LiveWindow extends TopComponent {
    private static final long serialVersionUID = 1L;

    private static final int CLOCK_MILLIS = 500;

    private final transient Look look = new Look(new FrameSize(640, 480), this::redraw);
    private final transient Viewer viewer = new Viewer(
            Corrections.fromRegistry(this::redraw),
            look,
            Corrector.fastest(Math.min(4, Runtime.getRuntime().availableProcessors())));
    private final transient Handover handover = new Handover(EventQueue::invokeLater, this::show);
    private final transient InstanceContent frozen = new InstanceContent();
    private final transient Keys keys = new Keys();
    private final Stage stage = new Stage(look);
    private final StatusBar status = new StatusBar();
    private final PlaybackBar playback = new PlaybackBar(this::thaw);
    private final Timer clock = new Timer(CLOCK_MILLIS, event -> showRecording());
    private final Controls controls;
    private final transient FullScreen fullScreen;
    private transient volatile @Nullable Subscription subscription;
    private transient Optional<LiveView> view = Optional.empty();
    private transient Optional<Recording> recording = Optional.empty();
    private transient Optional<Long> procedureId = Optional.empty();
    private boolean inFront;

    public LiveWindow() {
        setName("Live");
        putClientProperty(PROP_CLOSING_DISABLED, true);
        associateLookup(new ProxyLookup(SelectedScope.getDefault().getLookup(), new AbstractLookup(frozen)));

        fullScreen = new FullScreen(stage, status, this::watchIfSeen);
        var commands = new Controls.Commands(
                this::toggleFreeze, this::snapshot, this::toggleRecording, fullScreen::toggle, fullScreen::dropMenu);
        controls = new Controls(look, keys, commands, getLookup());

        var choosers = new JPanel(new FlowLayout(FlowLayout.LEADING, 8, 6));
        Stream.of(new SourceChooser(), CaptureModeChooser.forViewing(), new ProcedureButton())
                .forEach(choosers::add);
        var top = new JPanel(new BorderLayout());
        top.add(choosers);
        top.add(playback, BorderLayout.SOUTH);
        var video = new JPanel(new BorderLayout());
        video.add(top, BorderLayout.NORTH);
        video.add(fullScreen.home());
        setLayout(new BorderLayout());
        add(video);
        add(controls, BorderLayout.EAST);
        add(fullScreen.statusHome(), BorderLayout.SOUTH);
        SelectedScope.getDefault().changes().addChangeListener(event -> redraw());
        CurrentProcedure.getDefault().changes().addChangeListener(event -> followProcedure());
    }

    /** One patient's frozen frame or recording must not run on into the next one's procedure. */
    private void followProcedure() {
        Optional<Long> next = CurrentProcedure.getDefault().get().map(Procedure::id);
        if (procedureId.isPresent() && !procedureId.equals(next)) {
            thaw();
            recording.ifPresent(Recording::stop);
        }
        procedureId = next;
    }

    @Override
    protected void componentShowing() {
        inFront = true;
        watchIfSeen();
    }

    @Override
    protected void componentHidden() {
        inFront = false;
        watchIfSeen();
    }

    /** The video runs while it can be seen: here, or on another monitor. */
    private void watchIfSeen() {
        boolean seen = inFront || fullScreen.isOn();
        Subscription current = subscription;
        keys.setListening(seen);
        if (seen && current == null) {
            subscription = SharedFeed.getDefault()
                    .listen(signal -> handover.draw(sheets -> viewer.view(signal, Situation.present(), sheets)));
        } else if (!seen && current != null) {
            subscription = null;
            current.close();
            // The last picture would otherwise pass for live when the window comes back.
            stage.show(List.of(Scene.empty(List.of(), "")), Mode.RAW);
            view = Optional.empty();
        }
    }

    private void redraw() {
        Subscription current = subscription;
        if (current != null) {
            current.repeat();
        }
    }

    private void show(LiveView next) {
        if (subscription == null) {
            return;
        }
        Optional<FrozenFrame> held = next.shown()
                .filter(shown -> next.frozen() || shown.frame().source().still())
                .map(LiveView.Shown::facts);
        if (!held.equals(Optional.ofNullable(getLookup().lookup(FrozenFrame.class)))) {
            frozen.set(held.stream().toList(), null);
        }
        view = Optional.of(next);
        stage.show(next.scenes(), next.mode());
        status.show(next);
        controls.show(next, recording.isPresent());
        playback.show(next.shown().flatMap(shown -> shown.frame().source().playback()));
    }

    private void toggleFreeze() {
        if (view.filter(LiveView::frozen).isPresent()) {
            thaw();
            return;
        }
        view.flatMap(LiveView::shown).ifPresent(shown -> {
            shown.frame().source().playback().ifPresent(it -> it.setPaused(true));
            viewer.freeze(shown);
        });
        redraw();
    }

    private void thaw() {
        viewer.thaw();
        redraw();
    }

    private void snapshot() {
        view.flatMap(LiveView::shown)
                .ifPresent(shown -> Keeping.snapshot(shown.facts(), () -> status.notice("Snapshot saved")));
    }

    /** The recording is raw if the view is, and otherwise corrected. */
    private void toggleRecording() {
        if (recording.isPresent()) {
            recording.get().stop();
            return;
        }
        view.ifPresent(now -> now.shown().ifPresent(shown -> {
            Optional<FrozenFrame.Applied> correction =
                    shown.facts().calibration().filter(any -> now.mode() != Mode.RAW);
            recording = Optional.of(new Recording(shown.frame(), correction, saved -> {
                status.notice(saved ? "Recording saved" : "");
                recording = Optional.empty();
                clock.stop();
                showRecording();
            }));
            clock.start();
            showRecording();
        }));
    }

    private void showRecording() {
        status.setRecording(recording.map(Recording::words).orElse(""));
        view.ifPresent(now -> controls.show(now, recording.isPresent()));
    }
}
