package org.bregman.ui.editor;

import java.util.Objects;
import java.util.Optional;
import org.bregman.functions.Domain;
import org.bregman.model.Item;
import org.bregman.model.Scenario;
import org.bregman.ui.session.HostValues;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Selections;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** Edits one scenario's points. */
public final class ScenarioEditor extends ItemEditor {
    private @Nullable PointGrid grid;

    public ScenarioEditor(Session session) {
        super(session);
    }

    public PointGrid grid() {
        return Objects.requireNonNull(grid);
    }

    @Override
    protected void create(Composite parent) {
        session.selectionChanged.on(
                parent, Selections.publish(getSite(), () -> HostValues.selectedPoints(session))::changed);
        grid = new PointGrid(parent, input(), getSite());
    }

    @Override
    protected void show(Item item) {
        if (item instanceof Scenario scenario) {
            grid().show(scenario.points());
        }
    }

    @Override
    protected void setDomain(Optional<Domain> domain) {
        grid().setDomain(domain);
    }

    @Override
    public void setFocus() {
        grid().control().setFocus();
    }

    @Override
    public String manualPage() {
        return "window.md#the-editor";
    }
}
