package org.bregman.ui.session;

import java.util.List;
import org.bregman.base.InputException;
import org.bregman.figure.drawing.Settings;
import org.bregman.model.Item;
import org.bregman.model.Scenario;
import org.bregman.solver.Operator;
import org.bregman.study.Comparison;
import org.bregman.study.Proving;
import org.bregman.study.ResultKind;
import org.bregman.study.ResultRequest;
import org.bregman.study.Study;
import org.bregman.ui.widgets.Signal;
import org.bregman.ui.widgets.Worker;

/** The scenarios that are selected together, solved once for all views. */
public final class SideBySide {
    /** More would not fit a table, nor have colors of their own. */
    private static final int MOST = 6;

    public final Signal changed = new Signal();

    private final Session session;
    private final Worker worker = new Worker("Comparing the scenarios");
    private List<String> ids = List.of();
    private List<Scenario> asked = List.of();
    private List<Comparison> results = List.of();
    private String remark = "";

    SideBySide(Session session) {
        this.session = session;
    }

    void start() {
        session.changed.always(this::update);
        session.functionsChanged.always(() -> {
            asked = List.of();
            update();
        });
    }

    /** With fewer than two scenarios, the views go back to the one in front. */
    public void choose(List<? extends Item> selected) {
        ids = selected.stream().filter(Scenario.class::isInstance).map(Item::id).toList();
        update();
    }

    public boolean isOn() {
        return !asked.isEmpty();
    }

    public List<Scenario> scenarios() {
        return asked;
    }

    /** One for each scenario, with the same kinds of result; none while they are being found, or if one cannot be solved. */
    public List<Comparison> results() {
        return results;
    }

    public boolean isBusy() {
        return worker.isBusy();
    }

    /** Why there are no results, or not those of all that are selected. */
    public String remark() {
        return remark;
    }

    public void cancel() {
        worker.cancel();
        set(List.of(), "Cancelled.");
    }

    private void update() {
        List<Scenario> all = ids.stream()
                .flatMap(id -> session.find(id).stream())
                .map(Scenario.class::cast)
                .toList();
        List<Scenario> now = all.stream().limit(all.size() > 1 ? MOST : 0).toList();
        if (!now.equals(asked)) {
            asked = now;
            worker.cancel();
            if (isOn()) {
                worker.run(
                        () -> solve(now),
                        found -> set(
                                found,
                                all.size() > MOST ? "These are the first " + MOST + " of the selected scenarios." : ""),
                        why -> set(List.of(), why));
            }
            set(List.of(), "");
        }
    }

    private void set(List<Comparison> found, String said) {
        results = found;
        remark = said;
        changed.fire();
    }

    /** The four centers, unless no scenario has any; and the balls and fits if one lacks centers or asks for them. */
    private static List<Comparison> solve(List<Scenario> scenarios) {
        List<Study> studies = scenarios.stream()
                .map(scenario -> {
                    try {
                        return Study.of(scenario);
                    } catch (InputException e) {
                        throw new InputException(scenario.name() + ": " + e.getMessage(), e);
                    }
                })
                .toList();
        ResultRequest centers = ResultRequest.of(Operator.FOUR, 0);
        long lacking = studies.stream()
                .filter(study ->
                        study.points().length > 3 && study.compare(centers).lacksCenters())
                .count();
        boolean summaries =
                lacking > 0 || scenarios.stream().anyMatch(scenario -> new Settings(scenario.view()).wantsBalls());
        ResultRequest request = lacking == studies.size()
                ? centers.only(List.copyOf(ResultKind.summaries()))
                : summaries ? centers.withSummaries() : centers;
        return studies.stream()
                .map(study -> {
                    Comparison found = study.compare(request);
                    return study.prepared().hasTypedDigits()
                                    || found.centers().values().stream().anyMatch(Study::isInDoubt)
                            ? Proving.of(study, found, 0)
                            : found;
                })
                .toList();
    }
}
