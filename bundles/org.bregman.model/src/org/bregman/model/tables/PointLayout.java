package org.bregman.model.tables;

import java.util.stream.IntStream;
import org.bregman.functions.PointForm;
import org.bregman.functions.numerics.Hermitian;
import org.bregman.functions.support.HermitianForm;

/** What the numbers of a point are, as far as preparing and showing them depends on it. */
public enum PointLayout {
    /** The function's own coordinates. */
    VECTOR,
    /** The entries of a plug-in's form, of which no more is known. */
    OTHER_FORM,
    PROBABILITIES,
    /** A symmetric matrix, row by row. */
    MATRIX,
    /** The real parts of a Hermitian matrix row by row, and then the imaginary parts. */
    HERMITIAN,
    /** A mean, and then a covariance row by row. */
    GAUSSIAN;

    public static PointLayout of(PointForm form) {
        return switch (form.look()) {
            case PLAIN -> form instanceof HermitianForm ? HERMITIAN : OTHER_FORM;
            case PROBABILITIES -> PROBABILITIES;
            case MATRIX -> MATRIX;
            case GAUSSIAN -> GAUSSIAN;
        };
    }

    /** Whether points are typed in a form of their own. */
    public boolean isForm() {
        return this != VECTOR;
    }

    public boolean hasMatrix() {
        return this == MATRIX || this == HERMITIAN || this == GAUSSIAN;
    }

    /** The size of the matrix among so many numbers; 0 if they hold none. */
    public int size(int count) {
        int size = this == HERMITIAN ? Hermitian.size(count) : (int) Math.sqrt(count);
        return hasMatrix() && before(count) + size * size * (this == HERMITIAN ? 2 : 1) == count ? size : 0;
    }

    /** How many entries are shown for so many numbers: a complex one has two. */
    public int entries(int count) {
        return this == HERMITIAN && size(count) > 0 ? count / 2 : count;
    }

    /** The name of an entry, from that of its first number. */
    public String entryName(String name) {
        return this == HERMITIAN ? name.replaceFirst("Re ", "") : name;
    }

    /** How many of a point's numbers stand before its matrix. */
    public int before(int count) {
        return this == GAUSSIAN ? (int) Math.sqrt(count) : 0;
    }

    /** The places of the numbers whose sum is made 1 by scaling: all of a vector, and the diagonal of a matrix. */
    IntStream summed(int count) {
        int size = size(count);
        return size == 0 ? IntStream.range(0, count) : IntStream.range(0, size).map(i -> before(count) + i * size + i);
    }
}
