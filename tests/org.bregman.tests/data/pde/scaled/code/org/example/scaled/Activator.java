package org.example.scaled;

import org.eclipse.core.runtime.Plugin;
import org.osgi.framework.BundleContext;

/** Sets a constant, and prints to standard output. */
public class Activator extends Plugin {
    static volatile double factor = 1;

    @Override
    public void start(BundleContext context) throws Exception {
        super.start(context);
        System.out.println("The activator speaks.");
        factor = 3;
    }
}
