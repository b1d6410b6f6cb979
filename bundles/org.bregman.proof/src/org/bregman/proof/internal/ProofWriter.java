package org.bregman.proof.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.work.Undecidable;
import org.bregman.proof.ProvedNumber;
import org.bregman.proof.Witness;
import org.bregman.proof.internal.exact.Exact;
import org.bregman.proof.internal.exact.Imprecise;
import org.bregman.proof.internal.text.Decimalisation;
import org.bregman.proof.internal.text.ProvedSet;
import org.bregman.proof.internal.text.WrittenProof;
import org.bregman.proof.internal.verdict.Amount;
import org.bregman.proof.internal.verdict.Conclusion;
import org.bregman.proof.internal.verdict.Precision;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;

/** Makes a proof of a conclusion, if its balls are narrow enough for the digits that are wanted. */
final class ProofWriter {
    private static final String TOO_WIDE =
            "There is one center, but it could not be enclosed to the digits that are wanted. It may be too large, or too near the boundary.";

    /** Derived: outward rounding adds two units of the last digit, and the ball must be far narrower than those. */
    private static final int SPARE_BITS = 12;

    /** A limit: a radius is a sum over the coordinates, and a longer form of it tells a reader nothing. */
    private static final int LONGEST_RADIUS = 64;

    private final ProvedSet set;
    private final LegendreFunction f;
    private final Operator operator;
    private final int bits;
    private final int wanted;
    private final Decimalisation decimals;

    ProofWriter(ProvedSet set, LegendreFunction f, Operator operator, int bits, int digits, boolean withForms) {
        this.set = set;
        this.f = f;
        this.operator = operator;
        this.bits = bits;
        wanted = Real.bitsFor(digits) + SPARE_BITS;
        decimals = new Decimalisation(set.exact.field, digits, withForms);
    }

    /** Throws {@link Imprecise} if a ball is too wide. */
    WrittenProof of(Conclusion conclusion, int rank) {
        Optional<WrittenProof.Basis> basis = Optional.of(new WrittenProof.Basis(set, conclusion, rank, List.of()));
        BiFunction<Center, Witness, WrittenProof> empty = (center, witness) ->
                new WrittenProof(operator, center, List.of(), Optional.empty(), Optional.of(witness), basis);
        String z = switch (operator) {
            case BACKWARD, BACKWARD_PSEUDO -> "the domain";
            case DUAL_BACKWARD -> "the interior of the domain";
            case FORWARD, FORWARD_PSEUDO -> "the range of the gradient";
            case DUAL_BACKWARD_PSEUDO -> "the domain of f*";
        };
        return switch (conclusion) {
            case Conclusion.Misplaced(int point, int coordinate, boolean outside) -> {
                String why = "Coordinate " + (coordinate + 1) + " of point " + (point + 1)
                        + (outside
                                ? " is outside the domain."
                                : " is on the boundary of the domain, where f has no gradient.");
                yield new WrittenProof(
                        operator,
                        new Center.Undefined(point, OptionalInt.of(coordinate), why),
                        List.of(),
                        Optional.empty(),
                        Optional.empty(),
                        basis);
            }
            case Conclusion.InFace(int coordinate) ->
                empty.apply(
                        outside(
                                "The points lie in a face of the boundary, so their hull has no interior point.",
                                List.of()),
                        new Witness(
                                List.of(),
                                axis(coordinate),
                                decimals.of(Amount.of(set.exact.points[0][coordinate], bits)),
                                List.of()));
            case Conclusion.Contradiction(Conclusion.Combination combination, boolean onHull) ->
                empty.apply(
                        new Center.Empty(
                                Center.Reason.INCONSISTENT,
                                Optional.empty(),
                                "The equations of equal distance contradict each other"
                                        + (onHull ? " within the hull." : "."),
                                List.of()),
                        new Witness(
                                sharp(combination.multipliers()),
                                List.of(),
                                sharp(List.of(combination.value())).getFirst(),
                                List.of()));
            case Conclusion.Outside(List<Amount> solution, int coordinate) -> {
                List<ProvedNumber> candidate = sharp(solution);
                yield empty.apply(
                        outside(
                                "The equations have one solution, and its coordinate " + (coordinate + 1)
                                        + " is not in " + z + ".",
                                candidate),
                        new Witness(List.of(), axis(coordinate), candidate.get(coordinate), candidate));
            }
            case Conclusion.Separated(Conclusion.Separation separation) ->
                empty.apply(
                        outside("The equations have many solutions, but none in " + z + ".", List.of()),
                        new Witness(
                                List.of(),
                                sharp(separation.normal()),
                                sharp(List.of(separation.level())).getFirst(),
                                List.of()));
            case Conclusion.Many(List<Amount> amounts, List<double[]> directions) -> {
                List<ProvedNumber> member = sharp(amounts);
                Center family = new Center.Family(
                        doubles(member),
                        errors(member),
                        directions,
                        "The centers form a family of dimension " + directions.size() + ".",
                        List.of());
                yield new WrittenProof(operator, family, member, Optional.empty(), Optional.empty(), basis);
            }
            case Conclusion.One one -> unique(one, rank);
        };
    }

