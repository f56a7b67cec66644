package org.orthoscope.procedure;

import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Opening;
import org.orthoscope.casebook.Patient;
import org.orthoscope.casebook.Visit;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.procedure.filing.Filing;
import org.orthoscope.procedure.filing.FilingQueue;
import org.orthoscope.procedure.filing.Receipt;
import org.orthoscope.procedure.frames.AssessedFrame;
import org.orthoscope.procedure.frames.Origin;

/**
 * Knows which patient is in the room, and stops believing it when there is reason to.
 *
 * <p>A procedure lapses when it has been idle, on a new day, and when the scope changes. One without a patient ID then
 * ends, since nobody could say whether the next patient is the same. One with an ID is put in question. Until that is
 * answered, whatever is taken goes to a new procedure without a patient, so a pedal never waits and never misfiles.
 *
 * <p>Any thread may call it. Only {@link #release} and {@link #shutDown} wait for the registry or the disk.
 */
public final class ProcedureRoom {
    public static final Duration IDLE_LIMIT = Duration.ofMinutes(20);

    /** A question that nobody answers ends its procedure after this much idleness. */
    static final Duration QUESTION_LIMIT = Duration.ofHours(2);

    /** The patient is often entered before the scope is scanned. */
    static final Duration SETTING_UP = Duration.ofMinutes(5);

    private static final Duration RELEASE_PATIENCE = Duration.ofSeconds(20);

    /** Whether the patient in the room is still a procedure's. */
    public record Question(OpenProcedure procedure, Lapse lapse) {}

    /**
     * The room at one moment.
     *
     * @param open where a snapshot would go
     */
    public record State(Optional<OpenProcedure> open, Optional<Question> question) {}

    private final FilingQueue queue;
    private final Supplier<ZonedDateTime> clock;
    private final Supplier<String> operator;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile State state = new State(Optional.empty(), Optional.empty());
    private volatile Optional<Capture> frozen = Optional.empty();
    private Optional<String> serial = Optional.empty();
    private Map<Origin, OpenProcedure> lastFile = Map.of();

    public ProcedureRoom(FilingQueue queue, Supplier<ZonedDateTime> clock, Supplier<String> operator) {
        this.queue = queue;
        this.clock = clock;
        this.operator = operator;
    }

    /** This station's. No procedure is remembered across restarts, but what waited in the queue is. */
    public static ProcedureRoom getDefault() {
        return StationRoom.ROOM;
    }

    public State state() {
        return state;
    }

    public FilingQueue queue() {
        return queue;
    }

    /** The listener hears of a change in the state or in a procedure, on any thread. It must return at once. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Ends whatever is open or in question, and starts another. The receipt tells when that is stored. */
    public synchronized Receipt start(Patient patient) {
        end();
        OpenProcedure started = begin(patient);
        change(Optional.of(started), Optional.empty());
        return file(started, new Filing.Opened(started.opening()));
    }

    /** Ends whatever is open or in question. */
    public synchronized void end() {
        State ending = state;
        change(Optional.empty(), Optional.empty());
        ending.question().map(Question::procedure).ifPresent(this::close);
        ending.open().ifPresent(this::close);
    }

    /** The open procedure. If there is none, one without a patient is opened, which is stored once something is kept in it. */
    public synchronized OpenProcedure present() {
        checkTime();
        if (state.open().isEmpty()) {
            change(Optional.of(begin(Patient.UNKNOWN)), state.question());
        }
        return state.open().orElseThrow();
    }

    /** Says who the patient of a procedure without an ID is. That answers any question. */
    public synchronized void name(OpenProcedure procedure, Patient patient) throws UnusableInput {
        if (procedure.heir().patient().id().isPresent()) {
            throw new UnusableInput(
                    "This procedure has been given a patient meanwhile. Correct that in the list of procedures.");
        }
        procedure.name(patient);
        file(procedure, new Filing.Opened(procedure.opening()));
        if (state.open().equals(Optional.of(procedure))) {
            procedure.noteActivity(clock.get());
            state.question().ifPresent(this::deny);
            change(state.open(), Optional.empty());
        }
    }

