package org.orthoscope.application;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A frame grabber whose cable a scenario can pull, with the simulated airway or a {@link Film} behind it. It is made of proxies, since
 * only the module system may load the driver's interfaces.
 */
final class Grabber {
    static final String NAME = "Test grabber";

    private volatile boolean plugged = true;

    private volatile Optional<Film> film = Optional.empty();

    Grabber() throws ReflectiveOperationException {
        this(true);
    }

    /** Registers the driver, as a module would. One that is not simulated serves the scopes that a test has calibrated. */
    Grabber(boolean simulated) throws ReflectiveOperationException {
        ClassLoader modules = CompletableFuture.supplyAsync(
                        () -> Thread.currentThread().getContextClassLoader(), EventQueue::invokeLater)
                .join();
        Object simulator = modules.loadClass("org.orthoscope.simulator.ui.SimulatorDriver")
                .getConstructor()
                .newInstance();
        Object airway = ((List<?>) simulator.getClass().getMethod("getDevices").invoke(simulator)).get(0);
        Object device = proxy(
                modules.loadClass("com.github.sarxos.webcam.WebcamDevice"),
                (self, method, arguments) -> switch (method.getName()) {
                    case "getName" -> NAME;
                    case "getImage" ->
                        !plugged ? null : film.isPresent() ? film.get().next() : method.invoke(airway);
                    case "getResolution" -> film.isPresent() ? film.get().size() : method.invoke(airway);
                    case "getResolutions" ->
                        film.isPresent() ? new Dimension[] {film.get().size()} : method.invoke(airway);
                    case "setResolution" -> null;
                    default -> method.invoke(airway, arguments);
                });
        Object driver = proxy(
                modules.loadClass(
                        simulated ? "org.orthoscope.capture.SimulatedDriver" : "com.github.sarxos.webcam.WebcamDriver"),
                (self, method, arguments) -> switch (method.getName()) {
                    case "getDevices" -> plugged ? List.of(device) : List.of();
                    case "equals" -> self == arguments[0];
                    default -> method.invoke(simulator, arguments);
                });
        modules.loadClass("org.netbeans.core.startup.MainLookup")
                .getMethod("register", Object.class)
                .invoke(null, driver);
    }

    void show(Film next) {
        film = Optional.of(next);
    }

    void setPlugged(boolean now) {
        plugged = now;
    }

    private static Object proxy(Class<?> type, InvocationHandler handler) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    }
}
