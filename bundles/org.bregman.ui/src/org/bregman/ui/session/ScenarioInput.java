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
    private final String id;
    private String copyId = "";

    /** Brings an editor's input back after a restart. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            ScenarioInput input = new ScenarioInput(Objects.requireNonNullElse(memento.getString("scenario"), ""));
            input.copyId = Objects.requireNonNullElse(memento.getString("copy"), "");
            return input;
        }
    }

    public ScenarioInput(String id) {
        this.id = id;
    }

    public Optional<Scenario> scenario() {
        return Session.get().find(copyId).or(() -> Session.get().find(id));
    }

    public boolean isExample() {
        return scenario()
                .filter(scenario ->
                        Session.get().workspace().find(scenario.id()).isEmpty())
                .isPresent();
    }

    Scenario copyOfExample(Scenario example) {
        copyId = Scenario.newId();
        return example.withId(copyId).withName(Session.get().workspace().freeName(example.name() + " (copy)"));
    }

    private String currentId() {
        return Session.get().find(copyId).isPresent() ? copyId : id;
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
