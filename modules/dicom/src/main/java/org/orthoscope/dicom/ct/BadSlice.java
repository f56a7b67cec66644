package org.orthoscope.dicom.ct;

/** One file that cannot be used. The message follows the file's name in a sentence, such as "is truncated". */
final class BadSlice extends Exception {
    private static final long serialVersionUID = 1L;

    BadSlice(String predicate) {
        super(predicate);
    }

    BadSlice(String predicate, Throwable cause) {
        super(predicate, cause);
    }
}
