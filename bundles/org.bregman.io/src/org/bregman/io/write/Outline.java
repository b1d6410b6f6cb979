package org.bregman.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.bregman.functions.numerics.Vectors;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Operator;
import org.bregman.solver.Theory;
import org.bregman.solver.internal.paper.PaperTheorem;
import org.bregman.solver.internal.paper.Premise;
import org.bregman.study.Explanation;

/** An {@link Explanation} as a tree of text, for the Theory view and for a terminal. */
public record Outline(
        String topic,
        String statement,
        String finding,
        Optional<Theory.Verdict> verdict,
        List<Operator> about,
        List<Outline> children) {
    private static final int MOST_LISTED = 8;

    private Outline(String topic, String finding, Optional<Theory.Verdict> verdict, List<Outline> children) {
        this(topic, "", finding, verdict, List.of(), children);
    }

    private static Outline leaf(String topic, String finding) {
        return new Outline(topic, finding, Optional.empty(), List.of());
    }

    public static List<Outline> of(Explanation explanation) {
        Theory theory = explanation.theory();
        List<Outline> all = new ArrayList<>();
        for (Theory.Theorem theorem : theory.theorems()) {
            List<Outline> parts = new ArrayList<>();
            theorem.hypotheses()
                    .forEach(h -> parts.add(new Outline(
                            "Needs",
                            "that " + Premise.of(h).inFull() + ":",
                            h.verdict().text(),
                            Optional.of(h.verdict()),
                            List.of(),
                            List.of())));
            theorem.routes()
                    .forEach(route -> parts.add(leaf(
                            "Check",
                            route.text()
                                    + route.point()
                                            .map(point -> ": " + Decimals.pretty(point))
                                            .orElse("")
                                    + (route.gap().isPresent()
                                            ? ". That is "
                                                    + Decimals.digits(
                                                            route.gap().getAsDouble(), 2)
                                                    + " from the center that was found."
                                            : ""))));
            all.add(new Outline(
                    theorem.name(),
                    theorem.claim(),
                    summary(theorem),
                    Optional.of(theorem.verdict()),
                    PaperTheorem.of(theorem).about,
                    parts));
        }
        all.add(set(
                "E←",
                "The backward equidistant points: all c with the same D(c, q) for every q.",
                explanation.backwardSet(),
                "Direction"));
        all.add(set(
                "E→",
                "The forward equidistant points: all c with the same D(q, c) for every q.",
                explanation.forwardSet(),
                "Direction in the dual space"));
        all.add(new Outline(
                "Ranks",
                "The dimensions of the points' hull, aff S, and of the gradients' hull, aff ∇f(S).",
                "dim aff S " + rank(theory.rank()) + ", dim aff ∇f(S) " + rank(theory.dualRank()),
                Optional.empty(),
                List.of(),
                List.of()));
        all.add(new Outline(
                "Affine coordinates α",
                "Each center as a combination within its hull:",
                "one weight a point, summing to 1",
                Optional.empty(),
                List.of(),
                theory.affineCoordinates().entrySet().stream()
                        .map(entry -> leaf(entry.getKey().title(), Decimals.pretty(entry.getValue())))
                        .toList()));
        return all;
    }

    private static String rank(OptionalInt rank) {
        return rank.isPresent() ? "= " + rank.getAsInt() : "is not known";
    }

    private static String summary(Theory.Theorem theorem) {
        if (theorem.verdict() != Theory.Verdict.HOLDS) {
            String first = Premise.of(theorem.hypotheses().stream()
                            .filter(h -> h.verdict() == theorem.verdict())
                            .findFirst()
                            .orElseThrow())
                    .words;
            return (theorem.verdict() == Theory.Verdict.FAILS
                            ? "Does not apply. It needs that "
                            : "May apply. It cannot be told whether ")
                    + first + ".";
        }
        List<Theory.Route> compared = theorem.routes().stream()
                .filter(route -> route.gap().isPresent())
                .toList();
        double gap = compared.stream()
                .mapToDouble(route -> route.gap().getAsDouble())
                .max()
                .orElse(0);
        boolean same = compared.stream()
                .allMatch(route -> route.gap().getAsDouble()
                        <= 1e-9 * Vectors.norm(route.point().orElseThrow()));
        return compared.isEmpty()
                ? "Applies."
                : same
                        ? "Applies. The theorem's construction gives the same center."
                        : "Applies. In double precision the theorem's construction ends " + Decimals.digits(gap, 2)
                                + " from the center.";
    }

    private static Outline set(String name, String meaning, EquidistantSet set, String direction) {
        List<Outline> parts = new ArrayList<>();
        set.member().ifPresent(member -> parts.add(leaf("A member", Decimals.pretty(member))));
        for (int k = 0; k < Math.min(MOST_LISTED, set.directions().size()); k++) {
            parts.add(leaf(direction, Decimals.pretty(set.directions().get(k))));
        }
        if (set.directions().size() > MOST_LISTED) {
            parts.add(leaf("…", "and " + (set.directions().size() - MOST_LISTED) + " more"));
        }
        return new Outline(name, meaning, set.message(), Optional.empty(), List.of(), parts);
    }

    public static String text(List<Outline> outlines) {
        return outlines.stream()
                .map(outline -> outline.topic + ": " + (outline.statement + " " + outline.finding).strip() + "\n"
                        + text(outline.children).indent(4))
                .collect(Collectors.joining());
    }
}
