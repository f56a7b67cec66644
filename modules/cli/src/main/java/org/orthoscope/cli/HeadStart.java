package org.orthoscope.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.orthoscope.optics.picture.PictureFiles;

/** Loads the picture codecs and the JSON writer on another core while the arguments are parsed, which saves a tenth of a second. */
final class HeadStart extends Thread {
    private static final Set<String> WITH_PICTURES = Set.of("calibrate", "check", "correct", "measure", "match");

    private HeadStart() {
        super("head start");
        setDaemon(true);
    }

    static void on(String... arguments) {
        if (arguments.length > 0 && WITH_PICTURES.contains(arguments[0])) {
            new HeadStart().start();
        }
    }

    @Override
    public void run() {
        PictureFiles.hasPictureExtension(Path.of(""));
        Json.print(new PrintWriter(Writer.nullWriter()), List.of(Math.PI));
    }
}
