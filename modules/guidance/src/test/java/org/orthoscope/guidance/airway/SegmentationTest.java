package org.orthoscope.guidance.airway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.orthoscope.simulator.Torso.AIR;
import static org.orthoscope.simulator.Torso.ENDS_MM;
import static org.orthoscope.simulator.Torso.LUNG;
import static org.orthoscope.simulator.Torso.TISSUE;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Vector3;
import org.orthoscope.simulator.Torso;
import org.orthoscope.simulator.Torso.Tube;

/** Finds the airway among the other air of a rendered torso. */
class SegmentationTest {
    /** The tubes up to 100 mm above the carina by the formula for a cylinder, less 2 mL where they overlap. */
    private static final double AIRWAY_ML = 33.6;

    private static final Torso HEALTHY = torso(LUNG);
    private static final Tube DILATED_GULLET = new Tube(at(4, 22, 200), at(4, 22, -110), 9.5);

    @ParameterizedTest
    @CsvSource({"-860, 2, 15", "-860, 2, 90", "-960, 2, 30"})
    void findsTheWholeAirwayAndNoLungWhateverTheNoiseAndTheLungsDensity(int lung, int sliceMm, int noise)
            throws UnusableInput {
        AirwayTree tree = find(new Wall(torso(lung).scan(100, -200, sliceMm, noise)));

        assertThat(tree.volumeMl()).isCloseTo(AIRWAY_ML, withinPercentage(10));
        assertThat(tree.routes()).hasSize(4);
        assertReaches(tree, ENDS_MM);
        assertThat(tree.warnings()).isEmpty();
    }

    /** Such slices blur the wall of a bronchus into the lung, and lose a narrow one that lies in their plane. */
    @ParameterizedTest
    @CsvSource({"5, 60", "8, 90"})
    void keepsTheMainBronchiAndTakesNoLungInThickNoisySlices(int sliceMm, int noise) throws UnusableInput {
        AirwayTree tree = find(new Wall(HEALTHY.scan(100, -200, sliceMm, noise)));

        assertThat(tree.volumeMl()).isBetween(0.75 * AIRWAY_ML, 1.1 * AIRWAY_ML);
        assertReaches(tree, List.of(at(-27, 2, -27), at(36, 2, -27)));
    }

    @Test
    void takesALoneTubeForAScopesAirwayButNotForATrachea() throws UnusableInput {
        Torso solid = Torso.withLungsOf(TISSUE);
        Wall cast = new Wall(solid.withTubes(new Tube(at(0, 0, 50), at(0, 0, -45), 7))
                .withRod(at(40, 100, 50), at(40, 100, -100), 10, AIR)
                .scan(0, -60, 2, 15));

        assertThatThrownBy(() -> find(cast)).hasMessageContaining("No trachea");
        for (Optional<Vector3> scopeMm : List.of(Optional.of(at(3, 0, -20)), Optional.<Vector3>empty())) {
            assertThat(AirwayTree.findForScope(cast, scopeMm, Progress.NONE).warnings())
                    .anyMatch(warning -> warning.contains("Neither lungs nor a carina"));
        }
    }

    @Test
    void takesNeitherStomachNorTableForATrachea() {
        Wall abdomen = new Wall(HEALTHY.scan(-110, -240, 2, 15));

        assertThatThrownBy(() -> find(abdomen)).hasMessageContaining("No trachea");
        assertThatThrownBy(() -> AirwayTree.findForScope(abdomen, Optional.of(at(25, -20, -180)), Progress.NONE))
                .hasMessageContaining("No trachea");
    }

    /** Scatter lifts gas to the values of a lung with emphysema, and a loop of bowel may fork as a carina does. */
    @Test
    void takesNoForkedLoopOfBowelBetweenPocketsOfGasForATrachea() {
        double gas = -962;
        Wall abdomen = new Wall(Torso.withLungsOf(TISSUE)
                .withRod(at(0, 0, -20), at(0, 0, -70), 7, gas)
                .withRod(at(0, 0, -70), at(-25, 0, -100), 6, gas)
                .withRod(at(0, 0, -70), at(25, 0, -100), 6, gas)
                .withEllipsoid(at(-50, 0, -70), at(20, 25, 20), gas)
                .withEllipsoid(at(50, 0, -70), at(20, 25, 20), gas)
                .scan(0, -120, 3, 10));

        assertThatThrownBy(() -> find(abdomen)).hasMessageContaining("No trachea");
        assertThatThrownBy(() -> AirwayTree.findForScope(abdomen, Optional.of(at(0, 0, -50)), Progress.NONE))
                .hasMessageContaining("No trachea");
    }

