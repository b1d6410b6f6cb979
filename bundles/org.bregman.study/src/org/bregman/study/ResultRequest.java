package org.bregman.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.InputException;
import org.bregman.model.tables.PointLayout;
import org.bregman.solver.Operator;

/**
 * Which results of a scenario are wanted.
 *
 * @param forWantOfCenters those that are added where there is no circumcenter
 * @param digits how many correct digits; 0 for double precision
 * @param prove whether the operators' verdicts are to be proved
 */
public record ResultRequest(List<ResultKind> kinds, List<ResultKind> forWantOfCenters, int digits, boolean prove) {
    private static final List<ResultKind> IN_ORDER = ResultKind.all();

    public ResultRequest {
        List<ResultKind> ordered = new ArrayList<>(IN_ORDER);
        ordered.retainAll(kinds);
        kinds = List.copyOf(ordered);
    }

    public static ResultRequest of(Collection<Operator> operators, int digits) {
        return new ResultRequest(List.copyOf(ResultKind.circumcenters(operators)), List.of(), digits, false);
    }

    private ResultRequest with(List<? extends ResultKind> more) {
        return new ResultRequest(Stream.concat(kinds.stream(), more.stream()).toList(), List.of(), digits, prove);
    }

    /** With the classical circumcenter, unless the points are distributions or matrices. */
    public ResultRequest withClassicalFor(Study study) {
        return study.layout() == PointLayout.VECTOR ? with(List.of(new ResultKind.Classical())) : this;
    }

    public ResultRequest withSummaries() {
        return with(ResultKind.summaries());
    }

    public ResultRequest withSummariesForWantOfCenters() {
        return new ResultRequest(kinds, List.copyOf(ResultKind.summaries()), digits, prove);
    }

    public ResultRequest withProofs(boolean wanted) {
        return new ResultRequest(kinds, forWantOfCenters, digits, wanted);
    }

    /** Just these results, if any are given. */
    public ResultRequest only(List<ResultKind> chosen) {
        return chosen.isEmpty() ? this : new ResultRequest(chosen, List.of(), digits, prove);
    }

    /** The kinds with these ids. Throws {@link InputException} for one that no result has. */
    public static List<ResultKind> named(List<String> ids) {
        return ids.stream()
                .map(id -> ResultKind.of(id.strip())
                        .orElseThrow(() -> new InputException("There is no result " + InputException.quote(id)
                                + ". There are: "
                                + ResultKind.all().stream().map(ResultKind::id).collect(Collectors.joining(", "))
                                + ".")))
                .toList();
    }
}
