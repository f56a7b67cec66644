package org.orthoscope.dicom.ct;

import java.io.EOFException;
import java.io.IOException;
import java.util.zip.ZipException;

/** One file that cannot be used. The message follows the file's name in a sentence, such as "is truncated". */
final class BadSlice extends Exception {
    private static final long serialVersionUID = 1L;

    BadSlice(String predicate) {
        super(predicate);
    }

    BadSlice(String predicate, Throwable cause) {
        super(predicate, cause);
    }

    static BadSlice unreadable(IOException e) {
        return new BadSlice(
                e instanceof EOFException
                        ? "is truncated"
                        : e instanceof ZipException ? "is damaged" : "cannot be read",
                e);
    }
}
