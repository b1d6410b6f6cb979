package org.bregman.ui.commands;

import java.util.Objects;
import org.bregman.ui.session.Session;
import org.bregman.ui.widgets.Windows;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.jspecify.annotations.Nullable;

/** Runs the {@link MenuCommand} that plugin.xml names. Half-typed edits are committed first, and a refusal is shown as a message. */
public final class MenuHandler extends AbstractHandler implements IExecutableExtension {
    private final Session session;
    private @Nullable MenuCommand command;

    public MenuHandler(Session session) {
        this.session = session;
    }

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object name) {
        command = MenuCommand.valueOf((String) name);
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(Objects.requireNonNull(command).isEnabled(session));
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        session.flush.fire();
        Windows.attempt(() -> Objects.requireNonNull(command).action.accept(session));
        return null;
    }
}
