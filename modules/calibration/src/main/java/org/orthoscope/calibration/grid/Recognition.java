package org.orthoscope.calibration.grid;

import java.util.List;
import java.util.Optional;
import org.orthoscope.calibration.image.Pyramid;
import org.orthoscope.calibration.solve.Samples;
import org.orthoscope.optics.Region;

/**
 * Tells which kind of target a picture shows.
 *
 * <p>That a lattice is found says little: a chessboard's squares pass for dots, and the gaps between dots for light dots or for
 * corners. So a few marks of each lattice are measured, and the kind whose ideal mark fits them best wins.
 */
public final class Recognition {
    private static final int PROBES = 12;

    /** So close a fit leaves no room for another kind. */
    private static final double BEYOND_DOUBT = 0.02;

    /** The misfit of a mark that cannot be measured. */
    private static final double UNMEASURED = 0.5;

    private Recognition() {}

    /**
     * A kind of target with its lattices, the largest first.
     *
     * @param merit 0 if there is no lattice
     */
    public record Found(Marking marking, List<Lattice> lattices, double misfit, double merit) {}

    /** How the lattices of a kind are searched for. */
    public interface Search {
        List<Lattice> find(Pyramid picture, Marking marking, Region field);
    }

    /** The likeliest kind, which is the expected one if the picture shows none. */
    public static Found in(Pyramid picture, Marking expected, Region field, Search search) {
        Found best = as(expected, picture, field, search);
        for (Marking other : Marking.values()) {
            if (other != expected && best.misfit() > BEYOND_DOUBT) {
                Found rival = as(other, picture, field, GridSearch::glance);
                best = rival.merit() > best.merit() ? rival : best;
            }
        }
        return best;
    }

    private static Found as(Marking marking, Pyramid picture, Region field, Search search) {
        List<Lattice> lattices = search.find(picture, marking, field);
        if (lattices.isEmpty()) {
            return new Found(marking, lattices, UNMEASURED, 0);
        }
        Lattice lattice = lattices.get(0);
        List<Optional<Reading>> probes = new Survey(picture, marking, field, lattice)
                .probe(Samples.thin(List.copyOf(lattice.marks().keySet()), PROBES));
        double misfit =
                Samples.median(probes, probe -> probe.map(Reading::misfit).orElse(UNMEASURED));
        return new Found(marking, lattices, misfit, lattice.hull().area() / (misfit + BEYOND_DOUBT / 4));
    }
}
