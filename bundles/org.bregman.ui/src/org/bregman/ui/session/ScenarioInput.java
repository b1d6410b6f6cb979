package org.bregman.ui.session;

import java.util.Objects;
import java.util.Optional;
import org.bregman.model.Scenario;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;

/**
 * What an editor shows. An example cannot change, so its first edit makes a copy in the workspace; the input then
 * stands for that copy, and for the example again if the edit is undone.
 */
public final class ScenarioInput extends PlatformObject implements IEditorInput, IPersistableElement {
    private final Session session;
    private final String id;
    private String copyId = "";

    /** Brings an editor's input back after a restart. */
    public static final class Factory implements IElementFactory {
        private final Session session;

        public Factory(Session session) {
            this.session = session;
        }

        @Override
        public IAdaptable createElement(IMemento memento) {
            ScenarioInput input =
                    new ScenarioInput(session, Objects.requireNonNullElse(memento.getString("scenario"), ""));
            input.copyId = Objects.requireNonNullElse(memento.getString("copy"), "");
            return input;
        }
    }

    public ScenarioInput(Session session, String id) {
        this.session = session;
        this.id = id;
    }

    public Session session() {
        return session;
    }

    public Optional<Scenario> scenario() {
        return session.find(copyId).or(() -> session.find(id));
    }

    public boolean isExample() {
        return scenario()
                .filter(scenario -> session.workspace().find(scenario.id()).isEmpty())
                .isPresent();
    }

    Scenario copyOfExample(Scenario example) {
        copyId = Scenario.newId();
        return example.withId(copyId).withName(session.workspace().freeName(example.name() + " (copy)"));
    }

    private String currentId() {
        return session.find(copyId).isPresent() ? copyId : id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScenarioInput input && currentId().equals(input.currentId());
    }

    /** Constant, since what an input stands for can change. */
    @Override
    public int hashCode() {
        return 0;
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public String getName() {
        return scenario().map(Scenario::name).orElse("Scenario");
    }

    @Override
    public String getToolTipText() {
        return getName();
    }

    @Override
    public IPersistableElement getPersistable() {
        return this;
    }

    @Override
    public String getFactoryId() {
        return "org.bregman.ui.inputFactory";
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString("scenario", id);
        memento.putString("copy", copyId);
    }
}
