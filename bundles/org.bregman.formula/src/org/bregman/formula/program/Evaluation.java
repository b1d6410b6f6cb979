package org.bregman.formula.program;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.RealMath;
import org.bregman.functions.reals.Unary;
import org.bregman.functions.work.Effort;
import org.jspecify.annotations.Nullable;

/** The steps that some results of a {@link Program} need, run in doubles or in pairs of them with a bound on the error, or in proved arithmetic. */
public final class Evaluation {
    /** An error up to this part of the scale of a function's argument is propagated by the slope. */
    private static final double LINEAR = 1e-6;

    /** Below this an exponential is 0 as a double. */
    private static final double UNDERFLOW = -746;

    private final Step[] steps;
    private final int[] constant;
    private final int[] varying;
    /** The steps without a variable are worked out once: as values followed by errors, and at each precision. */
    private final double[] quickConstants;

    private final Doubled[] doubledConstants;
    private final Map<Integer, Real[]> exactConstants = new ConcurrentHashMap<>();

    /** Each step's value, and a bound on its error that is NaN or infinite where doubles fail. */
    public record Quick(double[] slots) {
        public double value(int step) {
            return slots[2 * step];
        }

        public double error(int step) {
            return slots[2 * step + 1];
        }

        public boolean isWithin(int step, double tolerance) {
            return error(step) <= tolerance * Math.abs(value(step)) && Double.isFinite(value(step));
        }
    }

    public Evaluation(Program program, int... results) {
        steps = program.steps()
                .subList(0, Arrays.stream(results).max().orElseThrow() + 1)
                .toArray(Step[]::new);
        BitSet needed = new BitSet();
        Arrays.stream(results).forEach(needed::set);
        for (int k = steps.length - 1; k >= 0; k = needed.previousSetBit(k - 1)) {
            steps[k].operands().forEach(needed::set);
        }
        constant = needed.stream().filter(k -> !program.varies(k)).toArray();
        varying = needed.stream().filter(program::varies).toArray();
        quickConstants = new double[2 * steps.length];
        doubledConstants = new Doubled[steps.length];
        Real[] exact = constants(128);
        for (int k : constant) {
            doubledConstants[k] = Doubled.of(exact[k]);
            double value = exact[k].toDouble();
            quickConstants[2 * k] = value;
            quickConstants[2 * k + 1] = Real.of(value, 128).subtract(exact[k]).isZero()
                    ? 0
                    : exact[k].isKnownTo(56) ? Vectors.rounding(value) : Double.NaN;
        }
    }

    public Quick quick(double... x) {
        return within(x, null);
    }

    /** The same for arguments that have errors of their own. */
    public Quick within(double[] x, double @Nullable [] errors) {
        Effort.spend(1 + varying.length / 4);
        double[] slots = quickConstants.clone();
        for (int k : varying) {
            switch (steps[k]) {
                case Step.Variable(int index) -> {
                    slots[2 * k] = x[index];
                    slots[2 * k + 1] = errors == null ? 0 : errors[index];
                }
                case Step.Binary(char operator, int a, int b) -> binary(slots, 2 * k, operator, 2 * a, 2 * b);
                case Step.Call(Unary function, int a) -> call(slots, 2 * k, function, slots[2 * a], slots[2 * a + 1]);
                default -> throw new IllegalStateException();
            }
        }
        return new Quick(slots);
    }

    /** Every needed step, in pairs of doubles. */
    public Doubled[] doubled(Doubled... x) {
        Effort.spend(2L * varying.length);
        Doubled[] values = doubledConstants.clone();
        for (int k : varying) {
            values[k] = switch (steps[k]) {
                case Step.Variable variable -> x[variable.index()];
                case Step.Call call -> values[call.argument()].apply(call.function());
                case Step.Binary binary -> {
                    Doubled a = values[binary.left()];
                    Doubled b = values[binary.right()];
                    yield switch (binary.operator()) {
                        case '+' -> a.add(b);
                        case '-' -> a.subtract(b);
                        case '*' -> a.multiply(b);
                        case '/' -> a.divide(b);
                        default -> a.power(b);
                    };
                }
                default -> throw new IllegalStateException();
            };
        }
        return values;
    }

