package org.bregman.ui;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.bregman.functions.numerics.Vectors;
import org.bregman.model.FunctionChoice;
import org.bregman.model.Scenario;
import org.bregman.model.tables.PointTable;
import org.bregman.model.tables.Row;
import org.bregman.study.ChosenFunction;
import org.bregman.ui.api.BregmanViews;
import org.bregman.ui.api.Results;
import org.bregman.ui.session.HostValues;
import org.bregman.ui.session.Session;
import org.bregman.ui.session.Solving;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.e4.core.contexts.ContextFunction;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Gives a host the {@link BregmanViews} of its workbench, by {@code getService} or by injection. This is an OSGi component. */
public final class HostService extends ContextFunction {
    private record Views(Session session) implements BregmanViews {
        @Override
        public void show(String name, String function, Map<String, String> parameters, double[][] points) {
            if (points.length == 0
                    || Arrays.stream(points)
                            .anyMatch(point -> point.length == 0
                                    || point.length != points[0].length
                                    || !Vectors.isFinite(point))) {
                throw new IllegalArgumentException(
                        "There must be a point, all must have the same number of coordinates, and each of those must be finite.");
            }
            FunctionChoice choice = FunctionChoice.of(function).withParameters(parameters);
            if (ChosenFunction.descriptor(choice).isEmpty()) {
                throw new IllegalArgumentException("There is no function " + function + ".");
            }
            PointTable table = PointTable.of(Arrays.stream(points)
                    .map(point -> Row.of("", point.clone()))
                    .toList());
            // A workspace that is still being brought back would take the scenario's place.
            session.store.whenReady(() -> {
                Scenario fresh = Scenario.of(session.workspace().freeName(name), choice, table)
                        .withId("host:" + name);
                session.edit(
                        "Show " + name,
                        workspace -> workspace.with(
                                workspace.find(fresh.id()).orElse(null) instanceof Scenario old
                                        ? old.withFunction(choice).withPoints(table)
                                        : fresh));
                session.open(fresh.id());
            });
        }

        @Override
        public Optional<Results> results() {
            return session.store.isReady() ? HostValues.results(session) : Optional.empty();
        }

        @Override
        public Optional<String> obstacle() {
            return session.store.isReady() && session.solving.ofScenario() instanceof Solving.Stopped stopped
                    ? Optional.of(stopped.message())
                    : Optional.empty();
        }

        @Override
        public void onChange(Widget owner, Runnable listener) {
            session.solving.changed.on(owner, () -> SafeRunner.run(listener::run));
        }
    }

    @Override
    public Object compute(IEclipseContext context, @Nullable String key) {
        return new Views(SessionService.of(PlatformUI.getWorkbench()));
    }
}
