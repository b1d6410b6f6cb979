package org.bregman.ui.widgets;

import java.util.List;
import org.eclipse.collections.impl.factory.primitive.IntLists;

/**
 * NatTable's collections library finds its own implementation through ServiceLoader, which sees nothing across OSGi
 * bundles; the table then paints no cell. Its factories are found once here, through the right class loader.
 */
final class CollectionFactories {
    private CollectionFactories() {}

    static void load() {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        ClassLoader implementation = IntLists.class.getClassLoader();
        thread.setContextClassLoader(implementation);
        try {
            for (String name : List.of("Lists", "Maps", "Sets")) {
                Class.forName("org.eclipse.collections.api.factory." + name, true, implementation);
            }
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
