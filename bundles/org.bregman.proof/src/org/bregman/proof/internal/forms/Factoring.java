package org.bregman.proof.internal.forms;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.bregman.proof.internal.exact.Atom;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.Monomial;

/**
 * Greatest common divisors of polynomials by primitive remainder sequences, and the factors that they reveal. A polynomial is only ever
 * replaced by factors that divide it exactly. No polynomial here has a negative power, or a root among its atoms.
 */
final class Factoring {
    private Factoring() {}

    /** For a divisor that leaves no remainder. */
    static Exact divide(Exact p, Exact divisor) {

        Exact quotient = Exact.ZERO;
        Exact rest = p;
        while (!rest.isZero()) {
            Exact term = leading(rest).over(leading(divisor));
            if (term.terms().firstKey().hasNegativePower()) {
                throw new IllegalStateException("A common divisor does not divide.");
            }
            quotient = quotient.add(term);
            rest = rest.subtract(term.multiply(divisor));
        }
        return quotient;
    }

    private static Exact leading(Exact p) {
        return Exact.of(p.terms().lastEntry().getValue(), p.terms().lastKey());
    }

    /** The coefficient of each power of an atom. */
    private static NavigableMap<Integer, Exact> coefficients(Exact p, Atom atom) {
        NavigableMap<Integer, Exact> found = new TreeMap<>();
        p.terms().forEach((monomial, coefficient) -> {
            int power = monomial.powerOf(atom);
            found.merge(power, Exact.of(coefficient, monomial.over(Monomial.of(atom, power))), Exact::add);
        });
        return found;
    }

    private static int degree(Exact p, Atom atom) {
        return p.terms().keySet().stream()
                .mapToInt(monomial -> monomial.powerOf(atom))
                .max()
                .orElse(-1);
    }

    /** The greatest primitive divisor that does not have the atom. */
    private static Exact content(Exact p, Atom atom) {
        return coefficients(p, atom).values().stream()
                .sorted(Comparator.comparingInt(each -> each.terms().size()))
                .map(Exact::primitive)
                .reduce(Factoring::gcd)
                .orElseThrow();
    }

    /** Of two primitive polynomials. */
    static Exact gcd(Exact a, Exact b) {
        if (a.equals(b)) {
            return a;
        }
        if (a.equals(Exact.ONE) || b.equals(Exact.ONE)) {
            return Exact.ONE;
        }
        Atom atom = Stream.concat(a.atoms(), b.atoms())
                .min(Comparator.comparingInt(each -> Math.min(degree(a, each), degree(b, each))))
                .orElseThrow();
        Exact ofA = content(a, atom);
        Exact ofB = content(b, atom);
        Exact larger = divide(a, ofA);
        Exact smaller = divide(b, ofB);
        while (degree(smaller, atom) > 0) {
            Exact rest = remainder(larger, smaller, atom);
            larger = smaller;
            smaller = rest.isZero() ? rest : divide(rest.primitive(), content(rest, atom));
        }
        return gcd(ofA, ofB).multiply(smaller.isZero() ? larger : Exact.ONE);
    }

    /** The remainder of a multiple of p. */
    private static Exact remainder(Exact p, Exact divisor, Atom atom) {
        Map.Entry<Integer, Exact> lead = coefficients(divisor, atom).lastEntry();
        Exact rest = p;
        while (degree(rest, atom) >= lead.getKey()) {
            Map.Entry<Integer, Exact> top = coefficients(rest, atom).lastEntry();
            Exact shift = Exact.of(BigFraction.ONE, Monomial.of(atom, top.getKey() - lead.getKey()));
            rest = rest.multiply(lead.getValue())
                    .subtract(divisor.multiply(top.getValue().multiply(shift)));
        }
        return rest;
    }

    /** The factors of a primitive polynomial that are repeated, or lack one of its atoms. Others stay multiplied together. */
    static List<Exact> factors(Exact p) {
        for (Atom atom : p.atoms().toList()) {
            Exact part = content(p, atom);
            if (part.equals(Exact.ONE) && degree(p, atom) > 1) {
                part = gcd(p, derivative(p, atom).primitive());
            }
            if (!part.equals(Exact.ONE)) {
                return Stream.of(part, divide(p, part))
                        .flatMap(each -> factors(each).stream())
                        .toList();
            }
        }
        return p.equals(Exact.ONE) ? List.of() : List.of(p);
    }

    private static Exact derivative(Exact p, Atom atom) {
        return coefficients(p, atom).entrySet().stream()
                .map(term -> term.getValue()
                        .multiply(Exact.of(new BigFraction(term.getKey()), Monomial.of(atom, term.getKey() - 1))))
                .reduce(Exact.ZERO, Exact::add);
    }

    static boolean hasRoot(Exact p) {
        return p.atoms().anyMatch(atom -> atom.meaning() instanceof Atom.Root);
    }
}
