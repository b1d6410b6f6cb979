package org.bregman.ui.session;

import java.util.Objects;
import java.util.Optional;
import org.bregman.model.Item;
import org.bregman.model.Problem;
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
public final class ItemInput extends PlatformObject implements IEditorInput, IPersistableElement {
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
            ItemInput input = new ItemInput(session, Objects.requireNonNullElse(memento.getString("scenario"), ""));
            input.copyId = Objects.requireNonNullElse(memento.getString("copy"), "");
            return input;
        }
    }

    public ItemInput(Session session, String id) {
        this.session = session;
        this.id = id;
    }

    public Session session() {
        return session;
    }

    public Optional<Item> item() {
        return session.find(copyId).or(() -> session.find(id));
    }

    public Optional<Scenario> scenario() {
        return item().filter(Scenario.class::isInstance).map(Scenario.class::cast);
    }

    public Optional<Problem> problem() {
        return item().filter(Problem.class::isInstance).map(Problem.class::cast);
    }

    public boolean isExample() {
        return item().filter(item -> session.workspace().find(item.id()).isEmpty())
                .isPresent();
    }

    Item copyOfExample(Item example) {
        copyId = Scenario.newId();
        return example.withId(copyId).withName(session.workspace().freeName(example.name() + " (copy)"));
    }

    private String currentId() {
        return session.find(copyId).isPresent() ? copyId : id;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ItemInput input && currentId().equals(input.currentId());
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
        return item().map(Item::name).orElse("Scenario");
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
