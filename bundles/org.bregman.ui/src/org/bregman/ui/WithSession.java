package org.bregman.ui;

import java.util.Objects;
import org.bregman.ui.session.Session;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Makes the class that plugin.xml names after a colon, and hands the {@link Session} to its constructor. What follows a further colon is that class's own data. */
public final class WithSession implements IExecutableExtension, IExecutableExtensionFactory {
    private @Nullable Object made;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object className)
            throws CoreException {
        String[] parts = ((String) className).split(":", 2);
        try {
            made = Class.forName(parts[0])
                    .getConstructor(Session.class)
                    .newInstance(SessionService.of(PlatformUI.getWorkbench()));
        } catch (ReflectiveOperationException e) {
            throw new CoreException(Status.error(className + " could not be made", e));
        }
        if (made instanceof IExecutableExtension extension) {
            extension.setInitializationData(element, property, parts.length > 1 ? parts[1] : null);
        }
    }

    @Override
    public Object create() {
        return Objects.requireNonNull(made);
    }
}
