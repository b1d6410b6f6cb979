package org.bregman.io.write.reports;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bregman.base.SpreadsheetText;
import org.bregman.functions.support.Decimals;
import org.bregman.io.write.CsvText;
import org.bregman.iterations.Method;
import org.bregman.study.runs.Profile;

/** The numbers behind a performance profile. */
public record ProfileTable(Profile profile, Profile.Cost cost) {
    /** A header, and a row for each method: how often it converged and was the cheapest, and its costs where it converged. */
    public List<List<String>> summary(Function<Method, String> name) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Method", "Converged", "Cheapest", "Median " + cost.word(), "Most " + cost.word()));
        for (Method method : profile.methods()) {
            double[] costs = profile.problems().stream()
                    .flatMap(problem -> problem.converged(method).stream())
                    .mapToDouble(cost::of)
                    .sorted()
                    .toArray();
            int all = profile.problems().size();
            int digits = cost == Profile.Cost.SECONDS ? 2 : 12;
            rows.add(List.of(
                    name.apply(method),
                    costs.length + " of " + all,
                    Math.round(all * profile.share(method, cost, 1)) + " of " + all,
                    costs.length == 0
                            ? ""
                            : Decimals.digits((costs[costs.length / 2] + costs[(costs.length - 1) / 2]) / 2, digits),
                    costs.length == 0 ? "" : Decimals.digits(costs[costs.length - 1], digits)));
        }
        return rows;
    }

    /** One row for each problem and method. */
    public void csv(Writer out) throws IOException {
        CsvText.write(
                out,
                ',',
                Stream.concat(
                        Stream.of(List.of(
                                "problem", "method", "status", "iterations", "projections", "seconds", "ratio")),
                        profile.problems().stream()
                                .flatMap(problem -> profile.methods().stream().map(method -> {
                                    Optional<Profile.Tally> run =
                                            Optional.ofNullable(problem.runs().get(method));
                                    return List.of(
                                            SpreadsheetText.guard(problem.name()),
                                            SpreadsheetText.guard(method.id()),
                                            run.map(Profile.Tally::status).orElse("unsuited"),
                                            run.map(tally -> "" + tally.iterations())
                                                    .orElse(""),
                                            run.map(tally -> "" + tally.projections())
                                                    .orElse(""),
                                            run.map(tally -> CsvText.number(tally.seconds()))
                                                    .orElse(""),
                                            CsvText.number(problem.ratio(method, cost)));
                                }))));
    }
}
