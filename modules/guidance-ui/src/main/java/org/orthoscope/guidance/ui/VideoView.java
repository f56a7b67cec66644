package org.orthoscope.guidance.ui;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Subscription;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.FeedAssessor;
import org.orthoscope.procedure.frames.Origin;
import org.orthoscope.procedure.frames.Records;
import org.orthoscope.room.RoomBand;
import org.orthoscope.room.Selection;
import org.orthoscope.room.WhileShown;
import org.orthoscope.workbench.Banner;
import org.orthoscope.workbench.NewestOnEventThread;
import org.orthoscope.workbench.Overlay;
import org.orthoscope.workbench.PictureCanvas;
import org.orthoscope.workbench.Scene;
import org.orthoscope.workbench.SelectedScope;
import org.orthoscope.workbench.SharedFeed;
import org.orthoscope.workbench.Tone;

/** The corrected video at its own pace, with the target drawn on it while there is a fix. */
final class VideoView {
    private static final Seen NOTHING = new Seen(new Origin.Live(), Optional.empty(), Scene.empty(List.of(), ""));

    private final PictureCanvas canvas = new PictureCanvas();
    private final Navigator navigator;
    private final RoomBand band;
    private final FeedAssessor assessor = FeedAssessor.exacting(Records.getDefault());
    private final Consumer<Seen> handover = new NewestOnEventThread<>(this::receive);
    private @Nullable Subscription subscription;
    private Seen seen = NOTHING;

    /** A corrected frame, or what to show for want of one. */
    private record Seen(Origin origin, Optional<Shot> shot, Scene otherwise) {}

    VideoView(Navigator navigator, RoomBand band) {
        this.band = band;
        WhileShown.followRegistry(canvas, assessor::registryChanged);
        this.navigator = navigator;
        canvas.setName("guidance.video");
        navigator.changes().addChangeListener(event -> show());
        SelectedScope.getDefault().changes().addChangeListener(event -> {
            if (subscription != null) {
                subscription.repeat();
            }
        });
    }

    PictureCanvas canvas() {
        return canvas;
    }

    void setWatching(boolean watching) {
        if (watching && subscription == null) {
            subscription = SharedFeed.getDefault().listen(signal -> handover.accept(look(signal)));
        } else if (!watching && subscription != null) {
            subscription.close();
            subscription = null;
            receive(NOTHING);
        }
    }

    private Seen look(Signal signal) {
        if (!(signal instanceof Frame frame)) {
            return new Seen(NOTHING.origin(), Optional.empty(), Scene.without(signal, "Choose a video source above."));
        }
        AssessedFrame assessed = assessor.assess(frame, Selection.present(), Instant.now());
        try {
            return new Seen(assessed.origin(), Optional.of(Shot.of(frame, assessed)), NOTHING.otherwise());
        } catch (UnusableInput refusal) {
            var banner = new Banner(Tone.FAIL, "UNCORRECTED", String.valueOf(refusal.getMessage()));
            Scene raw = Scene.of(frame.picture(), List.of(banner), Overlay.NONE);
            return new Seen(
                    assessed.origin(), Optional.empty(), frame.source().simulated() ? raw.with(Banner.SIMULATED) : raw);
        }
    }

    private void receive(Seen next) {
        seen = subscription == null ? NOTHING : next;
        band.showFor(seen.origin());
        navigator.see(seen.shot());
        show();
    }

    private void show() {
        canvas.show(navigator.held().or(seen::shot).map(this::sceneOf).orElse(seen.otherwise()));
    }

    private Scene sceneOf(Shot shot) {
        Banner title = navigator.held().isPresent()
                ? new Banner(Tone.WARN, "FROZEN", "Corrected")
                : new Banner(Tone.PASS, "CORRECTED", "");
        Overlay marks = navigator
                .situation()
                .filter(situation -> situation.fix().isPresent())
                .map(situation -> Drawing.marks(situation, shot.optics().video()))
                .orElse(Overlay.NONE);
        return Scene.of(
                shot.corrected(),
                Stream.concat(Stream.of(title), shot.cautions().stream()).toList(),
                marks);
    }
}
