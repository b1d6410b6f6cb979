package org.bregman.proof.internal.exact;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.bregman.functions.reals.Real;
import org.jspecify.annotations.Nullable;

/** A product of whole powers of atoms. Monomials are ordered lexicographically, by the atoms' numbers. */
public final class Monomial implements Comparable<Monomial> {
    public static final Monomial ONE = new Monomial(new Atom[0], new int[0]);

    /** By rising number, each with a power that is not 0. */
    private final Atom[] atoms;

    private final int[] powers;

    private Monomial(Atom[] atoms, int[] powers) {
        this.atoms = atoms;
        this.powers = powers;
    }

    public static Monomial of(Atom atom, int power) {
        return power == 0 ? ONE : new Monomial(new Atom[] {atom}, new int[] {power});
    }

    public List<Atom> atoms() {
        return Collections.unmodifiableList(Arrays.asList(atoms));
    }

    public int powerOf(Atom atom) {
        for (int k = 0; k < atoms.length; k++) {
            if (atoms[k] == atom) {
                return powers[k];
            }
        }
        return 0;
    }

    public Monomial times(Monomial other) {
        return merged(other, Math::addExact);
    }

    public Monomial over(Monomial other) {
        return merged(other, Math::subtractExact);
    }

    /** With the lesser power of each atom. */
    public Monomial common(Monomial other) {
        return merged(other, Math::min);
    }

    public boolean hasNegativePower() {
        return Arrays.stream(powers).anyMatch(power -> power < 0);
    }

    private int numberAt(int k) {
        return k < atoms.length ? atoms[k].number : Integer.MAX_VALUE;
    }

    private Monomial merged(Monomial other, IntBinaryOperator rule) {
        Atom[] all = new Atom[atoms.length + other.atoms.length];
        int[] found = new int[all.length];
        int size = 0;
        int own = 0;
        int theirs = 0;
        while (own < atoms.length || theirs < other.atoms.length) {
            int order = Integer.compare(numberAt(own), other.numberAt(theirs));
            all[size] = order <= 0 ? atoms[own] : other.atoms[theirs];
            found[size] = rule.applyAsInt(order <= 0 ? powers[own++] : 0, order >= 0 ? other.powers[theirs++] : 0);
            if (found[size] != 0) {
                size++;
            }
        }
        return new Monomial(Arrays.copyOf(all, size), Arrays.copyOf(found, size));
    }

    Real value(int bits) {
        Real product = Real.of(1, bits);
        for (int k = 0; k < atoms.length; k++) {
            product = product.multiply(atoms[k].value(bits).power(powers[k]));
        }
        return product;
    }

    @Override
    public int compareTo(Monomial other) {
        for (int k = 0; k < Math.max(atoms.length, other.atoms.length); k++) {
            int first = Math.min(numberAt(k), other.numberAt(k));
            int order = Integer.compare(
                    numberAt(k) == first ? powers[k] : 0, other.numberAt(k) == first ? other.powers[k] : 0);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int k = 0; k < atoms.length; k++) {
            hash = 31 * (31 * hash + atoms[k].number) + powers[k];
        }
        return hash;
    }
}
