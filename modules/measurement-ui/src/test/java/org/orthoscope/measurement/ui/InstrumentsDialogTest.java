package org.orthoscope.measurement.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.registry.Instruments;
import org.orthoscope.registry.Instruments.Instrument;

class InstrumentsDialogTest {
    @Test
    void readsItsOwnTextAndWhatASpreadsheetPastes() throws UnusableInput {
        assertThat(InstrumentsDialog.parse(InstrumentsDialog.format(Instruments.STANDARD)))
                .isEqualTo(Instruments.STANDARD);
        assertThat(InstrumentsDialog.parse("Forceps: open\t5,2\r\n\r\n"))
                .containsExactly(new Instrument("Forceps: open", 5.2));
    }

    @Test
    void refusesAMissingSizeAndAnotherUnit() {
        assertThatThrownBy(() -> InstrumentsDialog.parse("Forceps 5")).hasMessageContaining("has no size");
        assertThatThrownBy(() -> InstrumentsDialog.parse("Catheter: 6 Fr")).hasMessageContaining("millimetres");
    }
}
