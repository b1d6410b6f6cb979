package org.bregman.registry.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.ReferenceDTO;

/** Says in plain words why a bundle does not resolve, start or run. Each text continues "… cannot be used as a plug-in: ". */
final class BundleFaults {
    private static final Pattern NAME = Pattern.compile("\\(osgi\\.wiring\\.\\w+=([^)]+)\\)");

    private BundleFaults() {}

    static String ofResolution(FrameworkWiring wiring, Bundle bundle) {
        return missing(wiring, bundle, new HashSet<>())
                .map(what -> "it has a missing dependency, " + what
                        + ". Install the bundle that has it first, or put its jar on the Bundle-ClassPath.")
                .orElse("its dependencies need different versions of one package.");
    }

    private static Optional<String> missing(FrameworkWiring wiring, Bundle bundle, Set<Bundle> seen) {
        if (bundle.getState() != Bundle.INSTALLED || !seen.add(bundle)) {
            return Optional.empty();
        }
        for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            if (!isMandatory(need)) {
                continue;
            }
            Collection<BundleCapability> offers = wiring.findProviders(need);
            if (offers.isEmpty()) {
                return Optional.of(describe(need));
            }
            List<Optional<String>> deeper = offers.stream()
                    .map(offer -> missing(wiring, offer.getRevision().getBundle(), seen))
                    .toList();
            if (deeper.stream().allMatch(Optional::isPresent)) {
                return deeper.getFirst()
                        .map(what -> what + ", which "
                                + offers.iterator().next().getRevision().getSymbolicName() + " needs");
            }
        }
        return Optional.empty();
    }

    static boolean isMandatory(BundleRequirement need) {
        return need.getDirectives().getOrDefault("resolution", "mandatory").equals("mandatory");
    }

    private static String describe(BundleRequirement need) {
        String filter = need.getDirectives().getOrDefault("filter", need.getNamespace());
        Matcher name = NAME.matcher(filter);
        List<String> bounds = Pattern.compile("version>=([^)]+)\\)")
                .matcher(filter)
                .results()
                .map(bound -> bound.group(1))
                .toList();
        return (name.find() ? name.group(1) : filter)
                + (bounds.isEmpty() || bounds.equals(List.of("0.0.0"))
                        ? ""
                        : " in a version from " + String.join(" to below ", bounds));
    }

    static String ofStart(Bundle bundle, BundleException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return "the activator of " + bundle.getSymbolicName() + " failed with " + cause + ".";
    }

    /** A function whose component has not run would compute with constants that were never set. */
    static Optional<String> ofComponents(BundleContext context, Collection<Bundle> bundles) {
        List<Bundle> declaring = bundles.stream()
                .filter(bundle ->
                        bundle.getHeaders().get("Service-Component") != null && bundle.getState() == Bundle.ACTIVE)
                .toList();
        if (declaring.isEmpty()) {
            return Optional.empty();
        }
        ServiceReference<?> reference = componentRuntime(context).orElse(null);
        if (reference == null) {
            return Optional.of("it has components, and this application does not run Declarative Services.");
        }
        try {
            ServiceComponentRuntime runtime = (ServiceComponentRuntime) context.getService(reference);
            return declaring.stream()
                    .flatMap(bundle -> ofComponents(runtime, bundle))
                    .findFirst();
        } finally {
            context.ungetService(reference);
        }
    }

    /** The context is the system bundle's, which is not wired to the service's package. */
    private static Optional<ServiceReference<?>> componentRuntime(BundleContext context) {
        try {
            return Stream.ofNullable(context.getAllServiceReferences(ServiceComponentRuntime.class.getName(), null))
                    .<ServiceReference<?>>flatMap(Stream::of)
                    .findFirst();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Stream<String> ofComponents(ServiceComponentRuntime runtime, Bundle bundle) {
        Collection<ComponentDescriptionDTO> components = runtime.getComponentDescriptionDTOs(bundle);
        Stream<String> absent = Stream.of(
                        bundle.getHeaders().get("Service-Component").split(","))
                .map(String::strip)
                .filter(path -> !path.isEmpty() && !path.contains("*") && bundle.getEntry(path) == null)
                .map(path -> "the Service-Component " + path + " is not in " + bundle.getSymbolicName()
                        + ". Is it in bin.includes of build.properties?");
        Stream<String> broken = components.stream()
                .filter(runtime::isComponentEnabled)
                .flatMap(
                        component -> ofComponent(component, runtime.getComponentConfigurationDTOs(component)).stream());
        return Stream.of(
                        absent,
                        broken,
                        Stream.of("no Service-Component of " + bundle.getSymbolicName() + " can be read.")
                                .limit(components.isEmpty() ? 1 : 0))
                .flatMap(faults -> faults);
    }

    private static Optional<String> ofComponent(
            ComponentDescriptionDTO component, Collection<ComponentConfigurationDTO> states) {
        String subject = "the component " + component.name;
        for (ComponentConfigurationDTO state : states) {
            if (state.failure != null) {
                return state.failure
                        .lines()
                        .filter(line -> !line.startsWith("\t"))
                        .reduce((first, last) -> last)
                        .map(cause -> subject + " failed with " + cause.replaceFirst("^Caused by: ", "") + ".");
            }
            for (ReferenceDTO wanted : component.references) {
                if (Stream.of(state.unsatisfiedReferences).anyMatch(unmet -> unmet.name.equals(wanted.name))) {
                    return Optional.of(
                            subject + " needs the service " + wanted.interfaceName + ", which no plug-in provides.");
                }
            }
        }
        boolean due = component.immediate && !"require".equals(component.configurationPolicy);
        return due && states.stream().noneMatch(state -> state.state == ComponentConfigurationDTO.ACTIVE)
                ? Optional.of(subject + " failed to start. Is its class " + component.implementationClass
                        + " in the jar, and public?")
                : Optional.empty();
    }

    /** The plug-in that a class belongs to. */
    static Optional<String> owner(String className) {
        String path = className.replace('.', '/');
        int cut = path.lastIndexOf('/') + 1;
        return PluginBundles.installed().stream()
                .filter(bundle -> bundle.getState() > Bundle.INSTALLED
                        && Stream.ofNullable(bundle.adapt(BundleWiring.class)
                                        .listResources(
                                                "/" + path.substring(0, cut),
                                                path.substring(cut) + ".class",
                                                BundleWiring.LISTRESOURCES_LOCAL))
                                .anyMatch(found -> !found.isEmpty()))
                .map(Bundle::getSymbolicName)
                .findFirst();
    }

    /** The plug-ins that are running, as "a or b". */
    static Optional<String> suspects() {
        return PluginBundles.installed().stream()
                .filter(bundle -> bundle.getState() >= Bundle.STARTING)
                .map(Bundle::getSymbolicName)
                .reduce((a, b) -> a + " or " + b);
    }
}
