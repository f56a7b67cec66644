package org.orthoscope.guidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.ct.CtFolder;
import org.orthoscope.dicom.ct.CtScan;
import org.orthoscope.guidance.airway.AirwayTree;
import org.orthoscope.guidance.airway.CrossSection;
import org.orthoscope.guidance.airway.Route;
import org.orthoscope.guidance.airway.Wall;
import org.orthoscope.optics.Estimate;
import org.orthoscope.optics.Pose;
import org.orthoscope.optics.Vector3;
import org.orthoscope.simulator.Phantom;

class AirwayTest {
    @Test
    void findsEachOfThePhantomsSixBranchesAndStaysInTheLumen() {
        assertThat(Bench.TREE.warnings()).isEmpty();
        assertThat(Bench.TREE.routes()).hasSize(6).allSatisfy(route -> {
            assertThat(route.stations()).allMatch(station -> Bench.WALL.isOpen(station.positionMm()));
            for (int mm = 1; mm <= route.lengthMm(); mm++) {
                assertThat(route.at(mm).millimetresTo(route.at(mm - 1))).isCloseTo(1, within(0.1));
                assertThat(route.at(mm).degreesTo(route.at(mm - 1))).isLessThan(20);
            }
        });
    }

    @Test
    void routesToTheLumenBesideATargetBehindTheWall() {
        Route route = Bench.TREE.routeTo(Phantom.NODE_MM);

        assertThat(Bench.WALL.isOpen(Phantom.NODE_MM)).isFalse();
        assertThat(route.stations().get(0).positionMm().z()).isGreaterThan(-8);
        assertThat(route.endMm().distanceTo(Phantom.NODE_MM)).isBetween(10.0, 18.0);
    }

    @Test
    void doesNotLeakThroughAGapInTheWallIntoTheLung() throws UnusableInput {
        var random = new Random(1);
        Wall wall = Bench.scan(p -> {
            boolean lung = p.x() > 9 && p.x() < 65 && Math.abs(p.y()) < 40;
            boolean gap = p.x() > 6 && p.x() <= 9 && Math.hypot(p.y(), p.z()) < 3;
            return lung || gap ? -870 + 30 * random.nextGaussian() : Bench.air(7 - Math.hypot(p.x(), p.y()));
        });

        AirwayTree tree = AirwayTree.from(wall, new Vector3(0, 0, 30), Progress.NONE);

        assertThat(tree.volumeMl()).isCloseTo(Math.PI * 7 * 7 * 99 / 1000, within(1.0));
        assertThat(tree.routes()).hasSize(1);
    }

    @Test
    void followsTheAirwayThroughAStenosisAndMeasuresIt() throws UnusableInput {
        Wall wall = Bench.scan(p -> Bench.air(radiusAt(p.z()) - Math.hypot(p.x() - 0.3, p.y() + 0.2)));

        Route route = AirwayTree.findForScope(wall, Optional.of(new Vector3(0, 0, 30)), Progress.NONE)
                .routes()
                .get(0);

        assertThat(route.lengthMm()).isGreaterThan(90);
        for (Pose station : route.stations().subList(10, 80)) {
            Estimate area = CrossSection.at(wall, station).orElseThrow().areaMm2();
            double truth = Math.PI * Math.pow(radiusAt(station.positionMm().z()), 2);
            assertThat(area.value()).isCloseTo(truth, within(area.margin()));
            assertThat(area.margin()).isLessThan(0.35 * truth);
        }
    }

    private static double radiusAt(double z) {
        return 8 - 5.5 * Math.exp(-z * z / 150);
    }

    @Test
    void givesNoSectionWhereNoWallClosesAround() {
        Pose alongTheTrachea = Pose.upright(Bench.TREE.routes().get(0).at(25).positionMm(), new Vector3(1, 0, 0));

        assertThat(CrossSection.at(Bench.WALL, alongTheTrachea)).isEmpty();
    }

    @Test
    void saysSoWhenThereIsNoTrachea() {
        Wall solid = Bench.scan(p -> 40);

        assertThatThrownBy(() -> AirwayTree.find(solid, Progress.NONE)).hasMessageContaining("No trachea");
    }

    /** LIDC-IDRI-0001, where it is to hand. Its carina lies near x = -5, z = -110. */
    @Test
    void fliesARealCtFromTheTracheaIntoBothMainBronchi() throws UnusableInput {
        Path data = Path.of("../../../shared/data/chest-ct");
        assumeTrue(Files.isDirectory(data));
        CtScan scan = CtFolder.series(data, Progress.NONE).get(0).load(Progress.NONE);
        var wall = new Wall(scan.volume());

        AirwayTree tree = Bench.treeOf(wall);

        assertThat(String.join(" ", scan.warnings())).contains("1-084.dcm is truncated", "thick");
        assertThat(tree.volumeMl()).isBetween(20.0, 60.0);
        assertThat(tree.routes())
                .anyMatch(route -> route.endMm().x() < -15 && route.endMm().z() < -150)
                .anyMatch(route -> route.endMm().x() > 35 && route.endMm().z() < -150)
                .allSatisfy(route -> assertThat(route.stations()).allMatch(at -> wall.isOpen(at.positionMm())));
    }
}