    @Test
    void prefersTheTracheaToAWiderGullet() throws UnusableInput {
        Torso torso = HEALTHY.withTubes(DILATED_GULLET);

        AirwayTree chest = find(chestOf(torso));
        AirwayTree neck = find(new Wall(torso.scan(100, 20, 2, 15)));

        assertThat(chest.volumeMl()).isCloseTo(AIRWAY_ML, withinPercentage(10));
        assertThat(neck.routes().get(0).at(40).positionMm().y()).isBetween(-2.0, 2.0);
        assertThat(neck.warnings()).singleElement().asString().contains("No carina");
    }

    @Test
    void takesNeitherGulletNorLobarBronchusForATracheaThatIsNotInTheCt() {
        Torso torso = HEALTHY.withTubes(DILATED_GULLET)
                .withTubes(
                        new Tube(at(70, 0, -30), at(70, 0, -65), 3.5),
                        new Tube(at(70, 0, -65), at(50, -20, -100), 3),
                        new Tube(at(70, 0, -65), at(95, -10, -100), 3));

        assertThatThrownBy(() -> find(new Wall(torso.scan(-40, -140, 2, 15)))).hasMessageContaining("No trachea");
    }

    @Test
    void findsATracheaThatStartsWithinTheChest() throws UnusableInput {
        assertReaches(find(new Wall(HEALTHY.scan(30, -100, 2, 15))), ENDS_MM);
    }

    @Test
    void followsABronchusHoweverFarItLiesFromTheTopOfTheTrachea() throws UnusableInput {
        Vector3 far = at(-128, 10, -150);
        Vector3 behind = at(-40, 115, -120);
        Torso torso = Torso.withLungsOf(LUNG)
                .withTubes(airwayWith(new Tube(ENDS_MM.get(1), far, 3), new Tube(ENDS_MM.get(1), behind, 3)));

        assertReaches(find(new Wall(torso.scan(100, -160, 2, 15))), List.of(far, behind));
    }

    @Test
    void aGapInOneWallCostsNoOtherBranch() throws UnusableInput {
        // The gap is darker than this narrow bronchus, so no one threshold takes the bronchus and not the lung.
        Vector3 twig = at(70, 40, -120);
        Torso torso = HEALTHY.withRod(ENDS_MM.get(3), twig, 4, TISSUE)
                .withRod(ENDS_MM.get(3), twig, 2, -850)
                .withRod(at(40, 2, -30), ENDS_MM.get(3), 3, AIR)
                .withRod(at(-45, 11, -60), at(-60, 11, -55), 2.5, -930);

        AirwayTree tree = find(new Wall(torso.scan(100, -130, 1, 10)));

        assertThat(tree.volumeMl()).isCloseTo(AIRWAY_ML, withinPercentage(10));
        assertReaches(tree, List.of(ENDS_MM.get(0), ENDS_MM.get(1), ENDS_MM.get(2), twig));
    }

    @Test
    void staysOutOfARecessOfLungBehindAThinWall() throws UnusableInput {
        Vector3 mouth = at(40, 0, 20);
        Torso torso = HEALTHY.withRod(at(11, 0, 20), mouth.minus(at(6, 0, 0)), 6, TISSUE)
                .withRod(at(0, 0, 20), at(0, 0, 21), Torso.TRACHEA_RADIUS_MM, AIR)
                .withRod(at(9, 0, 20), at(11, 0, 20), 2, -790)
                .withRod(at(13, 0, 20), mouth, 3, LUNG);

        assertThat(find(chestOf(torso)).routes()).hasSize(4);
    }

    @Test
    void findsATracheaThatIsOpenToTheAirOutside() throws UnusableInput {
        AirwayTree tree = find(chestOf(HEALTHY.withRod(at(0, 0, 85), at(0, -90, 85), 4, AIR)));

        assertThat(tree.volumeMl()).isCloseTo(AIRWAY_ML + 2.5, withinPercentage(10));
        assertReaches(tree, ENDS_MM);
    }

