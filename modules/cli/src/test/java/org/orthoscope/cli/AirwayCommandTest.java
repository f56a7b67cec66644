package org.orthoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.Progress;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.dicom.write.SyntheticCt;
import org.orthoscope.simulator.Torso;

class AirwayCommandTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void scanAChestAndAShortStretchOfIt() throws UnusableInput {
        Torso torso = Torso.withLungsOf(Torso.LUNG).withTubes(Torso.airway().toArray(Torso.Tube[]::new));
        new SyntheticCt("Chest", torso.scan(100, -100, 2, 15)).write(folder.resolve("chest"), Progress.NONE);
        new SyntheticCt("Stretch", torso.scan(46, 14, 1, 15)).write(folder.resolve("stretch"), Progress.NONE);
    }

    @Test
    void printsTheVolumeTheBranchesAndTheWarnings() throws IOException {
        Run run = Run.of("airway", "--ct", folder, "--series", 1, "--json");

        JsonNode json = run.json();
        assertThat(run.status()).isZero();
        assertThat(json.get("volumeMl").doubleValue()).isBetween(30.0, 37.0);
        assertThat(json.get("branches").intValue()).isEqualTo(4);
        assertThat(json.get("warnings")).singleElement().asString().contains("thick (2.0 mm)");
    }

    @Test
    void asksForAPointWhereItFindsNoTracheaAndTakesOne() {
        Run unaided = Run.of("airway", "--ct", folder.resolve("stretch"), "--json");
        Run helped = Run.of("airway", "--ct", folder.resolve("stretch"), "--trachea", "-2.5,0,30");

        assertThat(unaided.status()).isEqualTo(1);
        assertThat(unaided.out()).isEmpty();
        assertThat(unaided.err()).contains("No trachea", "--trachea X,Y,Z");
        assertThat(helped.status()).as(helped.err()).isZero();
        assertThat(helped.out()).contains("simulated", " mL");
        assertThat(helped.err()).contains("No carina");
    }

    @Test
    void takesAMalformedPointForWrongUsage() {
        Run run = Run.of("airway", "--ct", folder, "--trachea", "1,2");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("three numbers");
    }
}
