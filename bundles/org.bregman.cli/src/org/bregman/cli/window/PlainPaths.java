package org.bregman.cli.window;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bregman.base.Folders;

/**
 * Copies of folders whose path has a # or a %. Eclipse's launcher puts paths into URLs as they are, and then misreads those. It also
 * follows links, so a link would not do.
 */
final class PlainPaths implements AutoCloseable {
    /** Each stand-in, with the folder that it goes back to. */
    private final Map<Path, Path> standIns = new HashMap<>();

    private static boolean isPlain(Path path) throws IOException {
        return !path.toRealPath().toString().matches("(?s).*[#%].*");
    }

    /** For caches: the folder itself, or an empty one that lasts for this run. */
    Path scratch(Path folder) throws IOException {
        if (isPlain(Files.createDirectories(folder))) {
            return folder;
        }
        Path standIn = Files.createTempDirectory("bregman-window");
        standIns.put(standIn, standIn);
        return standIn;
    }

    /** For what must last: the folder itself, or a copy that is copied back at the end. */
    Path kept(Path folder) throws IOException {
        Path standIn = scratch(folder);
        if (!standIn.equals(folder)) {
            copy(folder, standIn);
            standIns.put(standIn, folder);
        }
        return standIn;
    }

    /** The installation itself, or a copy among the window's caches. */
    static Path installation(Path install, Path caches) throws IOException {
        Path copy = caches.resolve("installation");
        if (isPlain(install)) {
            return install;
        }
        if (!Files.exists(copy)) {
            Path unfinished = Files.createTempDirectory(caches, "copy");
            for (String part : List.of("plugins", "configuration")) {
                copy(install.resolve(part), unfinished.resolve(part));
            }
            Files.move(unfinished, copy);
        }
        return copy;
    }

    /** The copies do not take over the permissions, which may be read-only. */
    private static void copy(Path from, Path to) throws IOException {
        for (Path file : Folders.files(from)) {
            Path target = to.resolve(from.relativize(file));
            Files.createDirectories(target.getParent());
            try (InputStream in = Files.newInputStream(file)) {
                Files.copy(in, target, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    @Override
    public void close() throws IOException {
        for (Map.Entry<Path, Path> each : standIns.entrySet()) {
            if (!each.getKey().equals(each.getValue())) {
                copy(each.getKey(), each.getValue());
            }
            Folders.delete(each.getKey());
        }
    }
}
