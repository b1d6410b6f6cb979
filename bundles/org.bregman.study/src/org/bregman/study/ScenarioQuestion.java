package org.bregman.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is asked of a scenario. The command line, a batch and the window each fill one in, and exports and copied scripts are written from it.
 *
 * @param byLabel whether the points of each label are answered by themselves
 * @param perPoint whether the answer is each point's distance from the results
 * @param explain whether the equidistant sets and the theorems are wanted too
 */
public record ScenarioQuestion(
        ResultRequest request, ResultCoordinates shown, boolean byLabel, boolean perPoint, boolean explain) {
    /**
     * The answer for all points, or for those of one label.
     *
     * @param probes their distances from each unique result
     */
    public record Answer(
            Study study, Comparison comparison, Optional<Explanation> explanation, List<PointDistances> probes) {}

    /** Just these results, of all points together. */
    public static ScenarioQuestion of(ResultRequest request) {
        return new ScenarioQuestion(request, ResultCoordinates.USUAL, false, false, false);
    }

    public ScenarioQuestion with(ResultRequest other) {
        return new ScenarioQuestion(other, shown, byLabel, perPoint, explain);
    }

    /** Each is worked out when the stream comes to it. Distances are measured from the results in their usual form. */
    public Stream<Answer> answers(Study whole) {
        return (byLabel ? whole.byLabel() : List.of(whole))
                .stream().map(study -> answer(study, study.compare(request)));
    }

    /** The answer from results that have been found already. */
    public Answer answer(Study study, Comparison usual) {
        return new Answer(
                study,
                (perPoint ? ResultCoordinates.USUAL : shown).apply(usual),
                explain ? Optional.of(study.explain()) : Optional.empty(),
                study.probes().isEmpty()
                        ? List.of()
                        : usual.results().stream()
                                .flatMap(result -> PointDistances.ofProbes(study, result).stream())
                                .toList());
    }
}
