package org.orthoscope.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PoseTest {
    private static final Pose DOWN_THE_TRACHEA = Pose.upright(new Vector3(1, 2, 3), new Vector3(0, 0, -2));

    @Test
    void seesThePatientsRightOnTheRightWhenItLooksTowardsTheFeet() {
        Vector3 toTheRightAndFront = DOWN_THE_TRACHEA.toLens(new Vector3(-4, 0, -7));

        assertThat(toTheRightAndFront.distanceTo(new Vector3(5, -2, 10))).isLessThan(1e-12);
    }

    @Test
    void movesByTheDistanceAndAngleAskedFor() {
        Pose moved = DOWN_THE_TRACHEA.moved(new Vector3(3, 0, 4), new Vector3(2, -1, 2).times(Math.toRadians(4)));

        assertThat(moved.millimetresTo(DOWN_THE_TRACHEA)).isCloseTo(5, within(1e-12));
        assertThat(moved.degreesTo(DOWN_THE_TRACHEA)).isCloseTo(12, within(1e-9));
    }

    @Test
    void refusesAnUpThatIsForward() {
        var down = new Vector3(0, 0, -1);

        assertThatIllegalArgumentException().isThrownBy(() -> new Pose(Vector3.ZERO, down, down.times(3)));
    }
}
