package org.bregman.io.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.bregman.functions.support.Decimals;
import org.bregman.solver.EquidistantSet;
import org.bregman.solver.Theory;
import org.bregman.study.Explanation;

/** An {@link Explanation} as a tree of text, for the Theory view and for a terminal. */
public record Outline(String topic, String finding, Optional<Theory.Verdict> verdict, List<Outline> children) {
    private static final int MOST_LISTED = 8;

    private static Outline leaf(String topic, String finding) {
        return new Outline(topic, finding, Optional.empty(), List.of());
    }

    public static List<Outline> of(Explanation explanation) {
        Theory theory = explanation.theory();
        List<Outline> all = new ArrayList<>();
        for (Theory.Theorem theorem : theory.theorems()) {
            List<Outline> parts = new ArrayList<>(List.of(leaf("Claim", theorem.claim())));
            theorem.hypotheses()
                    .forEach(h ->
                            parts.add(new Outline(h.text(), h.verdict().text(), Optional.of(h.verdict()), List.of())));
            theorem.routes()
                    .forEach(route -> parts.add(leaf(
                            "Route",
                            route.text()
                                    + route.point()
                                            .map(point -> ": " + Decimals.pretty(point))
                                            .orElse("")
                                    + (route.gap().isPresent()
                                            ? ", " + Decimals.digits(route.gap().getAsDouble(), 2)
                                                    + " from the solver's answer"
                                            : ""))));
            all.add(new Outline(theorem.name(), summary(theorem), Optional.of(theorem.verdict()), parts));
        }
        all.add(set("E←", explanation.backwardSet(), "Direction"));
        all.add(set("E→", explanation.forwardSet(), "Direction in the dual space"));
        all.add(leaf("Ranks", "dim aff S " + rank(theory.rank()) + ", dim aff ∇f(S) " + rank(theory.dualRank())));
        all.add(new Outline(
                "Affine coordinates α",
                "one weight a point, summing to 1",
                Optional.empty(),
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
            String first = theorem.hypotheses().stream()
                    .filter(h -> h.verdict() == theorem.verdict())
                    .findFirst()
                    .orElseThrow()
                    .text();
            return (theorem.verdict() == Theory.Verdict.FAILS
                            ? "does not apply; this fails: "
                            : "may apply; this cannot be told: ")
                    + first;
        }
        OptionalDouble gap = theorem.routes().stream()
                .flatMapToDouble(route -> route.gap().stream())
                .max();
        return "applies"
                + (gap.isPresent()
                        ? "; its route lands " + Decimals.digits(gap.getAsDouble(), 2) + " from the solver's answer"
                        : "");
    }

    private static Outline set(String name, EquidistantSet set, String direction) {
        List<Outline> parts = new ArrayList<>();
        set.member().ifPresent(member -> parts.add(leaf("A member", Decimals.pretty(member))));
        for (int k = 0; k < Math.min(MOST_LISTED, set.directions().size()); k++) {
            parts.add(leaf(direction, Decimals.pretty(set.directions().get(k))));
        }
        if (set.directions().size() > MOST_LISTED) {
            parts.add(leaf("…", "and " + (set.directions().size() - MOST_LISTED) + " more"));
        }
        return new Outline(name, set.message(), Optional.empty(), parts);
    }

    public static String text(List<Outline> outlines) {
        return outlines.stream()
                .map(outline -> outline.topic + ": " + outline.finding + "\n"
                        + text(outline.children).indent(4))
                .collect(Collectors.joining());
    }
}