    private static Center outside(String why, List<ProvedNumber> candidate) {
        return new Center.Empty(
                Center.Reason.OUTSIDE_DOMAIN,
                Optional.of(doubles(candidate)).filter(point -> point.length > 0),
                why,
                List.of());
    }

    private List<ProvedNumber> axis(int coordinate) {
        return IntStream.range(0, set.exact.dimension())
                .mapToObj(j -> decimals.of(Amount.of(j == coordinate ? Exact.ONE : Exact.ZERO, bits)))
                .toList();
    }

    private WrittenProof unique(Conclusion.One one, int rank) {
        requireSharp(List.of(one.radius()));
        List<ProvedNumber> point = sharp(one.center());
        List<ProvedNumber> solution = one.solution().equals(one.center()) ? point : sharp(one.solution());
        ProvedNumber whole = decimals.of(one.radius());
        ProvedNumber radius = new ProvedNumber(
                whole.low(), whole.high(), whole.exact().filter(form -> form.length() <= LONGEST_RADIUS));
        double[] rounded = doubles(point);
        boolean ofGradient = operator == Operator.FORWARD || operator == Operator.FORWARD_PSEUDO;
        Optional<double[]> gradient = Optional.of(doubles(solution))
                .filter(theta -> ofGradient && theta.length > 0 && !f.domain().isInterior(rounded));
        String ends = one.onBoundary().stream()
                .map(j -> " Its coordinate " + (j + 1) + " is exactly on the boundary of the domain.")
                .collect(Collectors.joining());
        double[] errors = errors(point);
        double estimate = Vectors.norm(Vectors.isFinite(rounded) || gradient.isEmpty() ? errors : errors(solution));
        Center center = new Center.Unique(
                rounded,
                gradient,
                errors,
                estimate,
                radius.middle().doubleValue(),
                errors(List.of(radius))[0],
                0,
                "There is exactly one center." + ends,
                List.of());
        return new WrittenProof(
                operator,
                center,
                point,
                Optional.of(radius),
                Optional.empty(),
                Optional.of(new WrittenProof.Basis(set, one, rank, solution)));
    }

    private List<ProvedNumber> sharp(List<Amount> amounts) {
        requireSharp(amounts);
        return decimals.of(amounts);
    }

    /** Each must have its digits, or hold 0 and be negligible beside the largest. If all hold 0, many bits must have left them so. */
    private void requireSharp(List<Amount> amounts) {
        List<Real> balls = amounts.stream().map(Amount::ball).toList();
        long scale = balls.stream()
                .filter(ball -> ball.sign() != 0)
                .mapToLong(Real::magnitude)
                .max()
                .orElse(bits >= Precision.PATIENT ? -wanted : Long.MIN_VALUE / 2);
        if (scale > Decimalisation.LARGEST) {
            throw new Undecidable(
                    "A number of the result is beyond 10 to the power 900,000,000, which is the limit of an enclosure.");
        }
        if (!balls.stream()
                .allMatch(ball -> ball.isKnownTo(wanted)
                        || ball.isNumber() && ball.sign() == 0 && ball.magnitude() < scale - wanted)) {
            throw new Imprecise(TOO_WIDE);
        }
    }

    private static double[] doubles(List<ProvedNumber> numbers) {
        return numbers.stream()
                .mapToDouble(number -> number.low().signum() * number.high().signum() > 0
                        ? number.middle().doubleValue()
                        : 0)
                .toArray();
    }

    /** How far each double can be from its number. */
    private static double[] errors(List<ProvedNumber> numbers) {
        double[] values = doubles(numbers);
        return Vectors.of(values.length, j -> {
            ProvedNumber number = numbers.get(j);
            if (number.low().equals(number.high())
                    && Double.isFinite(values[j])
                    && new BigDecimal(values[j]).compareTo(number.low()) == 0) {
                return 0;
            }
            return Math.ulp(values[j])
                    + number.high()
                            .subtract(number.low(), MathContext.DECIMAL32)
                            .doubleValue();
        });
    }
}
