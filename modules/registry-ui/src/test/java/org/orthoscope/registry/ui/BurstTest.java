package org.orthoscope.registry.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BurstTest {
    private final Burst burst = new Burst();
    private long now = 1000;

    @Test
    void takesFastCharactersForAScan() {
        type("00 417", 10);
        assertThat(burst.end(now + 10)).contains("00 417");
    }

    @Test
    void neverHoldsBackTypingAfterItsFirstCharacter() {
        assertThat(burst.add('0', now)).isTrue();
        assertThat(burst.add('0', now + 150)).isFalse();
        assertThat(burst.add('4', now + 170)).isFalse();
        assertThat(burst.end(now + 180)).isEmpty();
    }

    @Test
    void doesNotTakeTheTailOfAStumblingScanForASerial() {
        type("00", 10);
        now += 200;
        type("417", 10);
        assertThat(burst.end(now + 10)).isEmpty();
    }

    @Test
    void needsTheEndToComeAsFastAsTheRest() {
        type("00417", 10);
        assertThat(burst.end(now + 300)).isEmpty();
    }

    @Test
    void letsALoneSpacePass() {
        assertThat(burst.add(' ', now)).isFalse();
    }

    private void type(String text, int gapMillis) {
        for (char character : text.toCharArray()) {
            now += gapMillis;
            burst.add(character, now);
        }
    }
}
