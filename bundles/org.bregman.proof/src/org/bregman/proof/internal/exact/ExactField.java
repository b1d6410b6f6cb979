package org.bregman.proof.internal.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.bregman.formula.program.Node;
import org.bregman.formula.program.Program;
import org.bregman.formula.program.Step;
import org.bregman.functions.reals.Real;
import org.bregman.functions.reals.Unary;
import org.bregman.functions.work.Undecidable;

/**
 * Evaluates formulas exactly. Rational arithmetic is carried out, logarithms and roots of fractions are taken apart, and any other value
 * becomes an atom, the same one each time. Every rule here is an identity of real numbers. It throws {@link Undecidable} where a value is not
 * shown to exist. It serves one thread at a time.
 */
public final class ExactField {
    /** The precisions that are tried, in bits. The last is a limit: about 2,400 digits. */
    public static final List<Integer> PRECISIONS = List.of(256, 512, 1024, 2048, 4096, 8192);

    /** A limit: a higher power, or a decimal with a larger exponent, is not multiplied out. */
    private static final int HIGHEST_POWER = 4000;

    /** A limit: exp(k ln b) becomes a fraction only while that has at most so many bits. */
    private static final int LONGEST_POWER = 256;

    private final CoprimeBase base;
    private final Map<Atom.Meaning, Atom> atoms = new HashMap<>();

    public ExactField() {
        this(new CoprimeBase(List.of()));
    }

    private ExactField(CoprimeBase base) {
        this.base = base;
    }

    /** A new field, which knows the common factors of all whole numbers that this one has met. Numbers of the two must not be mixed. */
    public ExactField refined() {
        return new ExactField(base.refined());
    }

    /** The value of an expression without a variable. */
    public Exact of(Node constant) {
        Program program = new Program();
        return at(program, program.add(constant, List.of(), Map.of()));
    }

    /** A new atom for a number that lies in a ball. */
    public Exact within(Real ball) {
        return atom(new Atom.Enclosed(atoms.size(), ball));
    }

    /** A positive multiple of some numbers that has no reciprocal of a sum, so that a zero among them shows. */
    public static Exact[] withoutDenominators(Exact... numbers) {
        Optional<Atom> last = Stream.of(numbers)
                .flatMap(Exact::atoms)
                .filter(atom -> atom.meaning() instanceof Atom.Reciprocal)
                .max(Comparator.comparingInt(atom -> atom.number));
        if (last.isEmpty()) {
            return numbers;
        }
        Atom atom = last.get();
        Exact below = ((Atom.Reciprocal) atom.meaning()).of();
        int most = Stream.of(numbers)
                .flatMap(each -> each.terms().keySet().stream())
                .mapToInt(monomial -> monomial.powerOf(atom))
                .reduce(0, Math::max);
        Exact sign = Exact.of(most % 2 == 0 ? 1 : sign(below));
        return withoutDenominators(Exact.all(
                numbers.length,
                k -> numbers[k].terms().entrySet().stream()
                        .map(term -> {
                            int power = term.getKey().powerOf(atom);
                            return Exact.of(term.getValue(), term.getKey().over(Monomial.of(atom, power)))
                                    .multiply(below.power(most - power));
                        })
                        .reduce(Exact.ZERO, Exact::add)
                        .multiply(sign)));
    }

    /** The value of a step of a program, at these values of its variables. */
    public Exact at(Program program, int step, Exact... x) {
        return at(program, step, x, new HashMap<>());
    }

    private Exact at(Program program, int step, Exact[] x, Map<Integer, Exact> known) {
        if (known.containsKey(step)) {
            return known.get(step);
        }
        Exact value = switch (program.stepAt(step)) {
            case Step.Literal(BigDecimal decimal) -> decimal(decimal);
            case Step.Pi pi -> atom(new Atom.Pi());
            case Step.Variable(int index) -> x[index];
            case Step.Call(Unary function, int argument) -> apply(function, at(program, argument, x, known));
            case Step.Binary(char operator, int left, int right) -> {
                Exact a = at(program, left, x, known);
                // t ln t has the limit 0.
                boolean vanishes =
                        a.isZero() && operator == '*' && program.stepAt(right).equals(new Step.Call(Unary.LOG, left));
                yield vanishes ? Exact.ZERO : binary(operator, a, at(program, right, x, known));
            }
        };
        known.put(step, value);
        return value;
    }

