package org.bregman.registry.internal;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.apache.commons.math3.dfp.Dfp;
import org.bregman.functions.LegendreFunction;
import org.jspecify.annotations.Nullable;

/**
 * Gives a plug-in the JDK, the function API, Commons Math and its own classes, and nothing else. The window and the
 * command line both load through it, so a plug-in behaves alike in both.
 */
final class PluginClassLoader extends ClassLoader {
    static final String API = "org.bregman.functions";
    static final String MATH = "org.apache.commons.math3";
    private final PluginArchive archive;

    PluginClassLoader(PluginArchive archive) {
        super(getPlatformClassLoader());
        this.archive = archive;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (name.startsWith(API + ".") && name.lastIndexOf('.') == API.length()) {
            return LegendreFunction.class.getClassLoader().loadClass(name);
        }
        if (name.startsWith(MATH + ".")) {
            return Dfp.class.getClassLoader().loadClass(name);
        }
        byte[] code =
                archive.entry(name.replace('.', '/') + ".class").orElseThrow(() -> new ClassNotFoundException(name));
        return defineClass(name, code, 0, code.length);
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        return archive.entry(name).map(ByteArrayInputStream::new).orElse(null);
    }
}
