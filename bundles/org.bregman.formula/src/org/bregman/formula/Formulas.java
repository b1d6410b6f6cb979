package org.bregman.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.formula.program.Node;
import org.bregman.formula.program.Parser;
import org.bregman.formula.program.SyntaxException;
import org.bregman.functions.Conformance;
import org.bregman.functions.Interval;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.internal.conformance.Finding;
import org.bregman.functions.support.Subscripts;

/** Makes Legendre functions from formulas, and refuses those that are not. */
public final class Formulas {
    /** The most coordinates that a formula can name. A formula in sums has no limit. */
    public static final int MOST_NAMED = 100;

    private static final int MOST_SUMS = 12;

    private Formulas() {}

    /** Whether a formula or its domain is about several coordinates, or is typed in a way that is meant for that. */
    public static boolean isInSeveralVariables(String formula, String domain, Set<String> parameters) {
        return DomainText.hasInequality(domain) || namesCoordinates(formula, parameters);
    }

    /** Whether a formula is f itself, and not the summand φ. */
    public static boolean namesCoordinates(String formula, Set<String> parameters) {
        return Stream.of(Subscripts.plain(formula).split("[^\\p{L}\\d_]+"))
                .anyMatch(word -> !parameters.contains(word) && word.matches("sum|quad|x[1-9]\\d*"));
    }

    /** A formula φ in x, for Σ φ(xᵢ). Throws {@link InputException} with the column, or with the point that shows the fault. */
    public static SeparableFunction compile(String formula, String domain, Map<String, String> parameters) {
        if (compileAny(formula, domain, parameters) instanceof SeparableFunction separable) {
            return separable;
        }
        throw new InputException(InputException.quote(formula) + " is not a sum over the coordinates.");
    }

    /** The same for any formula. One that is a sum over the coordinates gives a separable function, however it is written. */
    public static LegendreFunction compileAny(String formula, String domain, Map<String, String> parameters) {
        Map<String, Node> values = new HashMap<>();
        Map<String, List<List<Node>>> matrices = new HashMap<>();
        parameters.forEach((name, value) -> {
            if (!Parser.isFreeName(name)) {
                throw new InputException(InputException.quote(name)
                        + " cannot name a parameter: use a word that is not x, e, pi or a function.");
            }
            if (MatrixText.looksLike(value)) {
                matrices.put(name, matrix(name, value));
            } else {
                values.put(name, constant(value));
            }
        });
        Parser.Several parsed = Parser.parseSeveral(formula, 0, formula.length(), values.keySet(), matrices);
        List<String> words =
                List.of((formula + " " + (DomainText.hasInequality(domain) ? domain : "")).split("[^\\p{L}\\d_]+"));
        for (String name : parameters.keySet()) {
            if (!words.contains(name)) {
                throw new InputException("The formula does not use the parameter " + name + ".");
            }
        }
        DomainText region = DomainText.of(domain, values, matrices);
        boolean isSummand = parsed.dimension() == 0 && !parsed.node().hasSum();
        if (!isSummand && parsed.bareAt() >= 0) {
            throw new SyntaxException(
                    "Name a coordinate, such as x1, or put the term into sum(…). There is a bare x",
                    formula,
                    parsed.bareAt());
        }
        Node whole = isSummand ? new Node.Call(Node.SUM, parsed.node()) : parsed.node();
        int dimension = Math.max(parsed.dimension(), region.dimension());
        requireForm(formula, parsed, region, dimension);
        Optional<Node> summand = whole.summand()
                .filter(own -> dimension == 0 && region.conditions().isEmpty());
        LegendreFunction f = summand.isPresent()
                ? new FormulaFunction(new Summand(summand.get(), values, region))
                : new CompositeFunction(
                        new Composite(whole, values, dimension), new FormulaDomain(region, values, dimension));
        Conformance.of(f).firstFailure().ifPresent(fault -> {
            throw new InputException(InputException.quote(formula) + " on "
                    + (region.conditions().isEmpty() ? region.interval() : f.domain()) + " is not a Legendre function: "
                    + fault.replace("f is not Legendre: ", "") + ".");
        });
        return f;
    }

    private static void requireForm(String formula, Parser.Several parsed, DomainText region, int dimension) {
        if (dimension > MOST_NAMED) {
            throw new InputException("A formula can name at most " + MOST_NAMED + " coordinates, and this one has "
                    + dimension + ". A formula in sum(…) has no limit.");
        }
        if (Pattern.compile("sum\\s*\\(").matcher(formula).results().count() > MOST_SUMS
                && parsed.node().summand().isEmpty()) {
            throw new InputException(
                    "A formula can have at most " + MOST_SUMS + " sums. Put terms that are added into one sum.");
        }
        if (parsed.nestedAt() >= 0) {
            throw new SyntaxException(
                    "Multiply the term out, so that no sum holds another. There is a sum within a sum",
                    formula,
                    parsed.nestedAt());
        }
        for (DomainText.Condition condition : region.conditions()) {
            if (condition.nestedAt() >= 0 || dimension == 0 && condition.bareAt() >= 0) {
                throw new SyntaxException(
                        "An inequality with a sum can have no bare x and no sum within a sum. There is one",
                        region.text(),
                        Math.max(condition.nestedAt(), condition.bareAt()));
            }
        }
    }

    private static Node constant(String value) {
        Coordinates.parse(value);
        return Parser.parse(value, Set.of());
    }

    private static List<List<Node>> matrix(String name, String value) {
        List<List<String>> cells = MatrixText.parse(value);
        if (cells.isEmpty()
                || cells.size() > MOST_NAMED
                || cells.stream().anyMatch(row -> row.size() != cells.size())) {
            throw new InputException(
                    "The parameter " + name + " must be a square matrix, with at most " + MOST_NAMED + " rows.");
        }
        return cells.stream()
                .map(row -> row.stream().map(Formulas::constant).toList())
                .toList();
    }

    /**
     * Checks a formula in several variables in the dimension of some points, and at a few of them. One in sums can be convex in the plane
     * and not in space. Other functions pass. Returns what the check could not tell, and throws {@link InputException} with a witness.
     */
    public static Optional<String> checkAt(LegendreFunction function, double[][] points) {
        int n = points[0].length;
        LegendreFunction primal = function instanceof CompositeConjugate ? function.conjugate() : function;
        if (!(primal instanceof CompositeFunction f) || !f.allows(n)) {
            return Optional.empty();
        }
        List<Finding> findings = f.findingsIn(n);
        Optional<String> fault =
                findings.stream().flatMap(finding -> finding.failure().stream()).findFirst();
        if (fault.isEmpty() && function == f && !f.formula.isQuadratic) {
            int count = Math.min(points.length, Math.clamp(20_000 / n, 1, 50));
            fault = new CompositeCheck(f, n).failureAt(Arrays.copyOf(points, count));
        }
        if (fault.isPresent()) {
            throw new InputException("In dimension " + n + " the formula is not a Legendre function: "
                    + fault.get().replace("f is not Legendre: ", "") + ".");
        }
        return findings.stream().flatMap(finding -> finding.doubt().stream()).findFirst();
    }

    /** Reads [0,inf), (0, 1), ]0,1[ or R. */
    public static Interval interval(String text) {
        return DomainText.interval(text);
    }
}
