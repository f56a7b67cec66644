package org.orthoscope.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.optics.picture.Picture;

/** A folder's pictures, by name. They have no times, so they play five to the second. */
final class FolderReel implements Reel {
    static final long FRAME_MICROS = 200_000;

    private final List<Path> files;
    private int index;

    FolderReel(List<Path> files) {
        this.files = files;
    }

    @Override
    public boolean advance() {
        boolean more = index + 1 < files.size();
        index += more ? 1 : 0;
        return more;
    }

    @Override
    public void seek(long micros) {
        index = (int) Math.max(0, Math.min(files.size() - 1, micros / FRAME_MICROS));
    }

    @Override
    public long micros() {
        return index * FRAME_MICROS;
    }

    @Override
    public OptionalLong nextMicros() {
        return index + 1 < files.size() ? OptionalLong.of(micros() + FRAME_MICROS) : OptionalLong.empty();
    }

    @Override
    public Picture picture() throws UnusableInput {
        return MediaFiles.readPicture(files.get(index));
    }
}
