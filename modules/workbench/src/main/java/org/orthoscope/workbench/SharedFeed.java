package org.orthoscope.workbench;

import java.awt.EventQueue;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.capture.Feed;
import org.orthoscope.capture.Signal;
import org.orthoscope.capture.Source;
import org.orthoscope.capture.Sources;
import org.orthoscope.capture.Subscription;
import org.orthoscope.optics.FrameSize;

/** The one feed that all windows watch, and the choice of its source, which is remembered across restarts. */
@ServiceProvider(service = SharedFeed.class)
public final class SharedFeed {
    private static final String SOURCE = "source";
    private static final String WIDTH = "source.width";
    private static final String HEIGHT = "source.height";

    private final Preferences settings = NbPreferences.forModule(SharedFeed.class);
    private final Feed feed = new Feed();
    private final ChangeSupport changes = new ChangeSupport(this);
    private List<Source> installed = List.of();
    private List<Source> cameras = List.of();
    private Optional<Choice> choice = Optional.empty();

    record Choice(Source source, FrameSize size) {}

    /** For {@code Lookup}. */
    public SharedFeed() {
        EventQueue.invokeLater(this::restore);
    }

    public static SharedFeed getDefault() {
        return Objects.requireNonNull(Lookup.getDefault().lookup(SharedFeed.class));
    }

    /** See {@link Feed#listen}. Any thread may call it. Close the subscription while the window is hidden. */
    public Subscription listen(Consumer<Signal> listener) {
        return feed.listen(listener);
    }

    /** Plays a source at its usual size. */
    public void choose(Source source) {
        choose(new Choice(source, source.sizes().get(0)));
    }

    void choose(Choice next) {
        choice = Optional.of(next);
        feed.play(next.source(), next.size());
        // A file's name may identify a patient, and its picture is not for whoever starts the station next.
        settings.put(SOURCE, next.source().still() ? "" : next.source().id());
        settings.putInt(WIDTH, next.size().width());
        settings.putInt(HEIGHT, next.size().height());
        changes.fireChange();
    }

    Optional<Choice> choice() {
        return choice;
    }

    /** The devices found so far, cameras first. */
    List<Source> devices() {
        return Stream.concat(cameras.stream(), installed.stream()).toList();
    }

    void setCameras(List<Source> found) {
        cameras = found;
    }

    ChangeSupport changes() {
        return changes;
    }

    private void restore() {
        Jobs.run("Finding video sources", progress -> Sources.installed(), found -> installed = found);
        String id = settings.get(SOURCE, "");
        if (!id.isEmpty()) {
            Jobs.run(
                    "Opening the last video source",
                    progress -> Sources.find(id),
                    last -> last.ifPresent(this::resume));
        }
    }

    private void resume(Source source) {
        if (choice.isEmpty()) {
            FrameSize size = source.sizes().stream()
                    .filter(offered -> offered.width() == settings.getInt(WIDTH, 0)
                            && offered.height() == settings.getInt(HEIGHT, 0))
                    .findFirst()
                    .orElse(source.sizes().get(0));
            choose(new Choice(source, size));
        }
    }
}
