package org.bregman.proof.internal.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.bregman.functions.reals.Unary;
import org.bregman.proof.internal.exact.Atom;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.ExactField;
import org.bregman.proof.internal.exact.Monomial;

/** Writes an exact number as a person would: as a fraction of factors, with sums of logarithms joined and their exponentials as powers. */
final class FormText {
    /** A limit: logarithms are not joined into that of a fraction with more bits than this. */
    private static final int LONGEST_JOINED = 48;

    private BigFraction coefficient = BigFraction.ONE;

    /** The factors with their powers, which are negative below the line. Each text can stand before ^. */
    private final Map<String, BigFraction> factors = new HashMap<>();

    private FormText() {}

    /** Whether it has only atoms that a closed form may show. */
    static boolean canWrite(Exact p) {
        return p.atoms().allMatch(atom -> switch (atom.meaning()) {
            case Atom.Logarithm log -> true;
            case Atom.Root root -> true;
            case Atom.Reciprocal(Exact of) -> canWrite(of);
            case Atom.Applied(Unary function, Exact of) ->
                EnumSet.of(Unary.LOG, Unary.EXP, Unary.SQRT).contains(function) && canWrite(of);
            default -> false;
        });
    }

    static String of(Exact p) {
        if (p.isZero()) {
            return "0";
        }
        FormText product = new FormText();
        product.multiply(p, 1);
        return shorter(product.text(), p.terms().size() == 1 ? overOne(p).orElse(product.text()) : sum(p));
    }

    /** A term a/(1 + a) as 1/(1 + 1/a), which names a only once. */
    private static Optional<String> overOne(Exact term) {
        Monomial monomial = term.terms().firstKey();
        for (Atom atom : monomial.atoms()) {
            if (atom.meaning() instanceof Atom.Reciprocal(Exact below) && monomial.powerOf(atom) == 1) {
                Exact rest = below.multiply(Exact.of(atom)).over(term);
                return Optional.of(rest)
                        .filter(each -> BigFraction.ONE.equals(each.terms().get(Monomial.ONE)))
                        .map(each -> "1/(" + sum(each) + ")");
            }
        }
        return Optional.empty();
    }

    private static String shorter(String first, String second) {
        return second.length() < first.length() ? second : first;
    }

    private void multiply(Exact p, int power) {
        Map.Entry<Monomial, BigFraction> common = p.commonTerm().terms().firstEntry();
        coefficient = coefficient.multiply(common.getValue().pow(power));
        common.getKey()
                .atoms()
                .forEach(atom -> multiply(atom, power * common.getKey().powerOf(atom)));
        Exact rest = p.primitive();
        for (Exact factor : Factoring.hasRoot(rest) ? List.of(rest) : Factoring.factors(rest)) {
            boolean negative = factor.value(ExactField.PRECISIONS.getFirst()).sign() < 0;
            if (negative && power % 2 != 0) {
                coefficient = coefficient.negate();
            }
            Exact positive = negative ? factor.negate() : factor;
            String bracketed = "(" + sum(positive) + ")";
            put(joined(positive).map(log -> shorter(log, bracketed)).orElse(bracketed), new BigFraction(power));
        }
    }

    private void put(String factor, BigFraction power) {
        factors.merge(factor, power, BigFraction::add);
    }

    private void multiply(Atom atom, int power) {
        switch (atom.meaning()) {
            case Atom.Logarithm(BigInteger of) -> put("ln(" + of + ")", new BigFraction(power));
            case Atom.Root(BigInteger of) -> put(of.toString(), new BigFraction(power, 2));
            case Atom.Reciprocal(Exact of) -> multiply(of, -power);
            case Atom.Applied(Unary function, Exact of)
            when function == Unary.EXP -> exponential(of.multiply(Exact.of(power)));
            case Atom.Applied(Unary function, Exact of) ->
                put((function == Unary.LOG ? "ln(" : "sqrt(") + of(of) + ")", new BigFraction(power));
            default -> throw new IllegalArgumentException();
        }
    }

    /** The multiple of each logarithm of a whole number. */
    private static Map<BigInteger, BigFraction> logarithms(Exact p) {
        Map<BigInteger, BigFraction> found = new TreeMap<>();
        p.terms().forEach((monomial, multiple) -> logarithmOf(monomial).ifPresent(whole -> found.put(whole, multiple)));
        return found;
    }

    private static Optional<BigInteger> logarithmOf(Monomial monomial) {
        List<Atom> atoms = monomial.atoms();
        return atoms.size() == 1
                        && monomial.powerOf(atoms.getFirst()) == 1
                        && atoms.getFirst().meaning() instanceof Atom.Logarithm(BigInteger of)
                ? Optional.of(of)
                : Optional.empty();
    }