    private static Exact decimal(BigDecimal decimal) {
        if (Math.abs(decimal.scale()) > HIGHEST_POWER) {
            throw new Undecidable(
                    "A number has an exponent beyond " + HIGHEST_POWER + ", which is the limit of a proof.");
        }
        return Exact.of(new BigFraction(10).pow(-decimal.scale()).multiply(decimal.unscaledValue()));
    }

    private Exact binary(char operator, Exact a, Exact b) {
        return switch (operator) {
            case '+' -> a.add(b);
            case '-' -> a.subtract(b);
            case '*' -> a.multiply(b);
            case '/' -> a.multiply(reciprocal(b));
            default -> power(a, b);
        };
    }

    private Exact apply(Unary function, Exact t) {
        return switch (function) {
            case NEGATE -> t.negate();
            case ABS -> sign(t) < 0 ? t.negate() : t;
            case SIGN -> t.isZero() ? atom(new Atom.Kink(atoms.size())) : Exact.of(sign(t));
            case SQRT -> sqrt(t);
            case EXP -> exp(t);
            case EXPM1 -> exp(t).subtract(Exact.ONE);
            case LOG -> log(t);
            case LOG1P -> log(t.add(Exact.ONE));
            case COSH -> t.isZero() ? Exact.ONE : atom(new Atom.Applied(function, leading(t) < 0 ? t.negate() : t));
            case SINH, TANH ->
                leading(t) < 0
                        ? apply(function, t.negate()).negate()
                        : t.isZero() ? t : atom(new Atom.Applied(function, t));
            case SIN, TAN, ASIN, ATAN, ASINH, ATANH -> t.isZero() ? t : atom(new Atom.Applied(function, t));
            case COS, ACOS, ACOSH -> atom(new Atom.Applied(function, t));
        };
    }

    private static int leading(Exact t) {
        return t.isZero() ? 0 : t.terms().lastEntry().getValue().getNumerator().signum();
    }

    private Exact atom(Atom.Meaning meaning) {
        Atom atom = atoms.get(meaning);
        if (atom == null) {
            Atom made = new Atom(atoms.size(), meaning);
            boolean plain = meaning instanceof Atom.Logarithm || meaning instanceof Atom.Root;
            if (!plain && PRECISIONS.stream().noneMatch(bits -> made.value(bits).isNumber())) {
                throw new Undecidable(
                        "A formula has no value where it is needed, or has one only as a limit, or is too large.");
            }
            atoms.put(meaning, made);
            atom = made;
        }
        return Exact.of(atom);
    }

    /** The sign of a number. It is 0 only for the zero polynomial; any other comes from a ball. */
    public static int sign(Exact t) {
        if (t.rational().isPresent()) {
            return leading(t);
        }
        return PRECISIONS.stream()
                .mapToInt(bits -> t.value(bits).sign())
                .filter(sign -> sign != 0)
                .findFirst()
                .orElseThrow(() -> new Undecidable(Imprecise.OPEN));
    }

    public Exact reciprocal(Exact t) {
        if (sign(t) == 0) {
            throw new Undecidable(
                    "A formula divides by 0 where it is needed. It may have a limit there, but a proof takes none.");
        }
        BigFraction scale = t.terms().lastEntry().getValue().reciprocal();
        if (t.terms().size() == 1) {
            return Exact.ONE.over(t);
        }
        return atom(new Atom.Reciprocal(t.multiply(scale))).multiply(scale);
    }

    private Exact power(Exact t, Exact exponent) {
        OptionalInt halves = small(exponent).isPresent()
                ? OptionalInt.of(2 * small(exponent).getAsInt())
                : small(exponent.multiply(BigFraction.TWO));
        if (halves.isEmpty()) {
            return t.isZero() && sign(exponent) > 0 ? t : exp(exponent.multiply(log(t)));
        }
        boolean whole = halves.getAsInt() % 2 == 0;
        int count = whole ? halves.getAsInt() / 2 : halves.getAsInt();
        Exact factor = whole ? t : sqrt(t);
        return (count < 0 ? reciprocal(factor) : factor).power(Math.abs(count));
    }

