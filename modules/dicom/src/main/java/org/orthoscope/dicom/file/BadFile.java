package org.orthoscope.dicom.file;

import java.io.EOFException;
import java.io.IOException;
import java.util.zip.ZipException;

/** One file that cannot be used. The message follows the file's name in a sentence, such as "is truncated". */
public final class BadFile extends Exception {
    private static final long serialVersionUID = 1L;

    public BadFile(String predicate) {
        super(predicate);
    }

    public BadFile(String predicate, Throwable cause) {
        super(predicate, cause);
    }

    public static BadFile unreadable(IOException e) {
        return new BadFile(
                e instanceof EOFException
                        ? "is truncated"
                        : e instanceof ZipException ? "is damaged" : "cannot be read",
                e);
    }
}
