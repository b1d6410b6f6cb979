package org.bregman.proof.internal.exact;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.bregman.functions.work.Checkpoint;
import org.bregman.functions.work.Effort;

/**
 * Pairwise coprime whole numbers, as whose powers others are written. Then ln 6 − ln 2 − ln 3 is the zero polynomial. Small primes are
 * found by trial, and the rest by greatest common divisors, so nothing large is ever factored.
 */
final class CoprimeBase {
    /** A limit: with the primes below it, each number up to a million is written in primes. */
    private static final int TRIED = 1000;

    private static final List<BigInteger> PRIMES = IntStream.range(2, TRIED)
            .filter(Primes::isPrime)
            .mapToObj(BigInteger::valueOf)
            .toList();

    private final List<BigInteger> large;
    private final Set<BigInteger> leftOver = new TreeSet<>();

    CoprimeBase(List<BigInteger> large) {
        this.large = large;
    }

    /** The powers whose product is a positive number. What the base does not divide is one more factor, and is remembered. */
    SortedMap<BigInteger, Integer> powersOf(BigInteger whole) {
        SortedMap<BigInteger, Integer> powers = new TreeMap<>();
        BigInteger rest = whole;
        for (List<BigInteger> factors : List.of(PRIMES, large)) {
            for (BigInteger factor : factors) {
                if (rest.compareTo(factor) < 0) {
                    break;
                }
                while (rest.mod(factor).signum() == 0) {
                    Effort.spend(1 + rest.bitLength() / Long.SIZE);
                    rest = rest.divide(factor);
                    powers.merge(factor, 1, Integer::sum);
                }
            }
        }
        if (!rest.equals(BigInteger.ONE)) {
            leftOver.add(rest);
            powers.put(rest, 1);
        }
        return powers;
    }

    /** A base for all numbers that this one has met. */
    CoprimeBase refined() {
        SortedSet<BigInteger> base = new TreeSet<>(large);
        Deque<BigInteger> open = new ArrayDeque<>(leftOver);
        while (!open.isEmpty()) {
            Checkpoint.pass();
            BigInteger next = open.pop();
            Effort.spend((long) base.size() * (1 + next.bitLength() / Byte.SIZE));
            Optional<BigInteger> sharing = base.stream()
                    .filter(known -> !known.gcd(next).equals(BigInteger.ONE))
                    .findFirst();
            if (sharing.isPresent()) {
                BigInteger common = sharing.get().gcd(next);
                base.remove(sharing.get());
                open.addAll(List.of(common, sharing.get().divide(common), next.divide(common)));
            } else if (!next.equals(BigInteger.ONE)) {
                base.add(next);
            }
        }
        return new CoprimeBase(List.copyOf(base));
    }
}
