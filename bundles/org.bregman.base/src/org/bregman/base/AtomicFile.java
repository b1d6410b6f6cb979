package org.bregman.base;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file so that, whenever the process dies or the disk fills, it is wholly the old one or wholly the new. */
public final class AtomicFile {
    /** Writes the new content. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Runs when the new content is safely on disk, just before it takes the file's place. */
    public interface LastStep {
        void run(Path target) throws IOException;
    }

    private AtomicFile() {}

    /** For a file that a user has named. Throws {@link InputException} if it cannot be written. */
    public static void save(Path file, Content content) {
        try {
            write(file, content);
        } catch (IOException e) {
            throw InputException.of("write", file, e);
        }
    }

    public static void write(Path file, Content content) throws IOException {
        write(file, content, target -> {});
    }

    public static void write(Path file, Content content, LastStep lastStep) throws IOException {
        boolean exists = Files.exists(file);
        if (exists && !Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        if (exists && !Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path temporary = target.resolveSibling(
                ".bregman-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Files.createFile(temporary);
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            try (FileOutputStream stream = new FileOutputStream(temporary.toFile());
                    OutputStream out = new BufferedOutputStream(stream, 1 << 16)) {
                content.writeTo(out);
                out.flush();
                stream.getFD().sync();
            }
            lastStep.run(target);
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
