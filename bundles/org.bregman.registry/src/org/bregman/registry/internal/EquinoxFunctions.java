package org.bregman.registry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bregman.base.InputException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The functions in the Eclipse extension registry. */
final class EquinoxFunctions {
    private EquinoxFunctions() {}

    static List<Contribution> read(Consumer<String> faults) {
        List<Contribution> found = new ArrayList<>();
        for (IConfigurationElement element : RegistryFactory.getRegistry().getConfigurationElementsFor(Element.POINT)) {
            String bundle = element.getContributor().getName();
            try {
                found.add(new Contribution(convert(element), bundle, version(bundle), () -> {
                    try {
                        return element.createExecutableExtension("class");
                    } catch (CoreException e) {
                        throw new ReflectiveOperationException(e);
                    }
                }));
            } catch (InputException e) {
                faults.accept(bundle + ": " + e.getMessage());
            }
        }
        return found;
    }

    private static String version(String bundle) {
        return Optional.ofNullable(
                        FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext())
                .stream()
                .flatMap(context -> Arrays.stream(context.getBundles()))
                .filter(candidate -> bundle.equals(candidate.getSymbolicName()))
                .map(Bundle::getVersion)
                .map(Object::toString)
                .findFirst()
                .orElse("");
    }

    private static Element convert(IConfigurationElement element) {
        return new Element(
                element.getName(),
                Arrays.stream(element.getAttributeNames())
                        .collect(Collectors.toMap(name -> name, element::getAttribute)),
                Arrays.stream(element.getChildren())
                        .map(EquinoxFunctions::convert)
                        .toList());
    }
}
