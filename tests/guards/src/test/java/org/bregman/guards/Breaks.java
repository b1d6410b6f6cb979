package org.bregman.guards;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What would break a client of older jars, in source or in binary form. */
final class Breaks {
    private Breaks() {}

    static List<String> between(List<Path> old, List<Path> now, List<Path> libraries, Set<String> packages)
            throws IOException, ClassNotFoundException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        libraries.forEach(jar -> options.getClassPathEntries().add(jar.toString()));
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        List<String> breaks = new ArrayList<>();
        try (URLClassLoader before = loader(old, libraries);
                URLClassLoader after = loader(now, libraries)) {
            for (JApiClass type : new JarArchiveComparator(options).compare(archives(old), archives(now))) {
                String name = type.getFullyQualifiedName();
                if (type.getOldClass().isEmpty() || !packages.contains(name.substring(0, name.lastIndexOf('.')))) {
                    continue;
                }
                List<JApiCompatibility> broken = visibleParts(type)
                        .filter(part -> !part.isBinaryCompatible() || !part.isSourceCompatible())
                        .toList();
                List<JApiCompatibilityChange> own = type.getCompatibilityChanges().stream()
                        .filter(Breaks::breaks)
                        .toList();
                if (!broken.isEmpty() || !own.isEmpty()) {
                    breaks.add(name + " is incompatible: "
                            + Stream.concat(
                                            own.stream(),
                                            broken.stream().flatMap(part -> part.getCompatibilityChanges().stream()))
                                    .filter(Breaks::breaks)
                                    .map(JApiCompatibilityChange::getType)
                                    .toList());
                }
                if (type.getNewClass().isPresent()) {
                    compareShapes(before.loadClass(name), after.loadClass(name), breaks);
                }
            }
        }
        return breaks;
    }

    private static boolean breaks(JApiCompatibilityChange change) {
        return !change.isSourceCompatible() || !change.isBinaryCompatible();
    }

    /** japicmp also blames a type for the type arguments in the signature of a private member, which no client sees. */
    private static Stream<JApiCompatibility> visibleParts(JApiClass type) {
        Stream<JApiCompatibility> members = Stream.of(type.getConstructors(), type.getMethods())
                .flatMap(List::stream)
                .filter(member -> Stream.of(
                                member.getAccessModifier().getOldModifier(),
                                member.getAccessModifier().getNewModifier())
                        .flatMap(Optional::stream)
                        .anyMatch(access -> access == AccessModifier.PUBLIC || access == AccessModifier.PROTECTED))
                .map(JApiCompatibility.class::cast);
        return Stream.concat(
                members,
                Stream.of(type.getFields(), type.getInterfaces(), List.of(type.getSuperclass()))
                        .flatMap(List::stream)
                        .map(JApiCompatibility.class::cast));
    }

    /** japicmp lets additions pass that break an exhaustive switch, a record pattern or an implementation. */
    private static void compareShapes(Class<?> before, Class<?> after, List<String> breaks) {
        Map<String, Function<Class<?>, Stream<String>>> shapes = Map.of(
                "enum constants", type -> names(type.getEnumConstants(), constant -> ((Enum<?>) constant).name()),
                "sealed subtypes",
                        type -> names(type.getPermittedSubclasses(), Class::getName)
                                .sorted(),
                "record components",
                        type -> names(type.getRecordComponents(), part -> part.getGenericType() + " " + part.getName()),
                "abstract methods", Breaks::abstractMethods);
        shapes.forEach((what, shape) -> {
            List<String> was = shape.apply(before).toList();
            List<String> is = shape.apply(after).toList();
            if (what.equals("abstract methods") ? !was.containsAll(is) : !was.equals(is)) {
                breaks.add(before.getName() + " has other " + what + ": " + is + " in place of " + was);
            }
        });
    }

    private static <T> Stream<String> names(T[] items, Function<T, String> name) {
        return items == null ? Stream.of() : Stream.of(items).map(name);
    }

    private static Stream<String> abstractMethods(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::toGenericString)
                .distinct();
    }

    private static List<JApiCmpArchive> archives(List<Path> jars) {
        return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "1")).toList();
    }

    private static URLClassLoader loader(List<Path> jars, List<Path> libraries) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : Stream.concat(jars.stream(), libraries.stream()).toList()) {
            urls.add(jar.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