    /** It is the same patient. What was taken meanwhile joins the procedure. A question that no longer stands is ignored. */
    public synchronized void confirm(Question question) {
        checkTime();
        if (state.question().equals(Optional.of(question))) {
            OpenProcedure resumed = question.procedure();
            state.open().ifPresent(meanwhile -> {
                meanwhile.mergeInto(resumed);
                meanwhile.close();
                if (meanwhile.isAnnounced()) {
                    resumed.noteFiling(meanwhile.isUsed());
                    file(
                            resumed,
                            new Filing.Merged(
                                    resumed.opening(), meanwhile.opening().uid()));
                }
            });
            resumed.useScope(serial);
            resumed.noteActivity(clock.get());
            change(Optional.of(resumed), Optional.empty());
        }
    }

    /** It is another patient. What was taken meanwhile stays in its own procedure. */
    public synchronized void deny(Question question) {
        if (state.question().equals(Optional.of(question))) {
            change(state.open(), Optional.empty());
            close(question.procedure());
        }
    }

    /** Tells the room which scope is selected. */
    public synchronized void noteScope(Optional<String> selected) {
        checkTime();
        serial = selected;
        state.open().filter(open -> !open.serial().equals(selected)).ifPresent(open -> {
            boolean settingUp =
                    !open.isUsed() && since(open.opening().startedAt()).compareTo(SETTING_UP) < 0;
            if (settingUp || open.serial().isEmpty()) {
                open.useScope(selected);
                change(state.open(), state.question());
            } else {
                lapse(open, Lapse.OTHER_SCOPE);
            }
        });
    }

    /** Someone is working with a procedure's belongings. That does not bring back one that has lapsed. */
    public synchronized void noteActivity(OpenProcedure procedure) {
        checkTime();
        state.open().filter(procedure::equals).ifPresent(open -> open.noteActivity(clock.get()));
    }

    /** Ends a procedure here that the registry has under another patient, as after a correction at another station. */
    public synchronized void noteStored(Visit stored) {
        if (stored.patient().id().isPresent()
                && here(stored.opening().uid())
                        .filter(it -> !it.patient().equals(stored.patient()))
                        .isPresent()) {
            end();
        }
    }

    /** Ends a procedure that is about to be deleted, if it is here. It waits for the queue, so that no late filing brings it back. */
    public void release(UUID procedure) throws UnusableInput {
        if ((here(procedure).isPresent() ? shutDown(RELEASE_PATIENCE) : queue.settle(RELEASE_PATIENCE)).waiting() > 0) {
            throw new UnusableInput(
                    "Something still waits to be filed at this station. Nothing was deleted. Try again when it has arrived.");
        }
    }

    private Optional<OpenProcedure> here(UUID procedure) {
        State now = state;
        return Stream.concat(now.open().stream(), now.question().map(Question::procedure).stream())
                .filter(it -> it.opening().uid().equals(procedure))
                .findFirst();
    }

    /** Lets time take effect. Everything that takes a picture does this first, so a late timer cannot misfile. */
    public synchronized void checkTime() {
        ZonedDateTime now = clock.get();
        state.open().ifPresent(open -> {
            if (since(open.activeAt()).compareTo(IDLE_LIMIT) < 0
                    && open.belongings().stream().anyMatch(it -> it.isBusy(now.toInstant()))) {
                open.noteActivity(now);
            } else if (!now.toLocalDate().equals(open.day())) {
                lapse(open, Lapse.NEW_DAY);
            } else if (since(open.activeAt()).compareTo(IDLE_LIMIT) >= 0) {
                lapse(open, Lapse.IDLE);
            }
        });
        state.question()
                .filter(question -> since(question.procedure().activeAt()).compareTo(QUESTION_LIMIT) >= 0)
                .ifPresent(this::deny);
    }

