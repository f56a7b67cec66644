package org.orthoscope.registry;

import java.util.Objects;
import org.openide.util.Lookup;

/** Finds the implementations of this package's interfaces. */
final class Services {
    private Services() {}

    static <T> T find(Class<T> service) {
        return Objects.requireNonNull(Lookup.getDefault().lookup(service), () -> "No module provides " + service);
    }
}
