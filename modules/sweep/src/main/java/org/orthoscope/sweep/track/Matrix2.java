package org.orthoscope.sweep.track;

/** A 2 by 2 matrix, row by row. */
record Matrix2(double a, double b, double c, double d) {
    static final Matrix2 IDENTITY = new Matrix2(1, 0, 0, 1);

    Matrix2 times(Matrix2 o) {
        return new Matrix2(a * o.a + b * o.c, a * o.b + b * o.d, c * o.a + d * o.c, c * o.b + d * o.d);
    }

    Matrix2 times(double factor) {
        return new Matrix2(factor * a, factor * b, factor * c, factor * d);
    }

    Matrix2 plus(Matrix2 o) {
        return new Matrix2(a + o.a, b + o.b, c + o.c, d + o.d);
    }

    Matrix2 transposed() {
        return new Matrix2(a, c, b, d);
    }

    Matrix2 inverse() {
        return new Matrix2(d, -b, -c, a).times(1 / (a * d - b * c));
    }

    /** Its larger singular value. */
    double greatestStretch() {
        return (Math.sqrt((a + d) * (a + d) + (c - b) * (c - b)) + Math.sqrt((a - d) * (a - d) + (c + b) * (c + b)))
                / 2;
    }
}
