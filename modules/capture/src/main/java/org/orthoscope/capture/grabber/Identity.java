package org.orthoscope.capture.grabber;

import java.util.List;
import java.util.Optional;

/**
 * What stays the same of a device through a replug. One that was alone of its kind may come back at any port. One of two identical
 * ones must come back at its own, since the other has another scope behind it.
 */
public record Identity(Device device, boolean twin) {
    public static Identity of(Device device, List<Device> attached) {
        return new Identity(device, attached.stream().filter(device::isLike).count() > 1);
    }

    /** Where it is now. */
    public Optional<Device> among(List<Device> attached) {
        List<Device> alike = attached.stream().filter(device::isLike).toList();
        return !twin && alike.size() == 1
                ? Optional.of(alike.get(0))
                : alike.stream()
                        .filter(other -> other.port().equals(device.port()))
                        .findFirst();
    }

    public String text() {
        return device.name()
                + (device.serial().isEmpty() ? "" : " #" + device.serial())
                + (twin ? " @" + device.port() : "");
    }

    /** For users. */
    public String label() {
        return twin ? device.name() + ", " + device.port() : device.name();
    }

    /** The attached device that a {@link #text} stands for. A bare name, with or without an old address, stands for a lone one. */
    public static Optional<Identity> find(String text, List<Device> attached) {
        for (Device device : attached) {
            for (Identity identity : List.of(of(device, attached), new Identity(device, true))) {
                if (identity.text().equals(text)) {
                    return Optional.of(identity);
                }
            }
        }
        String name = text.replaceFirst(" (/dev/video\\d+|\\d+|0x\\p{XDigit}+)$", "");
        List<Device> named = attached.stream()
                .filter(device -> device.name().equals(text) || device.name().equals(name))
                .toList();
        return named.size() == 1 ? Optional.of(of(named.get(0), attached)) : Optional.empty();
    }
}
