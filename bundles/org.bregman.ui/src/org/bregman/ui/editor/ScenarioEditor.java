package org.bregman.ui.editor;

import java.util.Objects;
import java.util.Optional;
import org.bregman.functions.Domain;
import org.bregman.io.read.DataSource;
import org.bregman.model.Item;
import org.bregman.model.Scenario;
import org.bregman.ui.session.HostValues;
import org.bregman.ui.session.Session;
import org.bregman.ui.transfer.Imports;
import org.bregman.ui.widgets.Banner;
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
        Banner changed = new Banner(parent);
        Runnable offer = () -> input().scenario()
                .filter(session.store::hasChangedSource)
                .flatMap(DataSource::of)
                .ifPresentOrElse(
                        source -> changed.offer(
                                source.file().getFileName() + " has changed since it was read.",
                                "Reload",
                                () -> new Imports(session).reload(input())),
                        changed::clear);
        session.store.sourcesChanged.on(parent, offer);
        session.changed.on(parent, offer);
        offer.run();
        grid = new PointGrid(parent, input(), getSite());
        session.readyToType.on(parent, () -> {
            if (session.activeInput().orElse(null) == input()) {
                grid().selectFirst();
            }
        });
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