    @ParameterizedTest
    @CsvSource({"25, 2, 1", "70, 2, 1", "45, -2.5, 0.5"})
    void followsTheTracheaThroughAStenosisThatTheCtDoesNotResolve(int heightMm, double x, double y)
            throws UnusableInput {
        Torso torso = HEALTHY.withEllipsoid(at(0, 0, heightMm), at(14, 14, 9), TISSUE)
                .withRod(at(x, y, heightMm - 12), at(x, y, heightMm + 12), 0.7, AIR);

        AirwayTree tree = find(chestOf(torso));

        assertReaches(tree, ENDS_MM);
        assertThat(tree.routes().get(0).at(0).positionMm().z()).isGreaterThan(90);
        assertThat(tree.warnings())
                .singleElement()
                .asString()
                .contains("narrower than the CT resolves", "above the carina");
    }

    @Test
    void saysWhereABronchusIsBlocked() throws UnusableInput {
        AirwayTree tree = find(chestOf(HEALTHY.withEllipsoid(at(32, 2, -24), at(10, 10, 10), TISSUE)));

        assertThat(tree.routes()).hasSize(3);
        assertThat(tree.warnings())
                .singleElement()
                .asString()
                .containsPattern("ends .* below the carina .* to the left");
    }

    @Test
    void warnsOfACavityThatTheAirwayOpensInto() throws UnusableInput {
        Torso torso = Torso.withLungsOf(LUNG).withTubes(airwayWith(new Tube(at(70, 20, -98), at(70, 20, -105), 14)));

        assertThat(find(new Wall(torso.scan(100, -130, 2, 15))).warnings())
                .anyMatch(warning -> warning.contains("wider than the trachea"));
    }

    @Test
    void takesAPointOrAScopeForATracheaThatTheAnatomyDoesNotSettle() throws UnusableInput {
        Wall middle = new Wall(HEALTHY.scan(46, 14, 2, 15));

        assertThatThrownBy(() -> find(middle)).hasMessageContaining("No trachea");
        for (AirwayTree tree : List.of(
                AirwayTree.from(middle, at(6, 0, 30), Progress.NONE),
                AirwayTree.findForScope(middle, Optional.of(at(10, 0, 30)), Progress.NONE))) {
            assertThat(tree.volumeMl()).isCloseTo(Math.PI * 8 * 8 * 32 / 1000, withinPercentage(10));
            assertThat(tree.warnings()).singleElement().asString().contains("No carina");
        }
    }

    @Test
    void takesTheBronchusThatAScopeIsInFromACropWithoutTheCarina() throws UnusableInput {
        Wall crop = new Wall(HEALTHY.scan(-20, -100, 2, 15));

        assertThatThrownBy(() -> find(crop)).hasMessageContaining("No trachea");
        assertReaches(
                AirwayTree.findForScope(crop, Optional.of(at(42, 4, -35)), Progress.NONE), List.of(ENDS_MM.get(3)));
    }

    @ParameterizedTest
    @CsvSource({"0, -30, 30, in tissue", "-70, 0, 30, no tube", "-150, -90, 30, no tube", "0, 0, 300, outside the CT"})
    void saysWhatIsWrongWithAPoint(double x, double y, double z, String cause) {
        Wall wall = new Wall(HEALTHY.scan(46, 14, 2, 15));

        assertThatThrownBy(() -> AirwayTree.from(wall, at(x, y, z), Progress.NONE))
                .hasMessageContaining(cause);
    }

    @Test
    void stopsWhenCancelled() {
        Wall wall = new Wall(HEALTHY.scan(46, 14, 2, 15));

        assertThatThrownBy(() -> AirwayTree.from(wall, at(0, 0, 30), (activity, fraction) -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    private static void assertReaches(AirwayTree tree, List<Vector3> endsMm) {
        assertThat(endsMm)
                .allSatisfy(
                        end -> assertThat(tree.routePast(end).distanceMm(end)).isLessThan(5));
    }

    private static Torso torso(double lungUnits) {
        return Torso.withLungsOf(lungUnits).withTubes(airwayWith());
    }

    private static Tube[] airwayWith(Tube... more) {
        return Stream.concat(Torso.airway().stream(), Stream.of(more)).toArray(Tube[]::new);
    }

    private static Wall chestOf(Torso torso) {
        return new Wall(torso.scan(100, -110, 2, 15));
    }

    private static AirwayTree find(Wall wall) throws UnusableInput {
        return AirwayTree.find(wall, Progress.NONE);
    }

    private static Vector3 at(double x, double y, double z) {
        return new Vector3(x, y, z);
    }
}
