package org.orthoscope.measurement;

/** What can be measured. */
public enum Quantity {
    AREA("Area", "mm²"),
    /** The narrowest gap between two parallel lines that hold the outline between them. */
    SMALLEST_DIAMETER("Smallest diameter", "mm"),
    LARGEST_DIAMETER("Largest diameter", "mm"),
    /** That of a circle with the same area. */
    EQUIVALENT_DIAMETER("Equivalent diameter", "mm"),
    PERIMETER("Perimeter", "mm"),
    DIAMETER_RATIO("Smallest ÷ largest", ""),
    /** From the projection centre, along the optical axis. */
    DISTANCE("Distance from lens", "mm"),
    LENGTH("Length", "mm"),
    LENGTH_RATIO("÷ first line", ""),
    ANGLE("Angle", "°"),
    /** The share of the normal area that is lost. */
    INDEX("Stenosis index", "%"),
    STENOSIS_LENGTH("Stenosis length", "mm");

    private final String title;
    private final String unit;

    Quantity(String title, String unit) {
        this.title = title;
        this.unit = unit;
    }

    public String title() {
        return title;
    }

    /** Empty for a ratio. */
    public String unit() {
        return unit;
    }
}
