package org.bregman.model.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Supplier;
import org.bregman.functions.work.Checkpoint;

/**
 * Keeps two programs from saving one workspace at once. The lock is on a hidden file beside it, since the workspace itself is replaced
 * by every save. That file is empty, and anyone may lock it.
 */
final class SaveLock {
    private SaveLock() {}

    static <T> T holding(Path workspace, Supplier<T> work) throws IOException {
        Path file = workspace.resolveSibling("." + workspace.getFileName() + ".lock");
        while (true) {
            create(file);
            Object before = identity(file);
            boolean writable = Files.isWritable(file);
            if (!writable && !Files.isReadable(file)) {
                Files.deleteIfExists(file);
                continue;
            }
            try (FileChannel channel =
                    FileChannel.open(file, writable ? StandardOpenOption.WRITE : StandardOpenOption.READ)) {
                // Another user's file can only be locked for sharing. That waits for a save of theirs, and then the
                // file is replaced if it may be.
                channel.lock(0, Long.MAX_VALUE, !writable);
                if (before.equals(identity(file)) && (writable || !file.toFile().delete())) {
                    return work.get();
                }
            } catch (NoSuchFileException justReplaced) {
                Checkpoint.pass();
            }
        }
    }

    private static void create(Path file) throws IOException {
        try {
            Files.createFile(file);
            file.toFile().setReadable(true, false);
            file.toFile().setWritable(true, false);
        } catch (FileAlreadyExistsException there) {
            if (!Files.isRegularFile(file) && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new IOException(file + " is in the way of the lock", there);
            }
        }
    }

    private static Object identity(Path file) throws IOException {
        return Files.exists(file)
                ? String.valueOf(
                        Files.readAttributes(file, BasicFileAttributes.class).fileKey())
                : "";
    }
}
