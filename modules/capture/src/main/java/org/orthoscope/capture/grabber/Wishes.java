package org.orthoscope.capture.grabber;

/**
 * What the user chose of a device's {@link Abilities}. What is empty is left to the driver.
 *
 * @param mode a {@link Mode#label}
 */
public record Wishes(String mode, String input, String standard) {
    public static final Wishes NONE = new Wishes("", "", "");
}
