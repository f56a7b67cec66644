package org.orthoscope.workbench;

import java.awt.EventQueue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.orthoscope.base.UnusableInput;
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

    private static final String DEINTERLACE = "source.deinterlace";
    private static final int SEARCH_PAUSE_MILLIS = 2000;
    private static final RequestProcessor SEARCH = new RequestProcessor("Source search", 1, false);

    private final Preferences settings = NbPreferences.forModule(SharedFeed.class);
    private final Feed feed = new Feed();
    private final ChangeSupport changes = new ChangeSupport(this);
    private List<Source> installed = List.of();
    private List<Source> cameras = List.of();
    private List<Source> resumed = List.of();
    private Optional<Choice> choice = Optional.empty();
    private Optional<Choice> lastLive = Optional.empty();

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

    /** Goes back from a file to the device that played last, at its size. Returns false if none has played. */
    public boolean resumeLive() {
        lastLive.ifPresent(this::choose);
        return lastLive.isPresent();
    }

    void choose(Choice next) {
        choice = Optional.of(next);
        feed.play(next.source(), next.size());
        // A file's name may identify a patient, and its pictures are not for whoever starts the station next.
        if (next.source().live()) {
            lastLive = choice;
            settings.put(SOURCE, next.source().id());
            settings.putInt(WIDTH, next.size().width());
            settings.putInt(HEIGHT, next.size().height());
        }
        changes.fireChange();
    }

    boolean deinterlacing() {
        return settings.getBoolean(DEINTERLACE, false);
    }

    void setDeinterlacing(boolean on) {
        settings.putBoolean(DEINTERLACE, on);
        feed.setDeinterlacing(on);
    }

    Optional<Choice> choice() {
        return choice;
    }

    /** The devices found so far, cameras first. */
    List<Source> devices() {
        Map<String, Source> byId = new LinkedHashMap<>();
        Stream.of(cameras, resumed, installed)
                .flatMap(List::stream)
                .forEach(device -> byId.putIfAbsent(device.deviceId(), device));
        return List.copyOf(byId.values());
    }

    void setCameras(List<Source> found) {
        cameras = found;
    }

    ChangeSupport changes() {
        return changes;
    }

    private void restore() {
        Sources.whenDriversChange(this::findInstalled);
        findInstalled();
        feed.setDeinterlacing(deinterlacing());
        String id = settings.get(SOURCE, "");
        if (!id.isEmpty()) {
            SEARCH.execute(() -> search(id));
        }
    }

    private void findInstalled() {
        SEARCH.execute(() -> {
            List<Source> found = Sources.installed();
            EventQueue.invokeLater(() -> {
                installed = found;
                changes.fireChange();
            });
        });
    }

    /** The video processor is often switched on after the computer, so the search goes on until a source is chosen. */
    private void search(String id) {
        try {
            Optional<Source> found = Sources.find(id);
            EventQueue.invokeLater(() -> found.ifPresentOrElse(this::resume, () -> {
                if (choice.isEmpty()) {
                    SEARCH.post(() -> search(id), SEARCH_PAUSE_MILLIS);
                }
            }));
        } catch (UnusableInput e) {
            Messages.show("Opening the last video source", String.valueOf(e.getMessage()));
        }
    }

    private void resume(Source source) {
        resumed = List.of(source);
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
