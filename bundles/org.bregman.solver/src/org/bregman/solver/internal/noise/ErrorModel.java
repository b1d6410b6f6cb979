package org.bregman.solver.internal.noise;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.bregman.functions.Domain;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.SeparableFunction;
import org.bregman.functions.Trait;
import org.bregman.functions.numerics.Roundings;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.reals.LongScalar;
import org.bregman.functions.support.BackwardStable;
import org.bregman.functions.support.Decimals;
import org.bregman.functions.support.OnSimplex;
import org.bregman.functions.support.Quadratic;
import org.bregman.functions.work.Once;
import org.bregman.functions.work.Undecidable;
import org.bregman.solver.Direction;
import org.jspecify.annotations.Nullable;

/**
 * How far rounding can move points, gradients, distances and radii under one function. An analysis chooses its model once, and
 * the rest of the solver asks the model and not the function. docs/errors.md derives every term.
 *
 * <p>This class is the model of a function whose values are right to a few ulps. Each subclass changes what differs from that.
 */
public sealed class ErrorModel permits ProbedModel, SimplexModel {
    /** Measured: a point on a curved boundary has the gradient of one this share of the way to the center. */
    private static final double NUDGE = 1e-6;

    /** Derived: below this a product of two small numbers has begun to lose digits. */
    static final double UNDERFLOW = 1e-300;

    public final LegendreFunction f;
    private final Once<ErrorModel> conjugate = new Once<>(this::findConjugate);

    ErrorModel(LegendreFunction f) {
        this.f = f;
    }

    public static ErrorModel of(LegendreFunction f) {
        if (f instanceof OnSimplex) {
            return new SimplexModel(f);
        }
        if (f instanceof BackwardStable stable) {
            return new StableModel(f, stable);
        }
        return f.traits().contains(Trait.CAREFUL) ? new ErrorModel(f) : new ProbedModel(f);
    }

    private ErrorModel findConjugate() {
        return of(f.conjugate());
    }

    /** The model of f*. */
    public final ErrorModel conjugate() {
        return conjugate.get();
    }

    /** The function in proved arithmetic, if the rounding of each typed coordinate is all the error that the input has. */
    public Optional<LongScalar> proven() {
        return f instanceof SeparableFunction scalar
                ? scalar.precise().map(LongScalar::of).filter(LongScalar::isProven)
                : Optional.empty();
    }

    /** Whether D(x, y) = D(y, x). A backward result then stands for the forward one, whose way through its gradient loses digits. */
    public boolean isSymmetric() {
        return f instanceof Quadratic maybe && maybe.isQuadratic();
    }

    // Points.

    /** x − y. */
    public double[] difference(double[] x, double[] y) {
        return Vectors.minus(x, y);
    }

    /** How far rounding can have moved each coordinate of a point, as a new array. */
    public double[] rounding(double[] x) {
        return Vectors.roundings(x);
    }

    /** Error bounds of a computed point, with what the function's structure says of them. */
    public double[] sharpened(double[] x, double[] errors) {
        return errors;
    }

    /** The dimension that points of so many coordinates can span. */
    public int span(int coordinates) {
        return coordinates;
    }

    /** A computed point, with the directions of its error if they are worth their cost. */
    public Estimate estimate(double[] x, double[] error, Supplier<Estimate.@Nullable Structure> structure) {
        return new Estimate(x, error);
    }

    // Gradients.

    /** The error of ∇f at an exact x, beyond the last bits of each entry. */
    public double[] evaluationNoise(double[] x) {
        return new double[x.length];
    }

    /** Whether a difference of gradients can be nothing but the noise of their evaluation. */
    public boolean hides(double[] difference, double noise) {
        return false;
    }

    /** How far ∇f can move when x moves by the error. */
    public final double[] spread(double[] x, double[] error) {
        return f instanceof SeparableFunction scalar
                ? Vectors.of(x.length, j -> Estimate.spread(scalar, x[j], error[j]))
                : f.gradientError(x, error);
    }

