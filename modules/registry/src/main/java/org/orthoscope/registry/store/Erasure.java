package org.orthoscope.registry.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.orthoscope.base.UnusableInput;
import org.orthoscope.casebook.Recording;

/** What must follow the deletion of a patient's rows. */
final class Erasure {
    private Erasure() {}

    static void finish(Store store, List<UUID> recordings) throws UnusableInput {
        // The file is only appended to, so the deleted rows would stay readable in it.
        if (store.settings().database() instanceof EmbeddedDatabase embedded) {
            embedded.compact();
        }
        List<Path> left = new ArrayList<>();
        for (UUID recording : recordings) {
            Path file = Recording.file(store.settings().home(), recording);
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                left.add(file);
            }
        }
        if (!left.isEmpty()) {
            throw new UnusableInput("The records are deleted, but these videos could not be: " + left
                    + ". Close whatever plays them, and delete them yourself.");
        }
    }
}