    private static OptionalInt small(Exact t) {
        return t.rational()
                .filter(q -> q.getDenominator().equals(BigInteger.ONE) && Math.abs(q.doubleValue()) <= HIGHEST_POWER)
                .map(q -> OptionalInt.of(q.intValue()))
                .orElse(OptionalInt.empty());
    }

    /** The powers of the base whose product is a positive fraction. */
    private Map<BigInteger, Integer> powersOf(BigFraction positive) {
        Map<BigInteger, Integer> powers = base.powersOf(positive.getNumerator());
        base.powersOf(positive.getDenominator()).forEach((factor, power) -> powers.merge(factor, -power, Integer::sum));
        return powers;
    }

    public Exact sqrt(Exact t) {
        if (t.isZero()) {
            return t;
        }
        if (t.rational().isEmpty() || sign(t) < 0) {
            return atom(new Atom.Applied(Unary.SQRT, t));
        }
        Exact product = Exact.ONE;
        for (Map.Entry<BigInteger, Integer> power : powersOf(t.rational().get()).entrySet()) {
            BigInteger[] root = power.getKey().sqrtAndRemainder();
            Exact factor =
                    root[1].signum() == 0 ? Exact.of(new BigFraction(root[0])) : atom(new Atom.Root(power.getKey()));
            product = product.multiply(
                    (power.getValue() < 0 ? reciprocal(factor) : factor).power(Math.abs(power.getValue())));
        }
        return product;
    }

    /** That of a product is taken apart. */
    private Exact log(Exact t) {
        if (sign(t) <= 0) {
            return atom(new Atom.Applied(Unary.LOG, t));
        }
        Map.Entry<Monomial, BigFraction> common = t.commonTerm().terms().firstEntry();
        Exact sum =
                t.terms().size() == 1 ? Exact.ZERO : atom(new Atom.Applied(Unary.LOG, apply(Unary.ABS, t.primitive())));
        for (Map.Entry<BigInteger, Integer> power :
                powersOf(common.getValue().abs()).entrySet()) {
            sum = sum.add(atom(new Atom.Logarithm(power.getKey())).multiply(Exact.of(power.getValue())));
        }
        for (Atom factor : common.getKey().atoms()) {
            Exact own = switch (factor.meaning()) {
                case Atom.Applied(Unary function, Exact of) when function == Unary.EXP -> of;
                case Atom.Root(BigInteger square) ->
                    atom(new Atom.Logarithm(square)).multiply(BigFraction.ONE_HALF);
                case Atom.Reciprocal(Exact of) -> log(apply(Unary.ABS, of)).negate();
                default -> atom(new Atom.Applied(Unary.LOG, apply(Unary.ABS, Exact.of(factor))));
            };
            sum = sum.add(own.multiply(Exact.of(common.getKey().powerOf(factor))));
        }
        return sum;
    }

    /** Whole multiples of logarithms become a fraction, and a whole number a power of e, unless there are other multiples too. */
    private Exact exp(Exact t) {
        BigFraction fraction = BigFraction.ONE;
        Exact rest = t;
        for (Atom atom : t.atoms().toList()) {
            if (atom.meaning() instanceof Atom.Logarithm(BigInteger whole)) {
                Exact multiple = Exact.of(t.terms().getOrDefault(Monomial.of(atom, 1), BigFraction.ZERO));
                OptionalInt power = small(multiple);
                if (power.isEmpty() || (long) Math.abs(power.getAsInt()) * whole.bitLength() > LONGEST_POWER) {
                    return atom(new Atom.Applied(Unary.EXP, t));
                }
                fraction = fraction.multiply(new BigFraction(whole).pow(power.getAsInt()));
                rest = rest.subtract(multiple.multiply(Exact.of(atom)));
            }
        }
        if (small(rest).isEmpty()) {
            return atom(new Atom.Applied(Unary.EXP, rest)).multiply(fraction);
        }
        return power(atom(new Atom.Applied(Unary.EXP, Exact.ONE)), rest).multiply(fraction);
    }
}
