package org.bregman.proof.internal.forms;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.bregman.functions.work.Effort;
import org.bregman.functions.work.Undecidable;
import org.bregman.proof.internal.exact.Determinants;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.ExactField;

/** The closed forms of one proof. They share a limit on their work, since one that takes long would be too long to read. */
public final class ClosedForms {
    /** A limit: a longer form is left out. */
    public static final int LONGEST = 160;

    /** Measured: a limit of some 30 ms. Three times as much finds one more form in a thousand that is short enough. */
    private static final long EFFORT = 600_000;

    /** Derived: each term takes several characters, and cancelling seldom removes more than three quarters of them. */
    private static final int MOST_TERMS = 2 * LONGEST;

    /** Derived: a form in more atoms than this is longer than the limit. */
    private static final int MOST_ATOMS = 14;

    private final ExactField field;
    private final Determinants determinants = new Determinants();
    private long left = EFFORT;

    public ClosedForms(ExactField field) {
        this.field = field;
    }

    /** The result of some work, unless the limit is reached or a value cannot be had. */
    public <T> Optional<T> attempt(Supplier<Optional<T>> work) {
        long before = Effort.spent();
        // Once the limit is reached, what is trivial can still be done.
        Optional<T> found = Effort.within(
                        Math.max(left, EFFORT / 200), () -> Undecidable.guard(work, why -> Optional.<T>empty()))
                .flatMap(own -> own);
        left -= Effort.spent() - before;
        return found;
    }

    /** The quotient of two determinants, cancelled. The second is not 0. */
    public Optional<Exact> quotient(Exact[][] above, Exact[][] below) {
        if (Arrays.stream(above)
                        .flatMap(Arrays::stream)
                        .flatMap(Exact::atoms)
                        .distinct()
                        .count()
                > MOST_ATOMS) {
            return Optional.empty();
        }
        Exact top = determinants.of(above);
        Exact bottom = determinants.of(below);
        if (top.isZero() || bottom.terms().size() == 1) {
            return Optional.of(top.over(bottom.commonTerm()));
        }
        if (top.terms().size() + bottom.terms().size() > MOST_TERMS
                || Factoring.hasRoot(top)
                || Factoring.hasRoot(bottom)) {
            return Optional.empty();
        }
        Exact common = Factoring.gcd(top.primitive(), bottom.primitive());
        Exact term = top.commonTerm().over(bottom.commonTerm());
        Exact rest = Factoring.divide(bottom.primitive(), common);
        return Optional.of(
                term.multiply(Factoring.divide(top.primitive(), common)).multiply(field.reciprocal(rest)));
    }

    /** Empty if it is too long, or has a function that a closed form may not show. */
    public static Optional<String> text(Exact number) {
        if (number.terms().size() > MOST_TERMS || number.atoms().count() > MOST_ATOMS || !FormText.canWrite(number)) {
            return Optional.empty();
        }
        return Optional.of(FormText.of(number)).filter(text -> text.length() <= LONGEST);
    }
}
