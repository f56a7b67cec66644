package org.orthoscope.sweep.video;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.capture.Frame;
import org.orthoscope.capture.Sources;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;
import org.orthoscope.sweep.Sweep;

class BacklogTest {
    private static final long FRAME_NANOS = 40_000_000;

    @TempDir
    Path folder;

    @Test
    void thinsTheFramesEvenlyWithinItsMemoryAndKeepsBothEnds() throws UnusableInput {
        List<Long> times = timesLeftOf(100, new FrameSize(1920, 1080));

        assertThat(times).hasSize(30).startsWith(FRAME_NANOS).endsWith(100 * FRAME_NANOS);
        assertThat(IntStream.range(1, times.size()).mapToLong(i -> times.get(i) - times.get(i - 1)))
                .allMatch(gap -> gap > 0 && gap < Sweep.SAFE_GAP.toNanos());
    }

    @Test
    void leavesOutEverySecondFrameToCatchUpButNoneOfAFew() throws UnusableInput {
        assertThat(timesLeftOf(3, new FrameSize(64, 48))).hasSize(3);
        assertThat(timesLeftOf(101, new FrameSize(64, 48))).hasSize(51);
    }

    private List<Long> timesLeftOf(int count, FrameSize size) throws UnusableInput {
        PictureFiles.write(new Picture(new FrameSize(64, 48)), folder.resolve("any.png"));
        var source = Sources.picture(folder.resolve("any.png"));
        var picture = new Picture(size);
        var backlog = new Backlog(0);
        for (int i = 0; i < 2 * (count + 1); i++) {
            // Both listeners offer each frame.
            backlog.offer(new Frame(source, picture, i / 2 * FRAME_NANOS));
        }
        return Stream.generate(backlog::take)
                .takeWhile(Optional::isPresent)
                .map(frame -> frame.orElseThrow().receivedNanos())
                .toList();
    }
}
