package org.orthoscope.dicom.jpeg2000;

/** The stream uses an option that this decoder lacks, or is damaged. */
final class Declined extends Exception {
    private static final long serialVersionUID = 1L;

    private Declined() {}

    static void unless(boolean understood) throws Declined {
        if (!understood) {
            throw new Declined();
        }
    }
}
