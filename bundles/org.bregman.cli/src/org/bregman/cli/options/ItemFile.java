package org.bregman.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.bregman.base.InputException;
import org.bregman.cli.terminal.Terminal;
import org.bregman.io.read.source.Input;
import org.bregman.model.Item;
import org.bregman.model.files.WorkspaceFile;
import org.jspecify.annotations.Nullable;

/** The file that a command was given; "-" is standard input. */
public record ItemFile(String name) {
    /** Reads what an open file holds. */
    public interface Reader<T> {
        T read(Input input) throws IOException;
    }

    boolean isPiped() {
        return name.equals("-");
    }

    public Path path() {
        return Path.of(isPiped() ? "standard input" : name);
    }

    public <T> T read(Terminal terminal, Reader<T> reader) {
        try (Input input = isPiped() ? Input.of(terminal.in()) : Input.of(path())) {
            terminal.progress()
                    .show(() -> "Reading " + path().getFileName() + ", " + (int) (100 * input.progress()) + "%");
            return reader.read(input);
        } catch (IOException e) {
            throw InputException.of("read", path(), e);
        } finally {
            terminal.progress().show(() -> "Working");
        }
    }

    public boolean isWorkspace(Input input) throws IOException {
        return WorkspaceFile.isWorkspace(input.head(200))
                || !isPiped() && Files.isRegularFile(path()) && WorkspaceFile.isWorkspace(path());
    }

    /** The workspace's items of one kind: the one that is named, or all. There is at least one. */
    public <T extends Item> List<T> chosen(Input input, Class<T> kind, String word, @Nullable String wanted)
            throws IOException {
        List<T> offered = WorkspaceFile.read(path(), input.bytes()).workspace().items().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
        return among(offered, word, wanted);
    }

    /** The same among items that have been read. */
    <T extends Item> List<T> among(List<T> offered, String word, @Nullable String wanted) {
        List<T> chosen = offered.stream()
                .filter(item -> wanted == null || item.name().equals(wanted))
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException(name + " has no " + word
                    + (wanted == null || offered.isEmpty()
                            ? ""
                            : " " + InputException.quote(wanted) + ". It has: " + names(offered))
                    + ".");
        }
        return chosen;
    }

    public static String names(List<? extends Item> items) {
        return items.stream()
                .limit(20)
                .map(each -> InputException.quote(each.name()))
                .collect(Collectors.joining(", "));
    }
}
