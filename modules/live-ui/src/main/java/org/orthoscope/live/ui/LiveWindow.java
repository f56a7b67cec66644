package org.orthoscope.live.ui;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;
import org.openide.util.lookup.ProxyLookup;
import org.openide.windows.TopComponent;
import org.orthoscope.capture.Subscription;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.correction.Corrector;
import org.orthoscope.procedure.Capture;
import org.orthoscope.procedure.OpenProcedure;
import org.orthoscope.procedure.ProcedureRoom;
import org.orthoscope.procedure.frames.FeedAssessor;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.procedure.frames.Records;
import org.orthoscope.room.FrameBanners;
import org.orthoscope.room.ItemStrip;
import org.orthoscope.room.LivePicture;
import org.orthoscope.room.LiveTool;
import org.orthoscope.room.RoomBand;
import org.orthoscope.room.Selection;
import org.orthoscope.room.WhileShown;
import org.orthoscope.workbench.CaptureModeChooser;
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

    private final transient ProcedureRoom room = ProcedureRoom.getDefault();
    private final transient Look look = new Look(new FrameSize(640, 480), this::redraw);
    private final transient FeedAssessor assessor =
            new FeedAssessor(Records.getDefault(), new RequestProcessor("Calibration loader", 1, false), this::redraw);
    private final transient Viewer viewer = new Viewer(
            assessor, look, Corrector.fastest(Math.min(4, Runtime.getRuntime().availableProcessors())));
    private final transient Handover handover = new Handover(EventQueue::invokeLater, this::show);
    private final transient InstanceContent offered = new InstanceContent();
    private final transient LivePicture picture = this::freeze;
    private final transient Keys keys = new Keys();
    private final transient List<RoomBand> bands = List.of(new RoomBand(), new RoomBand());
    private final transient ItemStrip strip = new ItemStrip();
    private final Stage stage = new Stage(look);
    private final StatusBar status = new StatusBar();
    private final PlaybackBar playback = new PlaybackBar(this::thaw);
    private final transient RecordButton record = new RecordButton(status, this::showControls);
    private final transient List<LiveTool> tools =
            List.copyOf(Lookup.getDefault().lookupAll(LiveTool.class));
    private final Controls controls;
    private final transient FullScreen fullScreen;
    private transient volatile @Nullable Subscription subscription;
    private transient Optional<LiveView> view = Optional.empty();
    private transient Optional<OpenProcedure> procedure = Optional.empty();
    private transient List<Object> inLookup = List.of();
    private transient Origin origin = new Origin.Live();
    private boolean inFront;

    public LiveWindow() {
        setName("Live");
        putClientProperty(PROP_CLOSING_DISABLED, true);
        associateLookup(new ProxyLookup(SelectedScope.getDefault().getLookup(), new AbstractLookup(offered)));
        fullScreen = new FullScreen(bands.get(1).component(), stage, status, this::watchIfSeen);
        var commands = new Controls.Commands(
                this::toggleFreeze,
                this::snapshot,
                () -> record.toggle(
                        keepable().filter(shown -> shown.frame().source().live())),
                fullScreen::toggle,
                fullScreen::dropMenu,
                this::toggle);
        controls = new Controls(look, keys, commands, tools, getLookup());

        var choosers = new JPanel(new FlowLayout(FlowLayout.LEADING, 8, 6));
        Stream.of(new SourceChooser(), CaptureModeChooser.forViewing()).forEach(choosers::add);
        var top = new JPanel(new BorderLayout());
        top.add(choosers);
        top.add(playback, BorderLayout.SOUTH);
        var video = new JPanel(new BorderLayout());
        video.add(top, BorderLayout.NORTH);
        video.add(fullScreen.home());
        video.add(strip.component(), BorderLayout.SOUTH);
        setLayout(new BorderLayout());
        add(bands.get(0).component(), BorderLayout.NORTH);
        add(video);
        add(controls, BorderLayout.EAST);
        add(fullScreen.statusHome(), BorderLayout.SOUTH);

        SelectedScope.getDefault().changes().addChangeListener(event -> redraw());
        room.addListener(() -> EventQueue.invokeLater(this::followRoom));
        WhileShown.followRegistry(stage, () -> {
            assessor.registryChanged();
            redraw();
        });
    }

    /** One patient's frozen frame or played-back recording must not stay on screen for the next. */
    private void followRoom() {
        Optional<OpenProcedure> left =
                procedure.filter(last -> !room.state().open().equals(Optional.of(last)));
        procedure = room.state().open();
        if (viewer.frozen()
                .flatMap(LiveView.Shown::capture)
                .filter(held -> held.frame().origin() instanceof Origin.Live
                        && !procedure.equals(Optional.of(held.procedure())))
                .isPresent()) {
            thaw();
        }
        if (left.isPresent()
                && origin instanceof Origin.Replay replay
                && replay.visit().opening().uid().equals(left.get().opening().uid())) {
            SharedFeed.getDefault().resumeLive();
        }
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
                    .listen(signal ->
                            handover.draw(sheets -> viewer.view(signal, Selection.present(), Instant.now(), sheets)));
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
        view = Optional.of(next);
        origin = next.shown().map(shown -> shown.assessed().origin()).orElseGet(Origin.Live::new);
        offer(next);
        bands.forEach(band -> band.showFor(origin));
        strip.showFor(origin);
        stage.show(next.scenes().stream().map(this::withToolBanners).toList(), next.mode());
        status.show(next);
        showControls();
        playback.show(next.shown().flatMap(shown -> shown.frame().source().playback()));
    }

    /** Puts in the lookup what other modules' actions work on. */
    private void offer(LiveView next) {
        List<Object> now = new ArrayList<>();
        next.keepable().ifPresent(shown -> {
            tools.forEach(tool -> tool.expect(shown.assessed()));
            now.add(picture);
            if (next.frozen() || shown.frame().source().still()) {
                now.add(FrameBanners.frozen(shown.assessed()));
            }
        });
        if (!now.equals(inLookup)) {
            inLookup = now;
            offered.set(now, null);
        }
    }

    private Optional<LiveView.Shown> keepable() {
        return view.flatMap(LiveView::keepable);
    }

    private void toggleFreeze() {
        if (view.filter(LiveView::frozen).isPresent()) {
            thaw();
        } else {
            freeze();
        }
    }

    /** The frame is bound to its procedure here, and stays so whatever is done with it later. */
    private Optional<Capture> freeze() {
        return keepable()
                .map(shown -> shown.capture().orElseGet(() -> {
                    shown.frame().source().playback().ifPresent(it -> it.setPaused(true));
                    LiveView.Shown best = viewer.sharpestNear(shown);
                    Capture capture = room.freeze(best.assessed());
                    viewer.freeze(new LiveView.Shown(best.frame(), best.assessed(), Optional.of(capture)));
                    redraw();
                    return capture;
                }));
    }

    private void toggle(LiveTool tool) {
        if (tool.banner().isPresent()) {
            tool.stop();
        } else {
            keepable().ifPresent(shown -> tool.start(shown.frame(), shown.assessed(), this::redraw));
            thaw();
        }
    }

    private Scene withToolBanners(Scene scene) {
        Scene shown = scene;
        for (LiveTool tool : tools) {
            shown = tool.banner().map(shown::with).orElse(shown);
        }
        return shown;
    }

    private void thaw() {
        viewer.thaw();
        redraw();
    }

    private void snapshot() {
        keepable()
                .map(shown -> shown.capture().orElseGet(() -> room.capture(shown.assessed())))
                .ifPresent(capture -> status.follow(room.keep(capture), "Snapshot"));
    }

    private void showControls() {
        view.ifPresent(now -> controls.show(now, record.isRecording()));
    }
}
