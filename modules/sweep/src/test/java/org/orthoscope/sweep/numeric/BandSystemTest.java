package org.orthoscope.sweep.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BandSystemTest {
    @Test
    void findsTheUnknownsThatRandomBandedEquationsWereMadeFrom() {
        var random = new Random(1);
        double[] truth = random.doubles(40).toArray();
        var system = new BandSystem(truth.length, 5);
        for (int equation = 0; equation < 400; equation++) {
            int first = equation % 35;
            int[] unknowns = {first, first + 1 + random.nextInt(4), first + 5};
            double[] factors = random.doubles(3, -1, 1).toArray();
            system.addEquation(
                    unknowns,
                    factors,
                    IntStream.range(0, 3)
                            .mapToDouble(i -> factors[i] * truth[unknowns[i]])
                            .sum(),
                    random.nextDouble(0.5, 2));
        }

        assertThat(system.solve()).containsExactly(truth, within(1e-9));
    }
}
