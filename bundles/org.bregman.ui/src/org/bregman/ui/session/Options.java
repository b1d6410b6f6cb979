package org.bregman.ui.session;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bregman.base.AtomicFile;
import org.bregman.base.Home;
import org.bregman.base.InputException;
import org.bregman.solver.Digits;
import org.bregman.ui.widgets.Signal;
import org.bregman.ui.widgets.Windows;

/** The user's preferences and recent files, in a properties file in the user's folder. */
public final class Options {
    /** Fires when a preference changes. */
    public static final Signal CHANGED = new Signal();

    public static final int USUAL_DIGITS = 6;

    /** As many as a double has. */
    public static final int ALL_DIGITS = 17;

    public static final int USUAL_PRECISE_DIGITS = 30;
    private static final int MOST_RECENT = 10;
    private static final Properties VALUES = load();

    private Options() {}

    private static Path file() {
        return Home.folder().resolve("preferences.properties");
    }

    private static Properties load() {
        Properties values = new Properties();
        try (Reader in = Files.newBufferedReader(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            values.clear();
        }
        return values;
    }

    public static void set(String key, Object value) {
        if (String.valueOf(value).equals(VALUES.setProperty(key, String.valueOf(value)))) {
            return;
        }
        try {
            save();
        } catch (IOException e) {
            Windows.say(InputException.of("save", file(), e).getMessage());
        }
        CHANGED.fire();
    }

    private static int number(String key, int otherwise, int most) {
        String text = VALUES.getProperty(key, "");
        return text.matches("\\d{1,3}") ? Math.clamp(Integer.parseInt(text), 1, most) : otherwise;
    }

    public static int digitsShown() {
        return number("digitsShown", USUAL_DIGITS, ALL_DIGITS);
    }

    public static int preciseDigits() {
        return number("preciseDigits", USUAL_PRECISE_DIGITS, Digits.MOST);
    }

    public static boolean highPrecision() {
        return Boolean.parseBoolean(VALUES.getProperty("highPrecision"));
    }

    public static boolean dualColumns() {
        return Boolean.parseBoolean(VALUES.getProperty("dualColumns"));
    }

    /** What was last set; empty if nothing was. */
    public static String text(String key) {
        return VALUES.getProperty(key, "");
    }

    /** "light" or "dark". */
    public static String theme() {
        return VALUES.getProperty("theme", "light");
    }

    /** The plug-in that ended the last window. */
    static Optional<String> endedBy() {
        return Optional.of(VALUES.getProperty("endedBy", "")).filter(id -> !id.isEmpty());
    }

    static Optional<String> takeEndedBy() {
        Optional<String> plugin = endedBy();
        plugin.ifPresent(id -> set("endedBy", ""));
        return plugin;
    }

    /** For any thread. */
    static void noteEndedBy(String plugin) throws IOException {
        VALUES.setProperty("endedBy", plugin);
        save();
    }

    private static void save() throws IOException {
        Files.createDirectories(Home.folder());
        AtomicFile.write(file(), out -> VALUES.store(new OutputStreamWriter(out, StandardCharsets.UTF_8), null));
    }

    static Optional<Path> lastWorkspace() {
        return Optional.of(VALUES.getProperty("lastWorkspace", ""))
                .filter(text -> !text.isEmpty())
                .map(Path::of);
    }

    public static List<Path> recent() {
        return VALUES.getProperty("recent", "").lines().map(Path::of).toList();
    }

    static void remember(Optional<Path> workspace) {
        set("lastWorkspace", workspace.map(Path::toString).orElse(""));
        set(
                "recent",
                Stream.concat(workspace.stream(), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }
}