    /** The fraction whose logarithm this is, for whole multiples of logarithms, if it is short. */
    private static Optional<BigFraction> argument(Exact p) {
        Map<BigInteger, BigFraction> logs = logarithms(p);
        double bits = logs.entrySet().stream()
                .mapToDouble(log ->
                        Math.abs(log.getValue().doubleValue()) * log.getKey().bitLength())
                .sum();
        if (logs.size() < p.terms().size() || bits > LONGEST_JOINED) {
            return Optional.empty();
        }
        return logs.entrySet().stream()
                .map(log -> new BigFraction(log.getKey()).pow(log.getValue().intValue()))
                .reduce(BigFraction::multiply);
    }

    private static Optional<String> joined(Exact primitive) {
        return argument(primitive).map(q -> "ln(" + fraction(q) + ")");
    }

    /** exp(p). It is a product of powers if p is a number plus multiples of logarithms. */
    private void exponential(Exact p) {
        BigFraction constant = p.terms().getOrDefault(Monomial.ONE, BigFraction.ZERO);
        Exact rest = p.subtract(Exact.of(constant));
        Map<BigInteger, BigFraction> logs = logarithms(rest);
        if (logs.size() < rest.terms().size()) {
            put("exp(" + of(p) + ")", BigFraction.ONE);
            return;
        }
        put("e", constant);
        FormText apart = new FormText();
        logs.forEach((whole, power) -> apart.put(whole.toString(), power));
        FormText best = apart;
        if (logs.size() > 1) {
            BigFraction common =
                    rest.commonTerm().terms().firstEntry().getValue().abs();
            FormText together = new FormText();
            argument(rest.multiply(common.reciprocal())).ifPresent(q -> together.put(bracketed(q), common));
            if (!together.factors.isEmpty()
                    && together.text().length() < apart.text().length()) {
                best = together;
            }
        }
        best.factors.forEach(this::put);
    }

    /** The terms, with the positive ones first. The plain logarithms among them are joined if that is shorter. */
    private static String sum(Exact p) {
        List<String> terms = new ArrayList<>();
        Exact logs = Exact.ZERO;
        List<String> ofLogs = new ArrayList<>();
        for (Map.Entry<Monomial, BigFraction> entry : p.terms().entrySet()) {
            Exact term = Exact.of(entry.getValue(), entry.getKey());
            if (logarithmOf(entry.getKey()).isPresent()) {
                logs = logs.add(term);
                ofLogs.add(of(term));
            } else {
                terms.add(of(term));
            }
        }
        FormText together = new FormText();
        boolean joins = ofLogs.size() > 1 && argument(logs.primitive()).isPresent();
        if (joins) {
            together.multiplyJoined(logs);
        }
        terms.addAll(
                joins && together.text().length() <= String.join("+", ofLogs).length()
                        ? List.of(together.text())
                        : ofLogs);
        terms.sort(Comparator.comparing((String term) -> term.startsWith("-"))
                .thenComparing(term -> term.replaceFirst("^-?[\\d/]*\\*?", "")));
        return String.join("+", terms).replace("+-", "-");
    }

    private void multiplyJoined(Exact logs) {
        BigFraction q = argument(logs.primitive()).orElseThrow();
        boolean small = q.compareTo(BigFraction.ONE) < 0;
        coefficient = logs.commonTerm().terms().firstEntry().getValue().multiply(small ? -1 : 1);
        put("ln(" + fraction(small ? q.reciprocal() : q) + ")", BigFraction.ONE);
    }

    private String text() {
        List<String> above = side(coefficient.getNumerator().abs(), 1);
        List<String> below = side(coefficient.getDenominator(), -1);
        String top = (coefficient.getNumerator().signum() < 0 ? "-" : "")
                + (above.isEmpty() ? "1" : String.join("*", above));
        if (below.isEmpty()) {
            return top;
        }
        return top + "/" + (below.size() == 1 ? below.getFirst() : "(" + String.join("*", below) + ")");
    }

    private List<String> side(BigInteger whole, int sign) {
        List<String> parts = new ArrayList<>(whole.equals(BigInteger.ONE) ? List.of() : List.of(whole.toString()));
        factors.keySet().stream()
                .filter(factor -> factors.get(factor).getNumerator().signum() == sign)
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .forEach(factor -> parts.add(raised(factor, factors.get(factor).abs())));
        return parts;
    }

    private static String raised(String factor, BigFraction power) {
        if (power.equals(BigFraction.ONE_HALF)) {
            return "sqrt" + (factor.startsWith("(") ? factor : "(" + factor + ")");
        }
        return power.equals(BigFraction.ONE) ? factor : factor + "^" + bracketed(power);
    }

    private static String bracketed(BigFraction q) {
        return q.getDenominator().equals(BigInteger.ONE) ? fraction(q) : "(" + fraction(q) + ")";
    }

    private static String fraction(BigFraction q) {
        return q.getNumerator() + (q.getDenominator().equals(BigInteger.ONE) ? "" : "/" + q.getDenominator());
    }
}
