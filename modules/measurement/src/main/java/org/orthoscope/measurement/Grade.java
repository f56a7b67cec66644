package org.orthoscope.measurement;

/** Myer and Cotton's grade of a stenosis. */
public enum Grade {
    I,
    II,
    III,
    /** No lumen. It is seen, never worked out. */
    IV;

    /** The grade of an airway that has a lumen, from its index in whole percent. */
    public static Grade of(int percent) {
        if (percent > 70) {
            return III;
        }
        return percent > 50 ? II : I;
    }
}
