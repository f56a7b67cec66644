package org.orthoscope.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;
import org.orthoscope.optics.picture.PictureFiles;

class PlaybackTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"gap.mp4", "steps.avi", "steps.mkv", "steps.mov", "steps.mpg", "steps.mts", "steps.wmv"})
    void seeksAndStepsToTheExactFrame(String name) throws Exception {
        Source source = Sources.video(Clips.copy(name, folder));
        Playback playback = source.playback().orElseThrow();
        playback.setPaused(true);
        try (FrameReader reader = source.open(Clips.SIZE)) {
            assertThat(next(reader)).isZero();
            assertThat(reader.next()).isEmpty();
            for (int frame : new int[] {23, 7, 8, 29, 0, 18}) {
                playback.seek(Duration.ofMillis(100 * frame + 50));
                assertThat(next(reader)).isEqualTo(frame);
                assertThat(playback.position()).isEqualTo(Duration.ofMillis(100 * frame));
            }
            playback.step(2);
            assertThat(next(reader)).isEqualTo(20);
            playback.step(-1);
            assertThat(next(reader)).isEqualTo(19);
            playback.seek(Duration.ofHours(1));
            assertThat(next(reader)).isEqualTo(29);
            playback.setPaused(false);
            assertThat(next(reader)).as("playing on from the end").isZero();
        }
    }

    @Test
    void stepsBackOverAGapAndResumesWhereItWas() throws Exception {
        Source source = Sources.video(Clips.copy("gap.mp4", folder));
        Playback playback = source.playback().orElseThrow();
        playback.seek(Duration.ofMillis(1700));
        playback.step(-1);
        try (FrameReader reader = source.open(Clips.SIZE)) {
            assertThat(next(reader)).isEqualTo(11);
        }
        try (FrameReader reader = source.open(Clips.SIZE)) {
            assertThat(next(reader)).isEqualTo(11);
        }
    }

    @Test
    void playsAFolderInOrderAndPausesAtItsEnd() throws Exception {
        for (int i = 1; i <= 3; i++) {
            PictureFiles.write(new Picture(new FrameSize(8 * i, 8)), folder.resolve(i + ".png"));
        }
        Source source = Sources.folder(folder);
        List<Integer> widths = new ArrayList<>();
        try (FrameReader reader = source.open(Clips.SIZE)) {
            while (!source.playback().orElseThrow().paused()) {
                reader.next()
                        .ifPresent(frame -> widths.add(frame.picture().size().width()));
                Thread.sleep(5);
            }
        }
        assertThat(widths).containsExactly(8, 16, 24);
    }

    @Test
    void refusesAPlaylistUnderAVideosName() throws Exception {
        Files.move(Clips.copy("steps.mov", folder), folder.resolve("other.mov"));
        Path playlist = Files.writeString(folder.resolve("list.mp4"), "ffconcat version 1.0\nfile other.mov\n");
        assertThatThrownBy(() -> Sources.video(playlist)).hasMessageContaining("list.mp4 is not an MP4, MOV, AVI, MKV");
    }

    private static int next(FrameReader reader) throws UnusableInput {
        return Clips.number(reader.next().orElseThrow().picture());
    }
}
