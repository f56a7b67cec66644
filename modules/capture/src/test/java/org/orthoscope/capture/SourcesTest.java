package org.orthoscope.capture;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.sarxos.webcam.WebcamDevice;
import java.nio.file.Path;
import java.util.List;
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
    void pictureFileIsARealStillSource(@TempDir Path folder) throws UnusableInput {
        Path file = folder.resolve("grid.png");
        PictureFiles.write(new Picture(new FrameSize(64, 48)), file);

        assertThat(Sources.picture(file))
                .extracting(Source::name, Source::still, Source::simulated, Source::sizes)
                .containsExactly("grid.png", true, false, List.of(new FrameSize(64, 48)));
    }
}
