package org.bregman.proof.internal.exact;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;
import org.bregman.functions.reals.Unary;

/**
 * A real number that polynomials treat as an indeterminate. Atoms may be related in ways that are not known, so a polynomial that is 0 proves
 * a zero, and one that is not proves nothing.
 */
public final class Atom {
    /** What an atom stands for. */
    public sealed interface Meaning {}

    /** ln b, for a whole number b above 1. */
    public record Logarithm(BigInteger of) implements Meaning {}

    /** √b, for a whole number b that is no square. Its square is replaced by b. */
    public record Root(BigInteger of) implements Meaning {}

    /** 1/p. */
    public record Reciprocal(Exact of) implements Meaning {}

    /** Any other function's value. */
    public record Applied(Unary function, Exact of) implements Meaning {}

    /** π. */
    record Pi() implements Meaning {}

    /** A number of which only a ball is known. No two are the same. */
    record Enclosed(int number, Real ball) implements Meaning {}

    /** The slope of |t| at 0 within one formula, of which it is known only that it lies in [−1, 1]. No two are the same. */
    record Kink(int number) implements Meaning {}

    final int number;
    private final Meaning meaning;
    private final Map<Integer, Real> byBits = new HashMap<>();

    Atom(int number, Meaning meaning) {
        this.number = number;
        this.meaning = meaning;
    }

    public Meaning meaning() {
        return meaning;
    }

    public Real value(int bits) {
        return byBits.computeIfAbsent(bits, key -> switch (meaning) {
            case Logarithm(BigInteger whole) -> RealMath.log(Exact.real(whole, bits));
            case Root(BigInteger whole) -> Exact.real(whole, bits).sqrt();
            case Reciprocal(Exact of) -> Real.of(1, bits).divide(of.value(bits));
            case Applied(Unary function, Exact of) -> function.of(of.value(bits));
            case Enclosed enclosed -> enclosed.ball();
            case Pi pi -> RealMath.pi(bits);
            case Kink kink -> Real.of(0, bits).widened(Real.of(1, bits));
        });
    }
}
