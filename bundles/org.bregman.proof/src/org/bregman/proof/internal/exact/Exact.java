package org.bregman.proof.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Effort;
import org.jspecify.annotations.Nullable;

/** A real number, as a polynomial with rational coefficients in {@link Atom}s and their reciprocals. No coefficient is 0. */
public final class Exact {
    public static final Exact ZERO = new Exact(new TreeMap<>());
    public static final Exact ONE = of(1);

    /** Measured: one term of a sum or a product costs about so many units of {@link Effort}, and more with the square of its length. */
    private static final int PER_TERM = 12;

    private static final int BITS_PER_UNIT = 24;

    private final NavigableMap<Monomial, BigFraction> terms;

    private Exact(NavigableMap<Monomial, BigFraction> terms) {
        this.terms = terms;
    }

    public static Exact of(long whole) {
        return of(new BigFraction(whole));
    }

    public static Exact of(BigFraction fraction) {
        return of(fraction, Monomial.ONE);
    }

    public static Exact of(Atom atom) {
        return of(BigFraction.ONE, Monomial.of(atom, 1));
    }

    public static Exact of(BigFraction coefficient, Monomial monomial) {
        NavigableMap<Monomial, BigFraction> terms = new TreeMap<>();
        put(terms, monomial, coefficient);
        return new Exact(terms);
    }

    /** Adds a term to a sum, with each root to the power 0 or 1. */
    private static void put(Map<Monomial, BigFraction> sum, Monomial monomial, BigFraction coefficient) {
        Monomial rest = monomial;
        BigFraction factor = coefficient;
        for (Atom atom : monomial.atoms()) {
            if (atom.meaning() instanceof Atom.Root(BigInteger square)) {
                int pairs = Math.floorDiv(monomial.powerOf(atom), 2);
                rest = rest.over(Monomial.of(atom, 2 * pairs));
                factor = factor.multiply(new BigFraction(square).pow(pairs));
            }
        }
        BigFraction before = sum.get(rest);
        BigFraction total = before == null ? factor : before.add(factor);
        long length = (total.getNumerator().bitLength() + total.getDenominator().bitLength()) / BITS_PER_UNIT;
        Effort.spend(PER_TERM + length * (length + PER_TERM) / 2);
        if (total.getNumerator().signum() == 0) {
            sum.remove(rest);
        } else {
            sum.put(rest, total);
        }
    }

    public NavigableMap<Monomial, BigFraction> terms() {
        return Collections.unmodifiableNavigableMap(terms);
    }

    public Stream<Atom> atoms() {
        return terms.keySet().stream()
                .flatMap(monomial -> monomial.atoms().stream())
                .distinct();
    }

    /** Whether it is the zero polynomial. One that is not may still have the value 0. */
    public boolean isZero() {
        return terms.isEmpty();
    }

    /** Empty if it has an atom. */
    public Optional<BigFraction> rational() {
        if (terms.size() > 1) {
            return Optional.empty();
        }
        return isZero() ? Optional.of(BigFraction.ZERO) : Optional.ofNullable(terms.get(Monomial.ONE));
    }

    public Exact add(Exact other) {
        NavigableMap<Monomial, BigFraction> sum = new TreeMap<>(terms);
        Effort.spend(terms.size());
        other.terms.forEach((monomial, coefficient) -> put(sum, monomial, coefficient));
        return new Exact(sum);
    }

    public Exact negate() {
        NavigableMap<Monomial, BigFraction> opposite = new TreeMap<>(terms);
        opposite.replaceAll((monomial, coefficient) -> coefficient.negate());
        return new Exact(opposite);
    }

    public Exact subtract(Exact other) {
        return add(other.negate());
    }

    public Exact multiply(BigFraction factor) {
        return multiply(of(factor));
    }

    public Exact multiply(Exact other) {
        NavigableMap<Monomial, BigFraction> product = new TreeMap<>();
        terms.forEach((monomial, coefficient) -> {
            Checkpoint.pass();
            other.terms.forEach((theirs, factor) -> put(product, monomial.times(theirs), coefficient.multiply(factor)));
        });
        return new Exact(product);
    }

    /** For a count that is not negative. */
    public Exact power(int count) {
        if (count <= 1) {
            return count == 0 ? ONE : this;
        }
        Exact even = multiply(this).power(count / 2);
        return count % 2 == 0 ? even : multiply(even);
    }

    /** The term by which a number that is not 0 is divided to leave coprime whole coefficients, the last positive, and no common or negative power. */
    public Exact commonTerm() {
        BigInteger top = BigInteger.ZERO;
        BigInteger bottom = BigInteger.ONE;
        for (BigFraction coefficient : terms.values()) {
            top = top.gcd(coefficient.getNumerator());
            bottom = bottom.divide(bottom.gcd(coefficient.getDenominator())).multiply(coefficient.getDenominator());
        }
        int sign = terms.lastEntry().getValue().getNumerator().signum();
        return of(
                new BigFraction(top, bottom).multiply(sign),
                terms.keySet().stream().reduce(Monomial::common).orElseThrow());
    }

    /** What is left after that division. */
    public Exact primitive() {
        return over(commonTerm());
    }

    /** Divided by a single term that is not 0. */
    public Exact over(Exact term) {
        return multiply(of(term.terms.firstEntry().getValue().reciprocal(), Monomial.ONE.over(term.terms.firstKey())));
    }

    public static Exact dot(Exact[] a, Exact[] b) {
        Exact sum = ZERO;
        for (int j = 0; j < a.length; j++) {
            sum = sum.add(a[j].multiply(b[j]));
        }
        return sum;
    }

    /** From a rule for each entry. */
    public static Exact[] all(int count, IntFunction<Exact> entry) {
        return IntStream.range(0, count).mapToObj(entry).toArray(Exact[]::new);
    }

    /** The same for a matrix. */
    public static Exact[][] matrix(int rows, int columns, BiFunction<Integer, Integer, Exact> entry) {
        return IntStream.range(0, rows)
                .mapToObj(i -> all(columns, j -> entry.apply(i, j)))
                .toArray(Exact[][]::new);
    }

    public static Exact[][] identity(int size) {
        return matrix(size, size, (i, j) -> i.equals(j) ? ONE : ZERO);
    }

    /** A ball that holds the number. */
    public Real value(int bits) {
        Real sum = Real.of(0, bits);
        for (Map.Entry<Monomial, BigFraction> term : terms.entrySet()) {
            Real top = real(term.getValue().getNumerator(), bits)
                    .multiply(term.getKey().value(bits));
            BigInteger bottom = term.getValue().getDenominator();
            sum = sum.add(bottom.equals(BigInteger.ONE) ? top : top.divide(real(bottom, bits)));
        }
        return sum;
    }

    static Real real(BigInteger whole, int bits) {
        return Real.of(new BigDecimal(whole), bits);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Exact that && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }
}
