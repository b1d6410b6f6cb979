package org.bregman.base;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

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
        removeAbandoned(target.getParent());
        Path temporary =
                target.resolveSibling(".bregman-" + ProcessHandle.current().pid() + "-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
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

    /** A process that is killed leaves its temporary file. One that was written to just now may be that of another computer, and stays. */
    private static void removeAbandoned(Path folder) {
        File[] left =
                folder.toFile().listFiles((within, name) -> name.startsWith(".bregman-") && name.endsWith(".tmp"));
        for (File file : left == null ? new File[0] : left) {
            String[] parts = file.getName().split("-");
            boolean hasOwner = parts.length == 3 && parts[1].matches("\\d{1,18}");
            long age = System.currentTimeMillis() - file.lastModified();
            if (age > TimeUnit.DAYS.toMillis(1)
                    || hasOwner
                            && age > TimeUnit.SECONDS.toMillis(1)
                            && ProcessHandle.of(Long.parseLong(parts[1])).isEmpty()) {
                file.delete();
            }
        }
    }
}
