package org.bregman.proof.internal.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bregman.proof.Proof;
import org.bregman.proof.ProvedNumber;
import org.bregman.proof.Witness;
import org.bregman.proof.internal.verdict.Conclusion;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;

/**
 * A proof with its numbers as decimals and closed forms.
 *
 * @param basis what it rests on; empty if nothing is proved
 */
public record WrittenProof(
        Operator operator,
        Center center,
        List<ProvedNumber> point,
        Optional<ProvedNumber> radius,
        Optional<Witness> witness,
        Optional<Basis> basis)
        implements Proof {
    /**
     * What an argument is written from.
     *
     * @param rank of the equations
     * @param solution of the linear equations, if that is not the center itself
     */
    public record Basis(ProvedSet set, Conclusion conclusion, int rank, List<ProvedNumber> solution) {}

    public static WrittenProof unproved(Operator operator, String cause) {
        return new WrittenProof(
                operator, new Center.Undecided(cause), List.of(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    public static List<WrittenProof> all(List<Proof> proofs) {
        if (!proofs.stream().allMatch(WrittenProof.class::isInstance)) {
            throw new IllegalArgumentException("Only the proofs of a Prover can be written out.");
        }
        return proofs.stream().map(WrittenProof.class::cast).toList();
    }

    /** Those that are proved, by the set that they are about. */
    static Map<ProvedSet, List<WrittenProof>> bySet(List<WrittenProof> proofs) {
        return proofs.stream()
                .filter(Proof::isProved)
                .collect(Collectors.groupingBy(
                        proof -> proof.basis.orElseThrow().set, LinkedHashMap::new, Collectors.toList()));
    }

    @Override
    public List<String> assumptions() {
        return basis.stream()
                .map(own -> own.set.exact.function)
                .filter(function -> function.name().isEmpty())
                .map(function -> NodeText.plain(function.typed().summand()) + " is a Legendre function on "
                        + MathNotation.PLAIN.interval(function.typed(), false) + ".")
                .toList();
    }

    @Override
    public List<String> steps() {
        return isProved() ? new ProofArgument(this, MathNotation.PLAIN).steps() : List.of();
    }
}
