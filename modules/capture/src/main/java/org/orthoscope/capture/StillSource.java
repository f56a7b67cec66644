package org.orthoscope.capture;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.orthoscope.optics.FrameSize;
import org.orthoscope.optics.picture.Picture;

/** A picture file, already read. */
record StillSource(Path path, Picture picture) implements Source {
    @Override
    public String id() {
        return path.toUri().toString();
    }

    @Override
    public String name() {
        return String.valueOf(path.getFileName());
    }

    @Override
    public Optional<Path> file() {
        return Optional.of(path);
    }

    @Override
    public boolean simulated() {
        return false;
    }

    @Override
    public boolean still() {
        return true;
    }

    @Override
    public List<FrameSize> sizes() {
        return List.of(picture.size());
    }

    @Override
    public FrameReader open(FrameSize size) {
        Iterator<Frame> once =
                List.of(new Frame(this, picture, System.nanoTime())).iterator();
        return () -> once.hasNext() ? Optional.of(once.next()) : Optional.empty();
    }
}
