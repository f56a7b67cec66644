package org.orthoscope.capture.grabber;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A camera or frame grabber as it is attached now.
 *
 * @param serial empty if it is not known. Cheap grabbers all have the same
 * @param port where it is plugged in, which tells it from an identical one
 * @param address what its driver knows it by until the next replug
 */
public record Device(String name, String serial, String port, String address) {
    /** For a driver that gives only an order. When one of two twins goes, the other's port changes too, so neither is mistaken. */
    static List<Device> inOrder(List<Device> devices) {
        return IntStream.range(0, devices.size())
                .mapToObj(i -> {
                    Device device = devices.get(i);
                    String port = devices.subList(0, i + 1).stream()
                                    .filter(device::isLike)
                                    .count() + " of "
                            + devices.stream().filter(device::isLike).count();
                    return new Device(device.name, device.serial, port, device.address);
                })
                .toList();
    }

    boolean isLike(Device other) {
        return name.equals(other.name) && serial.equals(other.serial);
    }
}
