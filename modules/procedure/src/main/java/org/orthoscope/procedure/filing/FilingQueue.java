package org.orthoscope.procedure.filing;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Intake;

/**
 * Takes filings to the registry in the order in which they were made, each until it has arrived.
 *
 * <p>A filing goes to the {@link Spool} first, on a thread that never waits for the registry. So it is safe within a
 * moment, however long a backup holds the registry or a server stays away. One that the spool cannot take stays in
 * memory, and keeps its place.
 */
public final class FilingQueue {
    private static final Logger LOG = Logger.getLogger(FilingQueue.class.getName());
    private static final Duration POLL = Duration.ofMillis(10);

    /**
     * What has not arrived yet.
     *
     * @param waiting all such filings
     * @param unsafe those of them that an exit would lose
     * @param problem why the last try failed
     * @param damage what could not be read back from the spool
     */
    public record Status(int waiting, int unsafe, Optional<String> problem, List<String> damage) {}

    /** @param held the filing itself, if the spool does not have it */
    private record Entry(long number, Optional<Filing> held, Receipt receipt) {}

    private final Intake intake;
    private final Spool spool;
    private final Executor writer;
    private final Executor sender;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Deque<Entry> entries = new ArrayDeque<>();
    private final List<String> damage = new ArrayList<>();
    private Optional<String> problem = Optional.empty();
    private long lastNumber;
    private int unwritten;
    private boolean sendIsDue;

    /** Takes up what the spool holds. Each executor must run its tasks one at a time, in order. */
    public FilingQueue(Intake intake, Spool spool, Executor writer, Executor sender) {
        this.intake = intake;
        this.spool = spool;
        this.writer = writer;
        this.sender = sender;
        writer.execute(this::recover);
    }

    /** Returns at once. */
    public synchronized Receipt submit(Filing filing) {
        var receipt = new Receipt();
        unwritten++;
        writer.execute(() -> write(filing, receipt));
        return receipt;
    }

    /** Tries again, if anything waits. */
    public synchronized void retry() {
        if (!entries.isEmpty() && !sendIsDue) {
            sendIsDue = true;
            sender.execute(this::send);
        }
    }

    public synchronized Status status() {
        int held =
                (int) entries.stream().filter(entry -> entry.held().isPresent()).count();
        return new Status(unwritten + entries.size(), unwritten + held, problem, List.copyOf(damage));
    }

    /** Waits until all has arrived or the registry has refused, but no longer than given. */
    public Status settle(Duration patience) {
        return await(
                status -> status.waiting() == 0 || (status.problem().isPresent() && status.unsafe() == 0), patience);
    }

    /** Waits until an exit would lose nothing, but no longer than given. */
    public Status secure(Duration patience) {
        return await(status -> status.unsafe() == 0, patience);
    }

    /** The listener hears of a change in the status, on any thread. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private Status await(Predicate<Status> done, Duration patience) {
        long start = System.nanoTime();
        while (!done.test(status()) && System.nanoTime() - start < patience.toNanos()) {
            LockSupport.parkNanos(POLL.toNanos());
        }
        return status();
    }

    private void recover() {
        try {
            for (long number : spool.numbers()) {
                append(new Entry(number, Optional.empty(), new Receipt()), 0);
            }
        } catch (UnusableInput e) {
            noteDamage(e);
        }
    }

    private void write(Filing filing, Receipt receipt) {
        long number = nextNumber();
        Optional<Filing> held = Optional.empty();
        try {
            spool.write(number, filing);
        } catch (UnusableInput e) {
            held = Optional.of(filing);
        }
        append(new Entry(number, held, receipt), 1);
    }

    private synchronized long nextNumber() {
        return lastNumber + 1;
    }

    private void append(Entry entry, int written) {
        synchronized (this) {
            lastNumber = entry.number();
            unwritten -= written;
            entries.addLast(entry);
            retry();
        }
        listeners.forEach(Runnable::run);
    }

    /** One filing at a time, so that a new one never overtakes it. */
    private void send() {
        Entry entry;
        synchronized (this) {
            sendIsDue = false;
            entry = entries.peekFirst();
        }
        if (entry != null) {
            try {
                deliver(entry);
                synchronized (this) {
                    entries.removeFirst();
                    problem = Optional.empty();
                    retry();
                }
            } catch (UnusableInput refusal) {
                holdUp(String.valueOf(refusal.getMessage()));
            } catch (RuntimeException fault) {
                // Its text could quote a patient's ID.
                LOG.log(Level.INFO, "A filing failed with {0}", fault.getClass().getName());
                holdUp("Orthoscope met a fault of its own while saving. Please report it.");
            }
            listeners.forEach(Runnable::run);
        }
    }

    private void deliver(Entry entry) throws UnusableInput {
        Filing filing;
        try {
            filing = entry.held().isPresent() ? entry.held().get() : spool.read(entry.number());
        } catch (UnusableInput unreadable) {
            spool.setAside(entry.number());
            noteDamage(unreadable);
            entry.receipt().holdUp(String.valueOf(unreadable.getMessage()));
            return;
        }
        Optional<Intake.Filed> filed = filing.deliverTo(intake);
        if (entry.held().isEmpty()) {
            spool.delete(entry.number());
        }
        filed.ifPresent(entry.receipt()::succeed);
    }

    private void holdUp(String reason) {
        List<Entry> all;
        synchronized (this) {
            problem = Optional.of(reason);
            all = List.copyOf(entries);
        }
        for (Entry entry : all) {
            entry.receipt()
                    .holdUp(
                            reason
                                    + (entry.held().isEmpty()
                                            ? " It waits at this station, and will be filed when the registry is back."
                                            : " It could not be put on this station's disk either. Do not exit until it is filed."));
        }
    }

    private synchronized void noteDamage(UnusableInput cause) {
        damage.add(String.valueOf(cause.getMessage()));
    }
}
