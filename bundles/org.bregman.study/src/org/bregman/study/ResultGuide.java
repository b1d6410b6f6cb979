package org.bregman.study;

import java.util.Map;
import org.bregman.base.Wording;
import org.bregman.model.FunctionChoice;
import org.bregman.solver.Center;
import org.bregman.solver.Operator;

/** What a result is, in words, for a reader who has not read the paper. */
public final class ResultGuide {
    /** The distances of the shipped functions, by the function's id. */
    private static final Map<String, String> DISTANCES = Map.ofEntries(
            Map.entry("energy", "D(x, y) = ½‖x − y‖², half the squared Euclidean distance"),
            Map.entry("negative-entropy", "D(x, y) = Σ xᵢ ln(xᵢ/yᵢ) − xᵢ + yᵢ, the Kullback–Leibler divergence"),
            Map.entry("fermi-dirac", "D(x, y) = Σ xᵢ ln(xᵢ/yᵢ) + (1 − xᵢ) ln((1 − xᵢ)/(1 − yᵢ))"),
            Map.entry("burg", "D(x, y) = Σ xᵢ/yᵢ − ln(xᵢ/yᵢ) − 1, the Itakura–Saito distance"),
            Map.entry("negative-sqrt", "D(x, y) = Σ (√xᵢ − √yᵢ)² / (2√yᵢ)"),
            Map.entry("categorical", "D(x, y) = Σ xᵢ ln(xᵢ/yᵢ), the Kullback–Leibler divergence"),
            Map.entry("gaussian", "D(x, y) = KL(x‖y), the Kullback–Leibler divergence of two Gaussians"),
            Map.entry("log-det", "D(X, Y) = tr(XY⁻¹) − ln det(XY⁻¹) − d, Stein's loss"),
            Map.entry("log-det-complex", "D(X, Y) = tr(XY⁻¹) − ln det(XY⁻¹) − d, Stein's loss"),
            Map.entry("von-neumann", "D(X, Y) = tr(X ln X − X ln Y − X + Y), the quantum relative entropy"),
            Map.entry("von-neumann-complex", "D(X, Y) = tr(X ln X − X ln Y − X + Y), the quantum relative entropy"));

    private ResultGuide() {}

    /** The definition in one line. */
    public static String gist(ResultKind kind) {
        String distance = SummaryShape.distance(kind.direction());
        return switch (kind) {
            case ResultKind.Circumcenter(Operator operator) ->
                switch (operator) {
                    case BACKWARD, FORWARD -> "Equal " + distance + ", in the points' hull";
                    case BACKWARD_PSEUDO -> "Equal D(c, q), in the gradients' hull";
                    case FORWARD_PSEUDO -> "Equal D(q, c), with ∇f(c) in the points' hull";
                    case DUAL_BACKWARD -> "Equal D(c, q), with ∇f(c) in the gradients' hull";
                    case DUAL_BACKWARD_PSEUDO -> "The gradient of the forward pseudo-center";
                };
            case ResultKind.Classical classical -> "The Euclidean circumcenter";
            case ResultKind.Summary summary -> summary.definition();
        };
    }

    /** The definition in whole sentences. */
    public static String definition(ResultKind kind) {
        String distance = SummaryShape.distance(kind.direction());
        String equal = "The point c that has the same distance " + distance + " for every one of your points q, and ";
        String hull = "the affine hull of the points: the line, plane or flat through them.";
        String gradients = "the affine hull of their gradients ∇f(q).";
        return switch (kind) {
            case ResultKind.Circumcenter(Operator operator) ->
                switch (operator) {
                    case BACKWARD, FORWARD -> equal + "lies in " + hull;
                    case BACKWARD_PSEUDO -> equal + "lies in " + gradients;
                    case FORWARD_PSEUDO -> equal + "whose gradient ∇f(c) lies in " + hull;
                    case DUAL_BACKWARD -> equal + "whose gradient ∇f(c) lies in " + gradients;
                    case DUAL_BACKWARD_PSEUDO ->
                        "The backward pseudo-center of the gradients ∇f(q) under the conjugate f*. It is the gradient of the forward pseudo-center.";
                };
            case ResultKind.Classical classical ->
                "The center of the Euclidean sphere through the points, in their affine hull. It does not depend on the function.";
            case ResultKind.Summary summary -> summary.shape().inWords(distance);
        };
    }

    /** What the distance is under a function. */
    public static String distance(ResultKind kind, FunctionChoice function) {
        boolean shipped = !function.conjugate()
                && ChosenFunction.descriptor(function)
                        .filter(found -> found.isBuiltIn() || found.isFamily())
                        .isPresent();
        String own = kind instanceof ResultKind.Classical
                ? DISTANCES.get(FunctionChoice.ENERGY.id())
                : shipped
                        ? DISTANCES.get(ChosenFunction.descriptor(function)
                                .orElseThrow()
                                .id())
                        : null;
        return "The Bregman distance D(x, y) = f(x) − f(y) − ⟨∇f(y), x − y⟩ is how far f at x lies above its tangent at y. The order of x and y matters. "
                + (own != null
                        ? "Here " + own + "."
                        : "Here f is " + ChosenFunction.nameOf(function) + ": " + ChosenFunction.formulaOf(function)
                                + ".");
    }

    /** Why it is unique or missing, before the solver's own message. */
    public static String verdict(Result result) {
        return switch (result.center()) {
            case Center.Unique unique ->
                result.kind() instanceof ResultKind.Summary summary
                        ? summary.shape().whyUnique(result.support().size())
                        : "It is unique here: the equations of equal distance have exactly one solution in that hull, and it is in the domain.";
            case Center.Family family ->
                "It is not unique here: the equations leave " + Wording.count(family.dimension(), "direction")
                        + " free.";
            case Center.Empty empty ->
                empty.reason() == Center.Reason.INCONSISTENT
                        ? "There is none here: no point of that hull is equally far from all the points."
                        : "There is none here: the function's domain has no room for it.";
            case Center.Undefined undefined -> "It is not defined for these points.";
            case Center.Undecided undecided -> "It could not be told whether there is one.";
        };
    }
}