    /** The gradient at an uncertain point. A separable f is followed across the whole error bar, and not just its tangent. */
    public final Estimate gradient(Estimate x) {
        double[] image = f.gradient(x.point());
        double[] moved = spread(x.point(), x.rest());
        x.directions().forEach(d -> Vectors.addAbs(moved, 1, f.hessianTimes(x.point(), d)));
        double[] noise = evaluationNoise(x.point());
        for (int j = 0; j < image.length; j++) {
            if (Double.isNaN(image[j])) {
                throw new Undecidable(
                        "The gradient could not be evaluated or inverted at " + Decimals.pretty(x.point()) + ".");
            }
            double own = 4 * Vectors.rounding(image[j]) + (Double.isNaN(noise[j]) ? 0 : noise[j]);
            moved[j] = Double.isInfinite(image[j]) ? Double.POSITIVE_INFINITY : moved[j] + own;
        }
        return new Estimate(image, moved);
    }

    // Distances.

    /** Each term of a sum over the coordinates may have underflowed. */
    static double underflow(int dimension) {
        return 4 * Double.MIN_VALUE * dimension;
    }

    /** What the evaluation of a distance between exact points is sure to risk. */
    public double lastBits(double distance, int dimension) {
        return Roundings.DISTANCE * distance + underflow(dimension);
    }

    /** How far rounding, of input point i and in the evaluation, can move its distance from an interior center. */
    public double distanceNoise(InputPoints input, int i, double[] center, Direction direction, double distance) {
        double[] q = input.rows()[i];
        double ofPoint = direction == Direction.FORWARD
                ? Vectors.absDot(input.noise(i), f.gradientDifference(inside(q, center), center))
                : Vectors.absDot(input.gradientNoise(i, q), difference(q, center));
        return lastBits(distance, q.length) + ofPoint;
    }

    /** The point, or an interior stand-in for it. An end of an interval is taken to be meant exactly. */
    final double[] inside(double[] q, double[] center) {
        Domain domain = f.domain();
        if (domain.isInterior(q)) {
            return q;
        }
        if (domain.isBox()) {
            return Vectors.of(q.length, j -> domain.interval().isInterior(q[j]) ? q[j] : center[j]);
        }
        double[] near = Vectors.plus(q, NUDGE, Vectors.minus(center, q));
        return domain.isInterior(near) ? near : center;
    }

    /** The error of D(x, y) where both points are uncertain, and either may be the other to within its error. */
    public final double distanceError(Estimate x, Estimate y, double distance) {
        return new DistanceTerms(this, x, y).error(distance);
    }

    /** What D(x, y) loses to the noise of the gradient at y. */
    double tangentNoise(double[] x, double[] y) {
        return 0;
    }

    /** What rounding can do to f(q), beyond the last bits of the terms of its definition. The second point is interior. */
    public double valueNoise(double[] q, double[] inside) {
        return 0;
    }

    /** Writes the equations of the edges of one hull. */
    public Function<Edge, Edge.Equation> equations() {
        return this::equation;
    }

    /** The equation of an edge, about the point that gives it the least noise. */
    Edge.Equation equation(Edge edge) {
        return edge.about(edge.nearBase(), edge.isInside() ? Roundings.ROUTINE : Roundings.UNPROMISED);
    }

    /** Where the search for a solution of a set's equations starts. */
    public double[] start(DistinctPoints set, int root, boolean dual) {
        return dual ? set.points[root] : set.gradients()[root];
    }

    // Radii.

    double radiusError(RadiusTerms terms) {
        return terms.ofEvaluation() + terms.ofCoordinates() + terms.ofRoute();
    }

    /** How far an evaluation of the distance acts as if it had moved a coordinate, of the most that any does. */
    double backwardError(double ifAccurate, double most) {
        return ifAccurate < most ? ifAccurate : most;
    }

    /** What a forward radius loses if this is the conjugate's model and its value is derived from a rounded center. */
    double saturationNoise(RadiusTerms terms) {
        return 0;
    }
}
