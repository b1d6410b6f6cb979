package org.bregman.registry.internal;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What happens when a plug-in calls {@code System.exit}. Java cannot refuse the call, but other threads run on while it shuts down. So
 * the program gets time to save what it has, and then ends with a failure, whatever code the plug-in gave.
 */
public final class PluginExit {
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final List<Consumer<String>> RESCUES = new CopyOnWriteArrayList<>();
    private static final List<Runnable> ENDINGS = new CopyOnWriteArrayList<>();
    /** Set by the product's own entry. Elsewhere the library is a guest, and an exit that shows no caller is its host's. */
    private static final String OWN_PROCESS = "bregman.ownProcess";

    private static volatile boolean watching;
    private static volatile @Nullable String culprit;
    private static boolean hooked;

    private PluginExit() {}

    /** The plug-in that is ending the program, if one is. */
    public static Optional<String> culprit() {
        return Optional.ofNullable(culprit);
    }

    public static String message(String plugin) {
        return "The plug-in " + plugin + " ended the program by calling System.exit.";
    }

    /** The rescue is given the plug-in's id, and the program ends when it returns. */
    public static void rescueWith(Consumer<String> rescue) {
        RESCUES.add(rescue);
    }

    /** Says that all other code in this process is the product's own, which never exits in a hidden way. */
    public static void ownProcess() {
        System.setProperty(OWN_PROCESS, "true");
    }

    /** From now on a plug-in's code may run. */
    static void watch() {
        watching = true;
        hook();
    }

    /** Runs last, however the program ends. */
    static void atAnyEnd(Runnable work) {
        ENDINGS.add(work);
        hook();
    }

    private static synchronized void hook() {
        if (!hooked) {
            hooked = true;
            Runtime.getRuntime().addShutdownHook(new Thread(PluginExit::onShutdown, "Bregman shutdown"));
        }
    }

    private static boolean isExit(StackTraceElement frame) {
        return frame.getClassName().equals("java.lang.Runtime")
                && frame.getMethodName().equals("exit");
    }

    /** A call from a virtual thread, or by a method reference, leaves no frame of its caller. In the product, only a plug-in makes such a one. */
    private static Optional<String> caller() {
        Collection<StackTraceElement[]> stacks =
                watching ? Thread.getAllStackTraces().values() : List.of();
        List<StackTraceElement> callers = stacks.stream()
                .flatMap(stack -> Stream.of(stack).dropWhile(frame -> !isExit(frame)))
                .toList();
        boolean hidden = callers.isEmpty()
                ? stacks.stream()
                        .flatMap(Stream::of)
                        .noneMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"))
                : callers.stream().allMatch(frame -> frame.getModuleName() != null);
        try {
            return !watching
                    ? Optional.empty()
                    : hidden
                            ? BundleFaults.suspects().filter(plugin -> Boolean.getBoolean(OWN_PROCESS))
                            : callers.stream()
                                    .filter(frame -> frame.getModuleName() == null)
                                    .flatMap(frame -> BundleFaults.owner(frame.getClassName()).stream())
                                    .findFirst();
        } catch (IllegalStateException frameworkHasStopped) {
            return Optional.empty();
        }
    }

    private static void onShutdown() {
        String plugin = caller().orElse(null);
        culprit = plugin;
        try {
            if (plugin != null) {
                Thread.ofPlatform()
                        .start(() -> RESCUES.forEach(rescue -> rescue.accept(plugin)))
                        .join(PATIENCE);
            }
            ENDINGS.forEach(Runnable::run);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (plugin != null) {
                System.err.println("bregman: " + message(plugin));
                Runtime.getRuntime().halt(1);
            }
        }
    }
}
