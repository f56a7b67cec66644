package org.orthoscope.registry;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BarcodeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "007A",
                "(01)04953170310928(11)240131(21)007A(10)L1",
                "]d201049531703109281124013121007A",
                "010495317031092810L21X\03521007A\035240Z"
            })
    void findsTheSerial(String scanned) {
        assertThat(Barcode.serialIn(scanned)).isEqualTo("007A");
    }

    @Test
    void doesNotGuessWhereALotNumberEnds() {
        assertThat(Barcode.serialIn("010495317031092810L21007A")).isEqualTo("010495317031092810L21007A");
    }
}
