package org.bregman.registry;

import java.util.List;
import java.util.Map;
import org.bregman.functions.LegendreFunction;

/** The registered functions: the built-in ones and those of plug-ins. An OSGi service; not for clients to implement. */
public interface FunctionRegistry {
    /** {@return all functions, the built-in ones first; no function's code is loaded for this} */
    List<FunctionDescriptor> functions();
    /**
     * {@return the function with this id}
     *
     * @param id a descriptor's id
     * @param parameters values as text; a missing one has its default
     * @throws IllegalArgumentException with a sentence for the user, if it is not there or cannot be made
     */
    LegendreFunction create(String id, Map<String, String> parameters);
}
