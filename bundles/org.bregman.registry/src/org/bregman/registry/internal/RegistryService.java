package org.bregman.registry.internal;

import java.util.List;
import java.util.Map;
import org.bregman.base.InputException;
import org.bregman.functions.Conformance;
import org.bregman.functions.LegendreFunction;
import org.bregman.registry.FunctionDescriptor;
import org.bregman.registry.FunctionRegistry;
import org.bregman.registry.NonconformingException;

/** The OSGi component behind {@link FunctionRegistry}. */
public final class RegistryService implements FunctionRegistry {
    @Override
    public List<FunctionDescriptor> functions() {
        return Registry.shared().contents().descriptors();
    }

    @Override
    public LegendreFunction create(String id, Map<String, String> parameters) {
        try {
            Contribution source = Registry.shared()
                    .find(id)
                    .orElseThrow(() -> new InputException("There is no function " + id + "."));
            LegendreFunction f = source.create(parameters);
            if (!source.descriptor().isBuiltIn() && !source.descriptor().isFamily()) {
                Conformance.of(f).firstFailure().ifPresent(why -> {
                    throw new NonconformingException(id, why);
                });
            }
            return f;
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
