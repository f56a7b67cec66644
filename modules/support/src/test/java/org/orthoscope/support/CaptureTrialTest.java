package org.orthoscope.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.orthoscope.base.Progress;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.FrameReader;
import org.orthoscope.capture.Setting;
import org.orthoscope.capture.Source;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

class CaptureTrialTest {
    private static final FrameSize SIZE = new FrameSize(1, 1);

    /** It delivers the frames of some numbers, stamped ten to the second from an hour ago. */
    private record Grabber(String id, String name, boolean simulated, List<FrameSize> sizes, List<Integer> numbers)
            implements Source {
        Grabber(Integer... numbers) {
            this("grabber", "Grabber", false, List.of(SIZE), List.of(numbers));
        }

        @Override
        public List<Setting> settings(FrameSize size) {
            return List.of(new Setting("Mode", List.of("mjpeg at 10 fps"), ""));
        }

        @Override
        public FrameReader open(FrameSize size) {
            Iterator<Integer> next = numbers.iterator();
            long start = System.nanoTime() - Duration.ofHours(1).toNanos();
            return () -> {
                LockSupport.parkNanos(200_000_000);
                return Optional.of(next)
                        .filter(Iterator::hasNext)
                        .map(Iterator::next)
                        .map(n -> new Frame(this, new Picture(SIZE, new int[] {n}), start + n * 100_000_000L));
            };
        }
    }

    @Test
    void reportsTheModesTheRateTheDelayAndTheGaps() {
        assertThat(report(new Grabber(0, 1, 2, 5, 6, 7, 8)))
                .contains("Modes at 1x1: mjpeg at 10 fps", "7.5 frames a second", "note  Delay: 360", "2 of 9 frames")
                .contains("fault Signal: It was lost");
    }

    @Test
    void aSilentDeviceIsAFault() {
        assertThat(report(new Grabber())).contains("fault Signal: No video came");
    }

    private static String report(Source source) {
        return CaptureTrial.of(source, Duration.ofMillis(3500), Progress.NONE).stream()
                .map(Finding::text)
                .toList()
                .toString();
    }
}
