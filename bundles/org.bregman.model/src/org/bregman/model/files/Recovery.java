package org.bregman.model.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.bregman.base.AtomicFile;
import org.bregman.base.Home;
import org.bregman.model.Workspace;

/**
 * A running window's copy of its unsaved edits. Each window holds a lock on a folder of its own; a folder that nobody
 * holds was left by a crash.
 */
public final class Recovery implements AutoCloseable {
    private static final String EDITS = "edits" + WorkspaceFile.EXTENSION;
    private static final String ORIGIN = "origin.txt";
    private final Path folder;
    private final FileChannel lock;

    /** Edits, with the file that they were made to and that file's fingerprint at the time. */
    public record Edits(Workspace workspace, Optional<Path> file, String fingerprint) {}

    private Recovery(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    private static Path root() {
        return Home.folder().resolve("recovery");
    }

    public static Recovery start() throws IOException {
        return claim(Files.createTempDirectory(Files.createDirectories(root()), "window"))
                .orElseThrow(() -> new IOException("its lock is taken"));
    }

    /** Takes over the newest folder that a crash left with edits in it. */
    public static Optional<Recovery> abandoned() throws IOException {
        try (Stream<Path> folders = Files.list(Files.createDirectories(root()))) {
            for (Path folder : folders.filter(Files::isDirectory)
                    .sorted(Comparator.comparing((Path path) -> path.toFile().lastModified())
                            .reversed())
                    .toList()) {
                Optional<Recovery> claimed = claim(folder);
                if (claimed.isPresent() && Files.exists(folder.resolve(EDITS))) {
                    return claimed;
                }
                if (claimed.isPresent()) {
                    claimed.get().close();
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Recovery> claim(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() != null) {
            return Optional.of(new Recovery(folder, channel));
        }
        channel.close();
        return Optional.empty();
    }

    public synchronized void write(Edits edits) throws IOException {
        if (!lock.isOpen()) {
            return;
        }
        byte[] origin = (edits.fingerprint() + "\n"
                        + edits.file().map(Path::toString).orElse(""))
                .getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(
                folder.resolve(EDITS),
                out -> WorkspaceWriter.write(edits.workspace(), out),
                target -> AtomicFile.write(folder.resolve(ORIGIN), out -> out.write(origin)));
    }

    public Edits read() throws IOException {
        String[] origin = Files.readString(folder.resolve(ORIGIN)).split("\n", 2);
        return new Edits(
                WorkspaceFile.read(folder.resolve(EDITS)).workspace(),
                origin.length < 2 || origin[1].isEmpty() ? Optional.empty() : Optional.of(Path.of(origin[1])),
                origin[0]);
    }

    public Instant time() {
        return Instant.ofEpochMilli(folder.resolve(EDITS).toFile().lastModified());
    }

    /** There are no unsaved edits now. */
    public synchronized void clear() throws IOException {
        Files.deleteIfExists(folder.resolve(EDITS));
    }

    /** Lets go, and leaves the edits to be offered again. */
    public synchronized void release() throws IOException {
        lock.close();
    }

    /** Lets go, and discards the edits. */
    @Override
    public synchronized void close() throws IOException {
        clear();
        lock.close();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.deleteIfExists(file);
            }
        }
        Files.deleteIfExists(folder);
    }
}
