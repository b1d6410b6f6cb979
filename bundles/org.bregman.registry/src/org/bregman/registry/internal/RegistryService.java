package org.bregman.registry.internal;

import java.util.List;
import java.util.Map;
import org.bregman.functions.LegendreFunction;
import org.bregman.functions.support.InputException;
import org.bregman.registry.FunctionDescriptor;
import org.bregman.registry.FunctionRegistry;

/** The OSGi component behind {@link FunctionRegistry}. */
public final class RegistryService implements FunctionRegistry {
    @Override
    public List<FunctionDescriptor> functions() {
        return Registry.shared().contents().functions().stream()
                .map(Contribution::descriptor)
                .toList();
    }

    @Override
    public LegendreFunction create(String id, Map<String, String> parameters) {
        try {
            return Registry.shared()
                    .find(id)
                    .orElseThrow(() -> new InputException("There is no function " + id + "."))
                    .create(parameters);
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
