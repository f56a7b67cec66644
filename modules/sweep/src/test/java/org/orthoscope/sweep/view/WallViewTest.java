package org.orthoscope.sweep.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.orthoscope.sweep.view.KnownAirway.AIRWAY;
import static org.orthoscope.sweep.view.KnownAirway.CALIBRATION;
import static org.orthoscope.sweep.view.KnownAirway.FRAMES;
import static org.orthoscope.sweep.view.KnownAirway.at;

import java.awt.Color;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.Vector3;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.sweep.SweepScale;

class WallViewTest {
    private final WallMesh mesh = new WallMesh(AIRWAY);
    private List<WallView> views;

    @BeforeEach
    void placeTheFrames() throws UnusableInput {
        views = WallView.of(AIRWAY, FRAMES, CALIBRATION);
    }

    @Test
    void drawsASectionWhereTheSimulatorRendersIt() {
        assertThat(views.get(1)
                        .corners(KnownAirway.WEB)
                        .get(12)
                        .orElseThrow()
                        .distanceTo(KnownAirway.rendered(1, 0, 3.6, 0)))
                .isLessThan(0.05);
    }

    @Test
    void showsNeitherWhatTheWebHidesNorWhatWasNotSeen() {
        assertThat(views.get(0).corners(KnownAirway.WEB + 2)).allMatch(Optional::isEmpty);
        assertThat(views.get(3).corners(KnownAirway.UNSEEN).get(5)).isEmpty();
        assertThat(views.get(3).corners(KnownAirway.UNSEEN).get(30)).isPresent();
        assertThat(views.get(3).outline(KnownAirway.UNSEEN)).isEmpty();
    }

    @Test
    void aSectionIsShownInAFrameThatWasTakenBeforeIt() {
        assertThat(WallView.bestFor(KnownAirway.WEB, views)).contains(views.get(0));
        assertThat(WallView.bestFor(KnownAirway.NORMAL, views)).contains(views.get(4));
    }

    @Test
    void aClickFindsThePointOnTheWallUnlessThatIsGuessed() {
        assertThat(click(8, 0, -14.5).orElseThrow().distanceTo(at(8, 0, -14.5))).isLessThan(0.05);
        assertThat(click(0, 8, -8.2)).isEmpty();
        assertThat(click(0, 0, 0)).isEmpty();
    }

    @Test
    void theUnrolledWallIsBlackJustWhereItWasNotSeen() {
        Picture wall = UnrolledWall.of(AIRWAY, views);
        int width = wall.size().width();
        int lower = wall.size().height() / 4 * width;

        assertThat(wall.pixels()[lower + width / 2]).isZero();
        assertThat(wall.pixels()[lower + width * 23 / 24]).isZero();
        var mucosa = new Color(wall.pixels()[3 * lower + width / 2]);
        assertThat(mucosa.getRed()).isGreaterThan(mucosa.getGreen() + 30);
    }

    @Test
    void theStlHoldsTheSeenWallInMillimetres(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("wall.stl");
        assertThatThrownBy(() -> mesh.writeStl(Optional.empty(), file)).hasMessageContaining("no scale");
        mesh.writeStl(Optional.of(SweepScale.ofTravel(AIRWAY, 24)), file);

        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int facets = 2 * (24 * 48 - 2 * 26);
        assertThat(bytes.getInt(80)).isEqualTo(facets);
        assertThat(bytes.capacity()).isEqualTo(84 + 50 * facets);
        assertThat(List.of(bytes.getFloat(96), bytes.getFloat(100), bytes.getFloat(104)))
                .containsExactly(8f, 0f, -12f);
    }

    private Optional<Vector3> click(double x, double y, double z) {
        return views.get(3).pointAt(CALIBRATION.lens().correct(KnownAirway.rendered(3, x, y, z)), mesh);
    }
}
