package org.orthoscope.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.measurement.Interval;
import org.orthoscope.measurement.Part;
import org.orthoscope.measurement.Quantity;
import org.orthoscope.measurement.Results;
import org.orthoscope.simulator.StenosedAirway;
import org.orthoscope.simulator.Withdrawal;

/**
 * How often a sweep's intervals hold, on random rendered airways and hands. It takes minutes, and so runs only when it is
 * named. The travel is read with up to 6% of slack, to the nearest millimetre, and the focal length is off by 0.5%.
 */
class CoverageSimulation {
    private static final int FIRST_SEED = Integer.getInteger("firstSeed", 5000);
    private static final int AIRWAYS = Integer.getInteger("airways", 100);

    /** One value of one sweep. */
    private record Trial(String name, Interval interval, double truth) {}

    @Test
    void intervalsHoldNineTimesInTenOrMoreButNotAlways() {
        List<List<Trial>> sweeps = IntStream.range(FIRST_SEED, FIRST_SEED + AIRWAYS)
                .parallel()
                .mapToObj(CoverageSimulation::sweep)
                .toList();
        List<Trial> all = sweeps.stream().flatMap(List::stream).toList();

        System.out.println("Graded: "
                + all.stream().filter(trial -> trial.name().equals("Index")).count() + " of " + AIRWAYS);
        all.stream()
                .collect(Collectors.groupingBy(Trial::name, TreeMap::new, Collectors.toList()))
                .forEach((name, trials) -> {
                    double[] errors = trials.stream()
                            .mapToDouble(trial -> Math.abs(trial.interval().value() - trial.truth()) * unit(trial))
                            .sorted()
                            .toArray();
                    System.out.printf(
                            Locale.ROOT,
                            "%-18s n %3d, holds %3.0f%%, error: median %.1f, 95th percentile %.1f, worst %.1f; half-width %.1f%n",
                            name,
                            trials.size(),
                            100 * held(trials),
                            errors[errors.length / 2],
                            errors[errors.length * 95 / 100],
                            errors[errors.length - 1],
                            trials.stream()
                                    .mapToDouble(trial -> (trial.interval().high()
                                                    - trial.interval().low())
                                            / 2
                                            * unit(trial))
                                    .average()
                                    .orElseThrow());
                });
        assertThat(held(all)).isBetween(0.9, 0.99);
        assertThat(held(all.stream()
                        .filter(trial -> trial.name().equals("Index"))
                        .toList()))
                .isBetween(0.9, 0.99);
    }

    /** Points for the index, and percent for the rest. */
    private static double unit(Trial trial) {
        return trial.name().equals("Index") ? 1 : 100 / trial.truth();
    }

    private static double held(List<Trial> trials) {
        return trials.stream()
                .mapToInt(trial -> trial.interval().contains(trial.truth()) ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static List<Trial> sweep(int seed) {
        var random = new SplittableRandom(seed);
        StenosedAirway airway = StenosedAirway.random(random);
        Withdrawal hand = Withdrawal.random(airway, random);
        double readMm = Math.rint(Rig.travelMm(hand) * (1 + random.nextDouble(-0.06, 0.06)));
        double vessels = random.nextDouble(0.2, 1.2);
        SweepOutcome outcome;
        try {
            outcome = Rig.sweep(Rig.calibration(1 + 0.005 * random.nextGaussian()), hand, vessels);
        } catch (UnusableInput refusal) {
            System.out.println("Seed " + seed + " is refused: " + refusal.getMessage());
            return List.of();
        }
        if (!(outcome instanceof SweptAirway swept)) {
            System.out.println("Seed " + seed + " is taken for a moving wall");
            return List.of();
        }
        Results results =
                new SweepMeasures(swept, swept.proposed(), Optional.of(SweepScale.ofTravel(swept, readMm))).results();
        List<Trial> trials = new ArrayList<>();
        results.find(Part.STENOSIS, Quantity.INDEX)
                .ifPresent(it -> trials.add(
                        new Trial("Index", it.interval(), 100 * (1 - airway.narrowestMm2() / airway.normalMm2()))));
        results.find(Part.NARROWING, Quantity.AREA)
                .ifPresent(it -> trials.add(new Trial("Narrowest area", it.interval(), airway.narrowestMm2())));
        results.find(Part.NORMAL, Quantity.AREA)
                .ifPresent(it -> trials.add(new Trial("Normal area", it.interval(), airway.normalMm2())));
        results.find(Part.STENOSIS, Quantity.STENOSIS_LENGTH)
                .ifPresent(it -> trials.add(new Trial("Length", it.interval(), airway.lengthMm())));
        trials.stream()
                .filter(trial -> !trial.interval().contains(trial.truth()))
                .forEach(trial -> System.out.printf(
                        Locale.ROOT,
                        "Seed %d misses: %s is %.1f (%.1f to %.1f) for a true %.1f%n",
                        seed,
                        trial.name(),
                        trial.interval().value(),
                        trial.interval().low(),
                        trial.interval().high(),
                        trial.truth()));
        return trials;
    }
}