    private static void binary(double[] slots, int at, char operator, int left, int right) {
        double a = slots[left];
        double b = slots[right];
        double da = slots[left + 1];
        double db = slots[right + 1];
        double v = switch (operator) {
            case '+' -> a + b;
            case '-' -> a - b;
            case '*' -> a * b;
            case '/' -> a / b;
            default -> Math.pow(a, b);
        };
        double underflow = a == 0 && da == 0 || b == 0 && db == 0 ? 0 : Double.MIN_VALUE;
        slots[at] = v;
        slots[at + 1] = Vectors.EPS * Math.abs(v)
                + switch (operator) {
                    case '+', '-' -> da + db;
                    case '*' -> Math.abs(a) * db + Math.abs(b) * da + da * db + underflow;
                    case '/' ->
                        db > LINEAR * Math.abs(b) ? Double.NaN : (da + Math.abs(v) * db) / Math.abs(b) + underflow;
                    default -> Math.abs(v) * errorOfPower(a, da, b, v == 0 ? 0 : db) + underflow;
                };
    }

    /** The relative error of a^b. */
    private static double errorOfPower(double a, double da, double b, double db) {
        if (da * (1 + Math.abs(b)) > LINEAR * Math.abs(a)) {
            return Double.NaN;
        }
        double ofBase = da == 0 ? 0 : Math.abs(b * da / a);
        double ofExponent = db == 0 ? 0 : db * Math.abs(Math.log(Math.abs(a)));
        return Vectors.EPS + ofBase + ofExponent;
    }

    private static void call(double[] slots, int at, Unary function, double t, double error) {
        double v = function.quick.applyAsDouble(t);
        double slope = error == 0 ? 0 : Math.abs(function.slope.applyAsDouble(t, v));
        boolean exact = function.roundings == 0 || t == 0 && error == 0 && v == 0;
        double own = exact ? 0 : function.roundings * Vectors.rounding(v);
        slots[at] = v;
        if (error == 0 || isLinear(function, t, error, slope)) {
            slots[at + 1] = 1.002 * slope * error + own;
        } else {
            // Far below 0 an exponential is as good as exact, however roughly its argument is known.
            slots[at + 1] = function == Unary.EXP && t + error < UNDERFLOW ? Double.MIN_VALUE : Double.NaN;
        }
    }

    /** Whether the slope at t holds throughout the error. */
    private static boolean isLinear(Unary function, double t, double error, double slope) {
        if (function == Unary.NEGATE || function == Unary.ABS) {
            return true;
        }
        boolean scaleFree = function == Unary.LOG || function == Unary.SQRT || function == Unary.SIGN;
        double further = Math.abs(function.slope.applyAsDouble(t + error, function.quick.applyAsDouble(t + error)));
        return error <= LINEAR * Math.abs(t) && further <= slope * (1 + 1e-3) && (scaleFree || error <= LINEAR);
    }

    private Real[] constants(int bits) {
        return exactConstants.computeIfAbsent(bits, key -> run(new Real[steps.length], constant, bits));
    }

    /** Every needed step, at so many bits. */
    public Real[] exact(int bits, Real... x) {
        return run(constants(bits).clone(), varying, bits, x);
    }

    private Real[] run(Real[] values, int[] chosen, int bits, Real... x) {
        for (int k : chosen) {
            values[k] = switch (steps[k]) {
                case Step.Literal(BigDecimal exact) -> Real.of(exact, bits);
                case Step.Pi pi -> RealMath.pi(bits);
                case Step.Variable(int index) -> x[index];
                case Step.Call(Unary function, int a) -> function.exact.apply(values[a]);
                case Step.Binary(char operator, int a, int b) ->
                    switch (operator) {
                        case '+' -> values[a].add(values[b]);
                        case '-' -> values[a].subtract(values[b]);
                        case '*' -> values[a].multiply(values[b]);
                        case '/' -> values[a].divide(values[b]);
                        default -> RealMath.pow(values[a], values[b]);
                    };
            };
        }
        return values;
    }

    /** An expression without a variable, at any precision. */
    public static IntFunction<Real> ofConstant(Node node) {
        Program program = new Program();
        int result = program.add(node, List.of(), Map.of());
        Evaluation evaluation = new Evaluation(program, result);
        return bits -> evaluation.constants(bits)[result];
    }

    /** For several lists of results, any of which may be empty. */
    public static Evaluation of(Program program, int[]... results) {
        IntStream all = Stream.of(results).flatMapToInt(Arrays::stream);
        return new Evaluation(program, IntStream.concat(IntStream.of(0), all).toArray());
    }
}
