package org.orthoscope.registry;

import java.util.List;
import org.orthoscope.base.UnusableInput;

/** The clinic's list of objects whose size is known. The contract of {@link Registry} holds here too. */
public interface Instruments {
    /** Sizes that hold by definition, whoever the maker is. A French is a third of a millimetre. */
    List<Instrument> STANDARD = List.of(
            new Instrument("Guidewire 0.035 in, width", 0.889),
            new Instrument("Catheter 6 Fr, width", 2),
            new Instrument("Catheter 9 Fr, width", 3),
            new Instrument("Catheter 12 Fr, width", 4),
            new Instrument("Simulated airway's white marker", 4));

    static Instruments getDefault() {
        return Services.find(Instruments.class);
    }

    /** One dimension of one object. */
    record Instrument(String name, double sizeMm) {
        public Instrument {
            if (!(sizeMm > 0 && Double.isFinite(sizeMm))) {
                throw new IllegalArgumentException("An instrument's size must be a positive number of millimetres");
            }
        }
    }

    /** In the clinic's order; the {@link #STANDARD} ones while it has none of its own. */
    List<Instrument> list() throws UnusableInput;

    /**
     * Replaces the list. Saved measurements keep the sizes that they were made with.
     *
     * @param seen the change is refused if someone else has changed the list since this was read
     */
    void replace(List<Instrument> seen, List<Instrument> instruments) throws UnusableInput;
}
