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
            Optional<Bundle> source = bundle(bundle);
            // An installed plug-in is listed from its jar, as on the command line.
            if (source.filter(PluginBundles::isPlugin).isPresent()) {
                continue;
            }
            try {
                found.add(new Contribution(
                        convert(element),
                        bundle,
                        source.map(own -> own.getVersion().toString()).orElse(""),
                        () -> {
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

    private static Optional<Bundle> bundle(String name) {
        return Optional.ofNullable(
                        FrameworkUtil.getBundle(RegistryFactory.class).getBundleContext())
                .stream()
                .flatMap(context -> Arrays.stream(context.getBundles()))
                .filter(candidate -> name.equals(candidate.getSymbolicName()))
                .findFirst();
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
