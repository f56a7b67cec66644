package org.orthoscope.measurement;

/** Says which {@link Reading} a number is. */
record Key(Part part, String mark, Quantity quantity) {
    Key(Part part, Quantity quantity) {
        this(part, "", quantity);
    }
}
