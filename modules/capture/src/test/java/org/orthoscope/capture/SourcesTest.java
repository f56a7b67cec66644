package org.orthoscope.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.sarxos.webcam.WebcamDevice;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;

class SourcesTest {
    private static final class Simulator extends FakeCamera implements SimulatedDriver {}

    @Test
    void realDeviceOffersSizesUpTo4k() {
        Source source = new FakeCamera().source();

        assertThat(source.simulated()).isFalse();
        assertThat(source.sizes()).contains(new FrameSize(8, 6), new FrameSize(3840, 2160));
    }

    @Test
    void simulatedDeviceSaysSoAndOffersOnlyItsOwnSize() {
        Source source = new Simulator().source();

        assertThat(source.simulated()).isTrue();
        assertThat(source.sizes()).containsExactly(new FrameSize(8, 6));
    }

    @Test
    void goesOnWithoutADriverThatDoesNotLoad() {
        var broken = new FakeCamera() {
            @Override
            public List<WebcamDevice> getDevices() {
                throw new UnsatisfiedLinkError("libv4l2.so.0");
            }
        };

        assertThat(Sources.of(List.of(broken, new FakeCamera()))).hasSize(1);
    }

    @Test
    void aDriverThatHangsHoldsUpNoOther() throws Exception {
        var entered = new CompletableFuture<Void>();
        var stuck = new FakeCamera() {
            @Override
            public boolean isThreadSafe() {
                return false;
            }

            @Override
            public BufferedImage getImage() {
                entered.complete(null);
                return super.getImage();
            }
        };
        var other = new FakeCamera() {
            @Override
            public boolean isThreadSafe() {
                return false;
            }
        };
        FrameReader reader = stuck.source().open(Clips.SIZE);
        stuck.behaviour = FakeCamera.Behaviour.HANGS;
        var reading = new FutureTask<>(reader::next);
        new Thread(reading).start();
        entered.join();

        List<Source> found = Sources.of(List.of(stuck, other));

        assertThat(found).hasSize(1);
        assertThat(found.get(0).open(Clips.SIZE).next()).isPresent();
        assertThatThrownBy(reading::get).hasMessageContaining("does not answer");
        stuck.behaviour = FakeCamera.Behaviour.WORKS;
    }

    @Test
    void pictureFileIsARealStillSource(@TempDir Path folder) throws UnusableInput {
        Path file = folder.resolve("grid.png");
        PictureFiles.write(new Picture(new FrameSize(64, 48)), file);

        assertThat(Sources.picture(file))
                .extracting(Source::name, Source::still, Source::simulated, Source::sizes)
                .containsExactly("grid.png", true, false, List.of(new FrameSize(64, 48)));
    }
}
