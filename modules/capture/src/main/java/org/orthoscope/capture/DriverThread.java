package org.orthoscope.capture;

import java.time.Duration;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.orthoscope.base.UnusableInput;

/** The one thread on which a driver is asked, so that one which hangs holds up nothing else. */
final class DriverThread {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Map<Object, DriverThread> ALL = new WeakHashMap<>();

    private final ThreadPoolExecutor thread = new ThreadPoolExecutor(
            1, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), Daemons.named("Camera driver"));

    private DriverThread() {
        thread.allowCoreThreadTimeOut(true);
    }

    static synchronized DriverThread of(Object driver) {
        return ALL.computeIfAbsent(driver, any -> new DriverThread());
    }

    static UnusableInput failure(String name, Throwable cause) {
        return new UnusableInput(
                name + " has failed. Check its cable, close other programs that use it, or choose another size.",
                cause);
    }

    /** Does not wait. */
    void tell(Runnable order) {
        thread.execute(order);
    }

    /** @param name what to call the driver if it fails or does not answer */
    <T> T ask(String name, Callable<T> question) throws UnusableInput {
        var task = new FutureTask<>(question);
        thread.execute(task);
        try {
            return task.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof UnusableInput refusal ? refusal : failure(name, e);
        } catch (TimeoutException e) {
            thread.remove(task);
            throw new UnusableInput(name + " does not answer. Unplug the device, and plug it in again.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UnusableInput(name + " was not waited for.", e);
        }
    }
}
