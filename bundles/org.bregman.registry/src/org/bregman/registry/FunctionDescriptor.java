package org.bregman.registry;

import java.util.List;
import org.bregman.functions.Interval;

/**
 * What an extension says about a function. Made by the registry only.
 *
 * @param id the name on the command line and in files
 * @param name the name for people
 * @param formula f(x), for display only
 * @param parameters in the order of their declaration
 * @param bundle the symbolic name of the bundle that contributes it
 * @param bundleVersion that bundle's version
 */
public record FunctionDescriptor(
        String id, String name, String formula, List<Parameter> parameters, String bundle, String bundleVersion) {
    /**
     * A declared parameter.
     *
     * @param name its name
     * @param matrix whether it is a matrix rather than a number
     * @param defaultValue as text
     * @param range the numbers that are allowed
     * @param description for people; may be empty
     */
    public record Parameter(String name, boolean matrix, String defaultValue, Interval range, String description) {}

    /** {@return whether it is one of the paper's functions} */
    public boolean isBuiltIn() {
        return bundle.equals("org.bregman.functions");
    }

    /**
     * {@return whether it is one of the shipped families of distributions and matrices} If a plug-in has its id, the plug-in
     * keeps it, and the family's becomes its {@link #qualifiedId}.
     *
     * @since 1.1
     */
    public boolean isFamily() {
        return bundle.equals("org.bregman.families");
    }

    /**
     * {@return for a shipped family, an id that no plug-in can take from it; otherwise the id}
     *
     * @since 1.1
     */
    public String qualifiedId() {
        return isFamily() && !id.startsWith(bundle) ? bundle + "." + id : id;
    }
}
