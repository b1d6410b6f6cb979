package org.bregman.registry;

import java.util.List;
import java.util.Map;
import org.bregman.functions.LegendreFunction;
import org.bregman.registry.internal.RegistryService;

/** The registered functions: the built-in ones and those of plug-ins. An OSGi service; not for clients to implement. */
public interface FunctionRegistry {
    /**
     * {@return the registry, for code that does not look services up}
     *
     * @since 1.1
     */
    static FunctionRegistry standard() {
        return new RegistryService();
    }

    /** {@return all functions, the built-in ones first; no function's code is loaded for this} */
    List<FunctionDescriptor> functions();

    /**
     * {@return the function with this id} A plug-in's function has passed its {@link org.bregman.functions.Conformance} check and is watched:
     * if it does not return for some seconds, the solver's result is undecided, and a direct call throws {@link
     * IllegalStateException}.
     *
     * @param id a descriptor's id
     * @param parameters values as text; a missing one has its default
     * @throws IllegalArgumentException with a sentence for the user, if it is not there or cannot be made; a
     *     {@link NonconformingException} if it fails the check
     */
    LegendreFunction create(String id, Map<String, String> parameters);
}