    /**
     * Binds a frame to its procedure. Only a live frame is the patient's in the room. A recording's frame goes with the
     * recording, and the frames of any other file go to a procedure of their own.
     */
    public synchronized Capture capture(AssessedFrame frame) {
        if (!frame.canBeKept()) {
            throw new IllegalArgumentException("The frame is not raw, or it is not known whose it is");
        }
        if (frame.origin() instanceof Origin.Live) {
            OpenProcedure open = present();
            open.noteActivity(clock.get());
            return new Capture(frame, open);
        }
        lastFile = Map.of(
                frame.origin(),
                Optional.ofNullable(lastFile.get(frame.origin())).orElseGet(() -> begin(Patient.UNKNOWN)));
        return new Capture(frame, Objects.requireNonNull(lastFile.get(frame.origin())));
    }

    /** The procedure that holds the frames of a file, if any has been captured. */
    public synchronized Optional<OpenProcedure> procedureOf(Origin.Foreign file) {
        return Optional.ofNullable(lastFile.get(file));
    }

    /** Binds a frame to a new procedure that has nothing to do with the one in the room. */
    public synchronized Capture captureFor(Patient patient, AssessedFrame frame) {
        return new Capture(frame, begin(patient));
    }

    /** As {@link #capture}, and remembers it as the frame that the user has stopped at. */
    public Capture freeze(AssessedFrame frame) {
        Capture capture = capture(frame);
        frozen = Optional.of(capture);
        return capture;
    }

    /** The last frame that was frozen, if it has this very picture. */
    public Optional<Capture> frozen(Picture raw) {
        return frozen.filter(capture -> capture.frame().raw().equals(raw));
    }

    /** Keeps a frame as a snapshot. */
    public synchronized Receipt keep(Capture capture) {
        noteActivity(capture.procedure());
        return file(capture.procedure(), capture.filing());
    }

    /** Ends the procedure, and waits for a recording to close and for the queue, but no longer than given for each. */
    public FilingQueue.Status shutDown(Duration patience) {
        List<Belonging> closing = state.open().map(OpenProcedure::belongings).orElse(List.of());
        end();
        for (Belonging belonging : closing) {
            belonging
                    .settled()
                    .thenApply(any -> true)
                    .toCompletableFuture()
                    .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        }
        return queue.settle(patience);
    }

    /** @param filing is made with the lock held, so that it cannot name a procedure that has just been merged */
    synchronized Receipt file(OpenProcedure procedure, Function<Opening, Filing> filing) {
        return file(procedure, filing.apply(procedure.heir().opening()));
    }

    private Receipt file(OpenProcedure procedure, Filing filing) {
        OpenProcedure heir = procedure.heir();
        heir.noteFiling(filing instanceof Filing.Still || filing instanceof Filing.Video);
        Receipt receipt = queue.submit(filing);
        receipt.whenFiled(filed -> {
            if (heir.numbered(filed.procedure())) {
                listeners.forEach(Runnable::run);
            }
        });
        return receipt;
    }

    private OpenProcedure begin(Patient patient) {
        ZonedDateTime now = clock.get();
        return new OpenProcedure(
                new Opening(UUID.randomUUID(), now.toInstant(), operator.get(), patient), serial, now.toLocalDate());
    }

    private void lapse(OpenProcedure open, Lapse lapse) {
        if (open.patient().id().isEmpty()) {
            end();
        } else {
            change(Optional.empty(), Optional.of(new Question(open, lapse)));
            open.belongings().forEach(Belonging::suspend);
        }
    }

    private void close(OpenProcedure procedure) {
        procedure.close();
        if (procedure.isAnnounced()) {
            boolean abandoned = since(procedure.activeAt()).compareTo(IDLE_LIMIT) >= 0;
            queue.submit(new Filing.Ended(
                    procedure.opening(),
                    abandoned ? procedure.activeAt() : clock.get().toInstant()));
        }
    }

    /** A clock that was set back counts as time that has passed. */
    private Duration since(Instant time) {
        return Duration.between(time, clock.get().toInstant()).abs();
    }

    private void change(Optional<OpenProcedure> open, Optional<Question> question) {
        state = new State(open, question);
        listeners.forEach(Runnable::run);
    }
}
