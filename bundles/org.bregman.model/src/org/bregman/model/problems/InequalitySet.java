package org.bregman.model.problems;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.bregman.formula.VectorFormula;
import org.bregman.iterations.Constraint;
import org.bregman.iterations.ConvexSet;

/** The points where a convex formula in x1, x2, … is at most 0. */
public record InequalitySet(String formula) implements SetChoice {
    public static final SetKind KIND = new SetKind(
            "inequality",
            "Inequality",
            "A convex formula in x1, x2, … is at most 0. sum(abs(x)) adds over the coordinates.",
            true,
            List.of(new SetKind.Field("", "0 ≥", Numbers.Shape.FORMULA)),
            parts -> new InequalitySet(parts.getFirst().text("")),
            statement -> List.of(statement.dimension() <= 1 ? "x1^2 - 1" : "x1^2 - x2"));

    /** The formula at one point, as the iterations take it. */
    private record Tangent(VectorFormula.Expansion near) implements Constraint.Tangent {
        @Override
        public double value() {
            return near.value();
        }

        @Override
        public double[] gradient() {
            return near.gradient();
        }

        @Override
        public double[] hessianTimes(double[] v) {
            return near.hessian().apply(v);
        }

        @Override
        public double error() {
            return near.error();
        }
    }

    /** Throws {@link InputException} with the column of a fault. */
    public Constraint constraint(int dimension) {
        VectorFormula g = new VectorFormula(formula, dimension);
        return x -> new Tangent(g.at(x));
    }

    @Override
    public SetKind kind() {
        return KIND;
    }

    @Override
    public List<Numbers> parts() {
        return List.of(Numbers.typed(formula, Numbers.Shape.FORMULA));
    }

    @Override
    public String brief() {
        return MathText.formula(formula) + " ≤ 0";
    }

    @Override
    public ConvexSet toConvexSet(int dimension) {
        return ConvexSet.inequality(constraint(dimension));
    }

    @Override
    public PlaneRegion inPlane() {
        VectorFormula g = new VectorFormula(formula, 2);
        return new PlaneRegion.Sublevel((x, y) -> g.at(new double[] {x, y}).value());
    }

    @Override
    public SetChoice moved(double[] by, DoubleFunction<String> text) {
        return new InequalitySet(VectorFormula.moved(formula, by, text));
    }

    @Override
    public Optional<String> whyFixed() {
        return Optional.of("A set with sum(…) cannot be dragged. Write x1 and x2 out to drag it.")
                .filter(why -> VectorFormula.hasSum(formula));
    }

    @Override
    public int format(int dimension) {
        return VectorFormula.hasSum(formula) ? 4 : 2;
    }
}
