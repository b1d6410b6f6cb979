package org.bregman.model.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.bregman.base.AtomicFile;
import org.bregman.base.InputException;
import org.bregman.functions.work.Checkpoint;
import org.bregman.model.Workspace;

/**
 * A workspace as it stands on disk.
 *
 * @param fingerprint of the bytes that were read or written, by which a change by someone else is noticed
 */
public record WorkspaceFile(Path path, Workspace workspace, String fingerprint) {
    public static final String EXTENSION = ".bregman";
    /** The fingerprint of a file that does not exist. */
    public static final String ABSENT = "absent";
    /** The largest file of any kind that is read. */
    public static final long MOST_BYTES = 1L << 30;

    /** The file is no longer the one that was read. */
    public static final class ChangedException extends InputException {
        private static final long serialVersionUID = 1L;

        ChangedException(Path path) {
            super(path + " was changed by another program, and has not been overwritten.");
        }
    }

    /** By its name or, for a copy under another name, by how it starts. */
    public static boolean isWorkspace(Path path) {
        if (path.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.bregman(\\.bak)?")) {
            return true;
        }
        try (InputStream in = Files.isRegularFile(path) ? Files.newInputStream(path) : InputStream.nullInputStream()) {
            return isWorkspace(in.readNBytes(200));
        } catch (IOException unreadable) {
            return false;
        }
    }

    public static boolean isWorkspace(byte[] bytes) {
        return new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1)
                .matches("(?s).*\"format\"\\s*:\\s*\"" + WorkspaceReader.FORMAT + "\".*");
    }

    /** All of a file, or a quick refusal if it is past the limit. */
    static byte[] bytes(Path path) {
        try {
            requireReadable(path);
            try (InputStream in = Files.newInputStream(path)) {
                return Files.isRegularFile(path) ? Files.readAllBytes(path) : bytes(in);
            }
        } catch (IOException e) {
            Checkpoint.pass();
            throw InputException.of("read", path, e);
        }
    }

    /** Refuses a folder, and a file that is past the limit. */
    public static void requireReadable(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder");
        }
        if (Files.size(path) > MOST_BYTES) {
            throw tooLarge();
        }
    }

    private static byte[] bytes(InputStream in) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
            if (all.size() + (long) n > MOST_BYTES) {
                throw tooLarge();
            }
            all.write(buffer, 0, n);
        }
        return all.toByteArray();
    }

    private static IOException tooLarge() {
        return new IOException("it is larger than the limit of 1 GiB");
    }

    public static WorkspaceFile read(Path path) {
        return read(path, bytes(path));
    }

    public static WorkspaceFile read(Path path, byte[] bytes) {
        try {
            return new WorkspaceFile(
                    path, WorkspaceReader.read(bytes), HexFormat.of().formatHex(digest().digest(bytes)));
        } catch (IOException e) {
            throw InputException.of("read", path, e);
        } catch (InputException e) {
            throw new InputException(path + ": " + e.getMessage(), e);
        }
    }

    /** What the file of a workspace would hold. */
    public static String text(Workspace workspace) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            WorkspaceWriter.write(workspace, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    public static String fingerprintOf(Path path) {
        return Files.exists(path) ? HexFormat.of().formatHex(digest().digest(bytes(path))) : ABSENT;
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Saves atomically and keeps the previous version as NAME.bak, provided that the file is still the expected one. */
    public static WorkspaceFile save(Path path, Workspace workspace, String expected) {
        return locked(path, () -> replace(path, workspace, expected));
    }

    /** Reads, changes and saves while no other Bregman process can; a file that does not exist starts empty. */
    public static WorkspaceFile update(Path path, UnaryOperator<Workspace> change) {
        return locked(path, () -> {
            WorkspaceFile old = Files.exists(path) ? read(path) : new WorkspaceFile(path, Workspace.EMPTY, ABSENT);
            return replace(path, change.apply(old.workspace()), old.fingerprint());
        });
    }

    private static WorkspaceFile replace(Path path, Workspace workspace, String expected) {
        MessageDigest digest = digest();
        try {
            AtomicFile.write(
                    path, out -> WorkspaceWriter.write(workspace, new DigestOutputStream(out, digest)), target -> {
                        String present = fingerprintOf(target);
                        if (present.equals(ABSENT)) {
                            return;
                        }
                        if (!present.equals(expected)) {
                            throw new ChangedException(path);
                        }
                        if (Files.exists(target)) {
                            keep(target);
                        }
                    });
        } catch (IOException e) {
            Checkpoint.pass();
            throw InputException.of("save", path, e);
        }
        return new WorkspaceFile(path, workspace, HexFormat.of().formatHex(digest.digest()));
    }

    private static void keep(Path target) throws IOException {
        Path temporary = target.resolveSibling("." + target.getFileName() + ".bak.tmp");
        try {
            Files.copy(target, temporary, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            Files.move(
                    temporary,
                    target.resolveSibling(target.getFileName() + ".bak"),
                    StandardCopyOption.ATOMIC_MOVE,
                    StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    private static synchronized WorkspaceFile locked(Path path, Supplier<WorkspaceFile> work) {
        try {
            if (Files.isDirectory(path)) {
                throw new IOException("it is a folder");
            }
            return SaveLock.holding(Files.exists(path) ? path.toRealPath() : path.toAbsolutePath(), work);
        } catch (IOException e) {
            Checkpoint.pass();
            throw InputException.of("save", path, e);
        }
    }
}
